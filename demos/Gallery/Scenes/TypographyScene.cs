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
        .When(Widest, Selector.Class("specimens"), new() { Direction = FlexDirection.Row, Gap = 10, Align = Alignment.Start });

    public static Widget Build(Stage stage) =>
        new ScrollView
        {
            new Column
            {
                Line("12:48", Font.Numerals(24)).As("numerals"),
                new Column
                {
                    Weights("Large", Font.SansLarge),
                    Weights("Sans", Font.Sans),
                    Weights("Small", Font.SansSmall),
                },
                new Column
                {
                    Rich(Icons.Fan, " Fan ", new("ON") { Inverse = true }, new(" auto") { Gray = 102 }),
                    new Label("Il1 O0 mn wu"),
                    new Label("Ωμέγα Жук Åé"),
                },
            }.As("specimens"),
            Line("Text wraps, and keeps -18 °C whole.", Font.Sans),
            Line("Bold 7x13", Font.Bold),
            Line("Normal 6x10", Font.Normal),
            Line("Tiny 5x7", Font.Tiny),
            Line("Large", Font.Large),
        }.StyledBy(Rules);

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
