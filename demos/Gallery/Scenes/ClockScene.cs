using Toolkit.Core;
using Toolkit.Widgets;
using static Gallery.Scenes.Panels;

namespace Gallery.Scenes;

/// <summary>An analog and a digital clock.</summary>
internal static class ClockScene
{
    private static readonly Theme Rules = Theme.Empty
        .With(Selector.Class("time"), new() { Height = 24 })
        .With(Selector.Class("date"), new() { Height = 10 })
        .With(Selector.Class("with-seconds"), Hidden)
        .With(Selector.Class("short"), Hidden)
        .When(Tiny, Page, new() { Gap = 4 })
        .When(Tiny, Selector.Class("time"), new() { Height = 12 })
        .When(Tiny, Selector.Class("long"), Hidden)
        .When(Tiny, Selector.Class("short"), Shown with { Height = 7 })
        .When(Tall, Page, new() { Direction = FlexDirection.Column, Gap = 0 })
        .When(Tall, Selector.Of<AnalogClock>(), new() { Grow = 1 })
        .When(Tall, Selector.Class("digits"), new() { Grow = 0 })
        .When(Widest, Selector.Class("digits"), new() { Direction = FlexDirection.Row, Align = Alignment.Center })
        .When(Widest, Selector.Class("time"), Hidden)
        .When(Widest, Selector.Class("with-seconds"), Shown with { Grow = 1, AlignSelf = Alignment.Stretch })
        .When(Tiniest, Selector.Of<AnalogClock>(), new() { MaxWidth = 31 })
        .When(Wide, Selector.Class("time"), new() { Height = 15 })
        .When(Strip, Selector.Class("date"), Hidden);

    public static Widget Build(Stage stage)
    {
        var digits = new Column(grow: 1)
        {
            new DigitalClock { Format = "HH:mm", Classes = "time" },
            new DigitalClock { Format = "HH:mm:ss", Classes = "with-seconds" },
            new DigitalClock { Format = "ddd d MMM", Classes = "long date" },
            new DigitalClock { Format = "d MMM", Classes = "short date" },
        };
        digits.Justify = Justify.Center;
        return new Row(gap: 2) { new AnalogClock(), digits.As("digits") }.StyledBy(Rules);
    }
}
