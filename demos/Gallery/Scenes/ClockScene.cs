using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>An analog and a digital clock.</summary>
internal static class ClockScene
{
    public static Widget Build(Stage stage)
    {
        var face = new AnalogClock { Grow = stage.Tall ? 1 : 0 };
        var digits = new DigitalClock
        {
            Format = stage.Wide ? "HH:mm:ss" : "HH:mm",
            Height =
                stage.Wide ? null
                : stage.Tiny ? 12
                : 24,
            Grow = 1,
        };
        var date = new DigitalClock { Format = stage.Tiny ? "d MMM" : "ddd d MMM", Font = stage.Font };

        if (stage.Wide)
            return new Row(gap: 6) { face, digits, date };
        if (stage.Tall)
            return new Column { face, digits, date };
        return new Row(gap: stage.Tiny ? 4 : 2)
        {
            face,
            new Column(grow: 1) { new Spacer(), digits, date, new Spacer() },
        };
    }
}
