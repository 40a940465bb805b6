namespace Toolkit.Benchmarks.Workloads;

/// <summary>Four labels and a 124x8 bar. Each frame changes two labels and the bar.</summary>
internal sealed class StatusScene : Rig
{
    private readonly Label _cpu = new();
    private readonly Label _temperature = new();
    private readonly ProgressBar _bar = new() { Width = 124, Height = 8 };
    private readonly bool _repaintAll;
    private int _frame;

    public StatusScene(string module, bool repaintAll = false)
        : base(module)
    {
        _repaintAll = repaintAll;
        Screen.Root.Add(new Column(gap: 2) { new Label("nas-01"), new Label("192.168.1.42"), _cpu, _temperature, _bar });
        Frame();
    }

    /// <summary>A load that climbs a percent each frame, and a temperature that climbs a tenth of a degree. Both wrap round.</summary>
    public static (int Load, double Degrees) Readings(int frame) => (frame % 100, 40 + frame % 200 / 10.0);

    public void Frame()
    {
        (int load, double degrees) = Readings(_frame++);
        _cpu.SetText($"CPU {load}%");
        _temperature.SetText($"Temp {degrees:F1} C");
        _bar.Value = load / 100.0;
        if (_repaintAll)
            Screen.Root.MarkDirtyRepaint();
        Screen.Step();
    }
}
