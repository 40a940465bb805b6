using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using OledAppliance;

// The unit file does not restart after this status, since a restart cannot mend a setting.
const int WrongSetting = 2;

// In the working folder, which under systemd is /var/lib/my-appliance.
using var settings = new StoredSettings("settings.json");
var thermostat = new ThermostatModel(settings);

try
{
    HostApplicationBuilder builder = Host.CreateApplicationBuilder(
        new HostApplicationBuilderSettings { Args = args, ContentRootPath = AppContext.BaseDirectory }
    );
    builder.Services.AddSystemd();

    // The display comes first, so that a wrong setting stops the start before anything else runs.
    builder.Services.AddDisplay(builder.Configuration.GetSection("Display"), (app, _) => Screens.Build(app.Screen, thermostat, settings));
    builder.Services.AddHostedService(_ => new SimulatedRoom(thermostat));
    await builder.Build().RunAsync();
    return 0;
}
catch (Exception error) when (error is DisplayConfigurationException or InvalidDataException)
{
    Console.Error.WriteLine(error is InvalidDataException ? $"{error.Message} {error.GetBaseException().Message}" : error.Message);
    return WrongSetting;
}
