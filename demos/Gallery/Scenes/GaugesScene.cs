using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>Gauges and a big number, moved by tweens.</summary>
internal static class GaugesScene
{
    public static Widget Build(Stage stage)
    {
        var reading = new BigNumber
        {
            Format = "0.0",
            Unit = "°C",
            Grow = 3,
        };
        reading.Animate().To(21.5, 24, TimeSpan.FromSeconds(9), value => reading.Value = value).Loop(pingPong: true);

        Row dials = new Row(gap: stage.Tiny ? 4 : 6, grow: stage.Wide ? 2 : 4) { Dial("CPU", 35, 92, 2.1), Dial("Fan", 70, 20, 3.4) };
        if (stage.Wide)
            return new Row(gap: 4) { dials, Dial("SSD", 55, 64, 5), reading };
        return stage.Tall ? new Column { dials, reading } : dials;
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
