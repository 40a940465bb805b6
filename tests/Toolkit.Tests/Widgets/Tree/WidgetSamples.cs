using System.Net;

namespace Toolkit.Tests.Widgets;

/// <summary>Each built-in widget, with content of an ordinary size.</summary>
internal static class WidgetSamples
{
    private static readonly double[] Readings = [3, 5, 4, 8, 6, 9, 2, 7];

    /// <summary>What stands alone on a screen.</summary>
    public static IEnumerable<Widget> Views()
    {
        yield return new Column { new StatusBar("nas-01") { new Icon(Icons.Ethernet) }, new Label("CPU 42%") };
        yield return new BigNumber { Value = 21.5, Unit = "°C", Format = "0.0" };
        yield return new DigitalClock();
        yield return new AnalogClock();
        yield return new Gauge { Maximum = 100, Value = 42, Caption = "CPU" };
        yield return new ProgressBar { Value = 0.42 };
        yield return new LevelMeter { Value = 0.6 };
        yield return new Spinner();
        yield return new QrCode("192.0.2.17");
        yield return Filled(new Sparkline(8));
        yield return Filled(new LineChart(8));
        yield return Filled(new BarChart(8));
        yield return new ListView(["One", "Two", "Three", "Four"]);
        yield return new Carousel { new Label("First"), new Label("Second") };

        var spectrum = new SpectrumView { Maximum = 10 };
        spectrum.SetLevels(Readings);
        yield return spectrum;
        var log = new LogView();
        log.Append("eth0 up\ndisk ok\nready");
        yield return log;
        var table = new Table(new("Disk"), new("Used"));
        table.AddRow("sda", "42%");
        table.AddRow("sdb", "7%");
        yield return new ScrollView { table };
    }

    /// <summary>What stands in a menu.</summary>
    public static IEnumerable<Widget> Rows() =>
        [
            new Button("Restart"),
            new Toggle("Sound"),
            new Slider("Light", 0, 10, 4),
            new Choice("Mode", ["Eco", "Boost"]),
            new RadioGroup(["Eco", "Boost"]),
            new NumberEditor("Heat", 5, 30, 21),
            new TimeEditor("Alarm", new TimeOnly(6, 30)),
            new DateEditor("Date", new DateOnly(2026, 1, 31)),
            new DurationEditor("Timer", TimeSpan.FromHours(2), TimeSpan.FromMinutes(5)),
            new IPAddressEditor("IP", IPAddress.Parse("192.168.178.123")),
            new PinEditor("PIN"),
            new TextEntry("Name", "nas"),
        ];

    public static IEnumerable<Action<Screen>> Overlays() =>
        [
            screen => new Dialog("Reboot now?", "Yes", "No").ShowAsync(screen),
            screen => new Toast("Saved").Show(screen),
            screen => new OnScreenKeyboard("Name", "nas").ShowAsync(screen),
        ];

    private static Chart Filled(Chart chart)
    {
        chart.SetValues(Readings);
        return chart;
    }
}
