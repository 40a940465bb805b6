using Toolkit.Core;
using Toolkit.Fonts;
using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>The embedded fonts, in a view that input scrolls.</summary>
internal static class TypographyScene
{
    public static Widget Build(Stage stage)
    {
        Label[] large = [Line(stage.Tiny ? "1:28" : "12:48", Font.Clock), Line("Large", Font.Large)];
        Label[] text =
        [
            Line("Bold 7x13", Font.Bold),
            Line(stage.Tiny ? "Normal" : "Normal 6x10", Font.Normal),
            Line("Tiny 5x7 Åéñß", Font.Tiny),
            Line("Ελληνικά Русский", stage.Screen.Size.Width < 100 ? Font.Tiny : Font.Normal),
            Line("Proportional text wraps at its spaces, and fits more in.", Font.Proportional),
        ];

        // This spacing ends the first screenful on a whole line.
        var view = new ScrollView { Gap = stage.Tall && stage.Screen.Size.Height < 100 ? 1 : 0 };
        text[2].Margin = new Thickness(0, 0, 0, stage.Tall ? 0 : 2);
        if (stage.Wide)
            view.Add(
                new Row(gap: 10)
                {
                    large[0],
                    large[1],
                    new Column { text[0], text[1], text[2] },
                }
            );
        foreach (
            Label label in stage.Wide ? text[3..]
            : stage.Tall ? [.. large, .. text]
            : [.. text, .. large]
        )
            view.Add(label);
        return view;
    }

    private static Label Line(string text, Font font) => new(text) { Font = font, Overflow = TextOverflow.Wrap };
}
