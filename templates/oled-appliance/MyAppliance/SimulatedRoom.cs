using Microsoft.Extensions.Hosting;

namespace OledAppliance;

/// <summary>A room that warms while the heater is on. Put your own sensor and relay in its place.</summary>
internal sealed class SimulatedRoom(ThermostatModel thermostat) : BackgroundService
{
    private const double Unheated = 12;
    private const double FullyHeated = 35;
    private const double ShareEachSecond = 0.005;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));
        double degrees = 19;
        do
        {
            thermostat.Report(degrees);
            degrees += ((thermostat.IsHeating.Value ? FullyHeated : Unheated) - degrees) * ShareEachSecond;
        } while (await timer.WaitForNextTickAsync(stoppingToken));
    }
}
