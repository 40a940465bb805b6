using Toolkit.Core;
using Toolkit.Fonts;
using Toolkit.Widgets;
using static Gallery.Scenes.Panels;

namespace Gallery.Scenes;

/// <summary>The embedded fonts, in a view that input scrolls.</summary>
internal static class TypographyScene
{
    private static readonly Theme Rules = Theme.Empty
        .When(new() { MinHeight = 40, MaxHeight = 99 }, Selector.Class("small"), new() { Gap = 1, Margin = new Thickness(0, 0, 0, 3) })
        .When(Tiny, Selector.Class("small"), new() { Gap = 0 })
        .When(new() { MaxHeight = 40 }, Selector.Class("scripts"), new() { Margin = new Thickness(0, 2, 0, 0) })
        .When(Tiny, Selector.Class("numerals"), Hidden)
        .When(Widest, Selector.Class("specimens"), new() { Direction = FlexDirection.Row, Gap = 10, Align = Alignment.Start });

    public static Widget Build(Stage stage) =>
        new ScrollView
        {
            new Column
            {
                new Column
                {
                    Line("Bold 7x13", Font.Bold),
                    Line("Normal 6x10", Font.Normal),
                    Line("Tiny 5x7 Åéñß", Font.Tiny),
                    Line("Ελληνικά Русский", Font.Tiny).As("scripts"),
                }.As("small"),
                Line("Large", Font.Large),
                Line("12:48", Font.Clock).As("numerals"),
            }.As("specimens"),
            Line("Proportional text wraps at its spaces, and fits more in.", Font.Proportional),
        }.StyledBy(Rules);

    private static Label Line(string text, Font font) => new(text) { Font = font, Overflow = TextOverflow.Wrap };
}
