using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>A thermostat on three pages: the room and its stored set point, their history, and a schedule.</summary>
internal static class ThermostatScene
{
    private static readonly TimeSpan SampleInterval = TimeSpan.FromSeconds(2);

    /// <summary>A run with sample readings must look the same every time, so only a live one uses this file.</summary>
    private static StoredSettings Stored => field ??= new StoredSettings("gallery-thermostat.json");

    public static Widget Build(Stage stage)
    {
        StoredSettings settings = stage.Live ? Stored : new StoredSettings(path: null);
        Observable<double> target = settings.Get("target", 21.0);
        Observable<TimeOnly> dayStart = settings.Get("dayStart", new TimeOnly(6, 30));
        Observable<double> dayTarget = settings.Get("dayTarget", 21.0);
        Observable<TimeOnly> nightStart = settings.Get("nightStart", new TimeOnly(22, 0));
        Observable<double> nightTarget = settings.Get("nightTarget", 17.0);

        var room = new BigNumber { Value = 18, Format = "0.0", Unit = "°C", Grow = 1 };
        var history = new LineChart(61) { SampleInterval = SampleInterval };
        history.Series[0].Name = "Room";
        ChartSeries outside = history.AddSeries("Out");
        history.Bind(target, degrees => history.SetPoint = degrees);

        Widget setPoint = Degrees("Set to").BindValue(target, onCommit: true);
        setPoint.Schedule.After(TimeSpan.Zero, () => setPoint.Focus());
        var pages = new Carousel
        {
            new Column { room, setPoint },
            history,
            new Menu
            {
                new TimeEditor("Day").BindValue(dayStart),
                Degrees("  heat").BindValue(dayTarget, onCommit: true),
                new TimeEditor("Night").BindValue(nightStart),
                Degrees("  heat").BindValue(nightTarget, onCommit: true),
            },
        };

        int samples = 0;
        while (samples < history.Capacity)
            Sample();
        pages.Schedule.Every(SampleInterval, Sample);

        // A set point chosen by hand lasts until the schedule's next change.
        bool wasDay = IsDay();
        pages.Schedule.Every(TimeSpan.FromSeconds(1), FollowSchedule);
        return pages;

        bool IsDay() => TimeOnly.FromDateTime(stage.Screen.Time.LocalNow.DateTime).IsBetween(dayStart.Value, nightStart.Value);

        void FollowSchedule()
        {
            bool isDay = IsDay();
            if (isDay != wasDay)
                target.Value = isDay ? dayTarget.Value : nightTarget.Value;
            wasDay = isDay;
        }

        // Made-up readings: the room heads for the set point, and the weather drifts.
        void Sample()
        {
            samples++;
            room.Value += (target.Value - room.Value) / 25 + 0.1 * Math.Sin(samples / 4.0);
            history.Append(room.Value);
            outside.Append(14 + 2 * Math.Sin(samples / 12.0));
        }
    }

    private static NumberEditor Degrees(string text) => new(text, 5, 30) { Step = 0.5, Format = "0.0°" };
}
