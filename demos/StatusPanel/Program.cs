using System.CommandLine;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using StatusPanel;
using Toolkit.CommandLine;
using Toolkit.Hosting;

var command = new RootCommand("Shows this machine's health on an OLED panel. Options override appsettings.json and variables such as Display__Bus.");
var options = new PanelOptions(command);
command.SetAction(async result =>
{
    HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
    builder
        .Configuration.AddConfiguration(AppSettings.Read(AppContext.BaseDirectory))
        .AddEnvironmentVariables()
        .AddInMemoryCollection(options.ToConfiguration(result, "Display"));
    builder
        .Logging.AddConfiguration(AppSettings.CheckLogging(builder.Configuration.GetSection("Logging")))
        .AddSimpleConsole(console => console.SingleLine = true);
    builder.Services.AddSystemd();

    PanelSettings settings = PanelSettings.Read(builder.Configuration.GetSection("Panel"));
    builder.Services.AddDisplay(builder.Configuration.GetSection("Display"), (app, services) =>
    {
        ILogger logger = services.GetRequiredService<ILoggerFactory>().CreateLogger("StatusPanel");
        StatusScreens.Build(app.Screen, new ThisMachine(), settings, logger, DisplayMenu.OpenChoices(settings.MenuFile, logger));
    });

    using IHost host = AppSettings.Bind(builder.Build);
    await host.StartAsync();
    using var hold = new CancellationTokenSource(options.Read(result, new()).HoldOrForever);
    await host.WaitForShutdownAsync(hold.Token);
});
return await Cli.RunAsync("StatusPanel", command, args);
