using StatusPanel;

namespace Toolkit.Tests.Programs;

public sealed class StatusPanelTests : IDisposable
{
    private const string Temperature = "sys/class/thermal/thermal_zone0/temp";

    private readonly Scratch _root = new();
    private readonly ListLogger _log = new();

    public StatusPanelTests()
    {
        _root.Write("proc/stat", "cpu  10 0 10 70 10 0 0 0 0 0\n");
        _root.Write("proc/meminfo", "MemTotal:  1000 kB\nMemAvailable:  250 kB\nSwapTotal:  0 kB\nSwapFree:  0 kB\n");
    }

    public void Dispose() => _root.Dispose();

    [Fact]
    public void Readings_come_from_proc_and_sys()
    {
        var machine = new ThisMachine(_root.Folder);
        Assert.Equal(
            (0.2, 0.75, null, null, null),
            (machine.Cpu(), machine.Memory()?.Share, machine.Swap(), machine.Temperature(), machine.Network())
        );
        _root.Write("proc/stat", "cpu  100 0 10 80 10 0 0 0 0 0\n");
        AddSensor(48_500);
        Assert.Equal((0.9, 48.5), (machine.Cpu(), machine.Temperature()));
    }

    [Fact]
    public void A_missing_sensor_hides_its_row()
    {
        using ScreenTester tester = Start();
        Widget row = tester.Root.Query<Label>().Single(label => label.Text == "Temp").Parent!.Parent!;
        Assert.False(row.Visible);
        AddSensor(40_000);
        tester.Advance(Seconds(11));
        Assert.True(row.Visible);
    }

    [Fact]
    public void The_menu_sets_brightness_and_sleep_and_an_alert_wakes_the_panel()
    {
        using ScreenTester tester = Start();
        tester.Press(InputKey.Submit, InputKey.Submit, InputKey.Previous, InputKey.Previous, InputKey.Submit);
        tester.Press(InputKey.Next, InputKey.Submit, InputKey.Previous, InputKey.Submit, InputKey.Next, InputKey.Submit);
        tester.Advance(Seconds(30));
        Assert.Equal(
            (0.8, TimeSpan.FromMinutes(5), false),
            (tester.Screen.Care.Brightness, tester.Screen.Care.Policy.SleepAfter, tester.Emulator.IsOn)
        );

        AddSensor(80_000);
        tester.Advance(Seconds(30));
        Assert.True(tester.Emulator.IsOn);
        Assert.Equal("Warning: Alert: CPU at 80°C", Assert.Single(_log.Lines));
    }

    [Fact]
    public async Task The_program_runs_from_its_settings_keeps_a_ledger_and_ends_on_SIGTERM()
    {
        using var child = new ChildProgram("StatusPanel", ["--bus", "terminal"], _root.Folder);
        while (!(await child.ReadLineAsync())!.Contains('█')) { }
        await Task.Delay(100, Cancellation);
        child.Signal("TERM");
        Assert.Equal(0, (await child.EndAsync()).Status);
        Assert.Equal("ssd1306-128x64", WearReport.Load(_root["statuspanel.wear"]).Module);
    }

    private void AddSensor(int millidegrees)
    {
        _root.Write("sys/class/thermal/thermal_zone0/type", "cpu-thermal\n");
        _root.Write(Temperature, $"{millidegrees}\n");
    }

    private ScreenTester Start()
    {
        var tester = new ScreenTester(OneBit, new() { Care = CarePolicy.Default });
        StatusScreens.Build(tester.Screen, new ThisMachine(_root.Folder), new PanelSettings(), _log);
        tester.Advance(Seconds(1));
        return tester;
    }
}
