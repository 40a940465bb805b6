namespace OledAppliance.Tests;

/// <summary>Runs the screens on an emulated panel, with a fake clock.</summary>
public sealed class ScreensTests : IDisposable
{
    private static readonly TimeSpan Moment = TimeSpan.FromSeconds(1);

    private readonly ScreenTester _tester = new("ssd1306-128x64");
    private readonly StoredSettings _settings = new(path: null);
    private readonly ThermostatModel _thermostat;

    public ScreensTests()
    {
        _thermostat = new ThermostatModel(_settings);
        Screens.Build(_tester.Screen, _thermostat, _settings);
        _tester.Advance(Moment);
    }

    public void Dispose()
    {
        _tester.Dispose();
        _settings.Dispose();
    }

    [Fact]
    public void A_reading_reaches_the_glass()
    {
        string before = _tester.Capture().ToAscii();

        _thermostat.Report(19.5);
        _tester.Advance(Moment);

        Assert.Equal(19.5, _tester.Root.Require<BigNumber>().Value);
        Assert.NotEqual(before, _tester.Capture().ToAscii());
    }

    [Fact]
    public void The_knob_sets_the_target_and_the_heater_follows()
    {
        _thermostat.Report(21);
        Assert.False(_thermostat.IsHeating.Value);

        _tester.Press(InputKey.Submit);
        _tester.Advance(Moment);
        _tester.Press(InputKey.Submit, InputKey.Next, InputKey.Next, InputKey.Submit, InputKey.Cancel);
        _tester.Advance(Moment);
        _thermostat.Report(21);

        Assert.Equal("Set 22.0°", _tester.Root.Require<Label>("target").Text);
        Assert.True(_thermostat.IsHeating.Value);
    }
}
