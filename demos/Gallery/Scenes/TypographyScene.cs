using Toolkit.Core;
using Toolkit.Fonts;
using Toolkit.Widgets;
using static Gallery.Scenes.Panels;

namespace Gallery.Scenes;

/// <summary>The embedded fonts and rich text, in a view that input scrolls.</summary>
internal static class TypographyScene
{
    private static readonly Theme Rules = Theme.Empty
        .When(Low, Selector.Class("numerals"), Hidden)
        .When(Widest, Selector.Class("numerals"), Shown)
        .When(new() { MaxHeight = 48, MaxWidth = 199 }, Selector.Class("letters"), Hidden)
        .When(Widest, Selector.Class("specimens"), new() { Direction = FlexDirection.Row, Align = Alignment.Center });

    public static Widget Build(Stage stage)
    {
        var specimens = new Column
        {
            Line("12:48", Font.Numerals(24)).As("numerals"),
            new Column { Weights("Large", Font.SansLarge), Weights("Sans", Font.Sans), Weights("Small", Font.SansSmall) },
            new Column
            {
                Rich(Icons.Fan, " Fan ", new("ON") { Inverse = true }, new(" auto") { Gray = 102 }),
                new Label("Il1 O0 mn wu") { Classes = "letters" },
                new Label("Ωμέγα Жук Åé") { Classes = "letters" },
            },
        };

        // They fill the first screenful, so that it ends on a whole line.
        specimens.MinHeight = stage.Screen.Size.Height;
        specimens.Justify = Justify.SpaceAround;
        return new ScrollView
        {
            specimens.As("specimens"),
            Line("Text wraps, and keeps -18\u00A0°C whole.", Font.Sans),
            Line("Bold 7x13", Font.Bold),
            Line("Normal 6x10", Font.Normal),
            Line("Tiny 5x7", Font.Tiny),
            Line("Large", Font.Large),
        }.StyledBy(Rules);
    }

    private static Label Line(string text, Font font) => new(text) { Font = font, Overflow = TextOverflow.Wrap };

    private static Label Weights(string name, Font font) =>
        Rich(new($"{name} ") { Font = font }, new("bold") { Font = font, Bold = true });

    private static Label Rich(params ReadOnlySpan<TextSpan> spans)
    {
        var label = new Label();
        label.SetSpans(spans);
        return label;
    }
}
