using Toolkit.Widgets;
using static Gallery.Scenes.Panels;

namespace Gallery.Scenes;

/// <summary>Gauges and a big number, moved by tweens.</summary>
internal static class GaugesScene
{
    private static readonly Theme Rules = Theme.Empty
        .With(Selector.Class("third"), Hidden)
        .When(Low, Selector.Of<BigNumber>(), Hidden)
        .When(Tiny, Selector.Of<Row>(), new() { Gap = 4 })
        .When(Wide, Page, new() { Direction = FlexDirection.Row })
        .When(Wide, Selector.Of<BigNumber>(), Shown)
        .When(Widest, Selector.Class("third"), Shown)
        .When(Strip, Selector.Of<Row>(), Hidden);

    public static Widget Build(Stage stage)
    {
        var reading = new BigNumber
        {
            Format = "0.0",
            Unit = "°C",
            Grow = 3,
        };
        reading.Animate().To(21.5, 24, TimeSpan.FromSeconds(9), value => reading.Value = value).Loop(pingPong: true);

        var dials = new Row(gap: 6, grow: 4) { Dial("CPU", 35, 92, 2.1), Dial("Fan", 70, 20, 3.4), Dial("SSD", 55, 64, 5).As("third") };
        return new Column { dials, reading }.StyledBy(Rules);
    }

    private static Gauge Dial(string caption, double from, double to, double seconds)
    {
        var gauge = new Gauge
        {
            Caption = caption,
            Maximum = 100,
            Grow = 1,
        };
        gauge
            .Animate()
            .To(from, to, TimeSpan.FromSeconds(seconds), value => gauge.Value = Math.Round(value), Ease.InOutCubic)
            .Wait(TimeSpan.FromSeconds(0.4))
            .Loop(pingPong: true);
        return gauge;
    }
}
