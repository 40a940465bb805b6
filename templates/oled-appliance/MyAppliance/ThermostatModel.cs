namespace OledAppliance;

/// <summary>What the appliance knows and decides. Any thread may set an observable, and the screen follows it.</summary>
internal sealed class ThermostatModel(StoredSettings settings)
{
    /// <summary>How far the room may stray either way before the heater switches, so that a relay does not chatter.</summary>
    private const double Hysteresis = 0.3;

    /// <summary>NaN until the first reading, which the screen shows as dashes.</summary>
    public Observable<double> Temperature { get; } = new(double.NaN);

    public Observable<bool> IsHeating { get; } = new(false);

    public Observable<double> Target { get; } = settings.Get("target", 21.0);

    public void Report(double degrees)
    {
        Temperature.Value = degrees;
        IsHeating.Value = degrees < Target.Value + (IsHeating.Value ? Hysteresis : -Hysteresis);
    }
}
