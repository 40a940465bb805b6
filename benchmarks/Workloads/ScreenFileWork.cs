using Toolkit.Markup;

namespace Toolkit.Benchmarks.Workloads;

/// <summary>A status page whose load, heat and chart all change in every frame: from a screen file, and in plain C#.</summary>
internal sealed class ScreenFileWork : Rig
{
    public const string Page = """
        <Screen version="1">
          <Style>.alarm { background: 255; foreground: 0 }</Style>
          <Column>
            <StatusBar title="nas-01"><DigitalClock /></StatusBar>
            <Row gap="2"><Label text="CPU {cpu:F0}%" width="48" /><ProgressBar grow="1" value="{cpu}" maximum="100" /></Row>
            <Label text="{heat / 1000:F1} °C" class="{(heat > 70000 ? 'alarm' : '')}" />
            <Sparkline value="{cpu}" minimum="0" maximum="100" />
          </Column>
        </Screen>
        """;

    private readonly Action<double, double> _show;
    private int _frame;

    /// <param name="module">The panel.</param>
    /// <param name="path">A file that holds <see cref="Page"/>, or null for C#.</param>
    public ScreenFileWork(string module, string? path)
        : base(module) => _show = path is null ? BuildInCode() : Load(path);

    public void Frame()
    {
        int beat = _frame++ % 16;
        _show(10 + beat * 37 % 80, 40_000 + beat * 700);
        Screen.Step();
    }

    private Action<double, double> Load(string path)
    {
        var cpu = new Observable<double>(0);
        var heat = new Observable<double>(0);
        var options = new ScreenFileOptions
        {
            Model = new ScreenModel().Add("cpu", cpu).Add("heat", heat),
            HotReload = false,
        };
        Screen.Root.Add(ScreenFile.Load(path, options).CreateView());
        return (load, degrees) =>
        {
            cpu.Value = load;
            heat.Value = degrees;
        };
    }

    /// <summary>The cheapest way there is: direct setters on the screen's thread, with no bindings and no strings.</summary>
    private Action<double, double> BuildInCode()
    {
        var cpu = new Label { Width = 48 };
        var bar = new ProgressBar { Grow = 1, Maximum = 100 };
        var heat = new Label();
        var line = new Sparkline { Minimum = 0, Maximum = 100 };
        Screen.Theme = Screen.Theme.With<Widget>(new() { Background = 255, Foreground = 0 }, "alarm");
        Screen.Root.Add(
            new Column
            {
                new StatusBar("nas-01") { new DigitalClock() },
                new Row(gap: 2) { cpu, bar },
                heat,
                line,
            }
        );
        return (load, degrees) =>
        {
            cpu.SetText($"CPU {load:F0}%");
            bar.Value = load;
            heat.SetText($"{degrees / 1000:F1} °C");
            heat.SetClass("alarm", degrees > 70_000);
            line.Append(load);
        };
    }
}
