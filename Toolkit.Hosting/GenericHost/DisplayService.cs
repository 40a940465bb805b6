using System.Diagnostics.Metrics;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Toolkit.Hosting;

/// <summary>Runs one configured display for the life of a host.</summary>
internal sealed partial class DisplayService(IConfigurationSection section, Action<DisplayApp, IServiceProvider> build, IServiceProvider services)
    : BackgroundService,
        IAsyncDisposable
{
    private readonly ILogger _logger = services.GetService<ILoggerFactory>()?.CreateLogger("Toolkit.Display") ?? StandardErrorLogger.Instance;
    private DisplayApp? _app;

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        DisplaySettings settings = DisplaySettings.Read(section);
        DisplayAppOptions options = settings.Options with
        {
            Logger = _logger,
            Clock = services.GetService<TimeProvider>() ?? TimeProvider.System,
            HandleSignals = false,
        };
        _app = SectionReader.Blame($"{section.Path}:Bus", () => DisplayApp.Create(settings.Module, settings.Bus, options));
        if (services.GetService<IMeterFactory>() is { } meters)
            DisplayMetrics.Publish(meters, _app, section.Path);
        var inputOptions = new InputOptions { Clock = options.Clock, Logger = _logger };
        settings.Input.Open(_app, inputOptions, error => LogNoInput(_logger, section.Path, error.Message));
        build(_app, services);
        LogStarted(_logger, section.Path, settings.Module.Name, settings.Bus);
        return base.StartAsync(cancellationToken);
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken).ConfigureAwait(false);
        if (_app is not null)
            await _app.DisposeAsync().AsTask().WaitAsync(cancellationToken).ConfigureAwait(false);
    }

    public override void Dispose()
    {
        _app?.Stop();
        base.Dispose();
    }

    public async ValueTask DisposeAsync()
    {
        Dispose();
        if (_app is not null)
            await _app.DisposeAsync().ConfigureAwait(false);
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => _app!.RunAsync(stoppingToken);

    [LoggerMessage(11, LogLevel.Information, "{Section}: showing {Module} on {Bus}.")]
    private static partial void LogStarted(ILogger logger, string section, string module, string bus);

    [LoggerMessage(12, LogLevel.Error, "{Section}:Input: {Cause} The display runs without this input.")]
    private static partial void LogNoInput(ILogger logger, string section, string cause);
}
