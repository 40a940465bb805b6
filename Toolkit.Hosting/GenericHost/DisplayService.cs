using System.Diagnostics.Metrics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Toolkit.Hosting;

/// <summary>Runs one display for the life of a host.</summary>
/// <param name="name">What logs and metrics call it.</param>
/// <param name="given">The options that the code gave.</param>
/// <param name="describe">Gives its settings, from those options with the host's services added.</param>
/// <param name="build">Fills the app's tree.</param>
/// <param name="services">The host's services.</param>
internal sealed partial class DisplayService(
    string name,
    DisplayAppOptions given,
    Func<DisplayAppOptions, DisplaySettings> describe,
    Action<DisplayApp, IServiceProvider> build,
    IServiceProvider services
) : BackgroundService, IAsyncDisposable
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(2);

    private readonly ILogger _logger = services.GetService<ILoggerFactory>()?.CreateLogger("Toolkit.Display") ?? StandardErrorLogger.Instance;
    private DisplaySettings _settings = null!;
    private DisplayApp? _app;

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        var unset = new DisplayAppOptions();
        _settings = describe(
            given with
            {
                Logger = given.Logger == unset.Logger ? _logger : given.Logger,
                Clock = given.Clock == unset.Clock ? services.GetService<TimeProvider>() ?? unset.Clock : given.Clock,
                Buses = [.. given.Buses, .. services.GetServices<IBusProvider>()],
                HandleSignals = false,
            }
        );
        if (TryCreate() is { } missing)
            LogNoFrameBuffer(_logger, name, missing.Message);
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

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (_app is null)
        {
            await Task.Delay(RetryInterval, _settings.Options.Clock, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (stoppingToken.IsCancellationRequested)
                return;
            TryCreate();
        }
        await _app.RunAsync(stoppingToken).ConfigureAwait(false);
    }

    /// <summary>Makes and fills the app. With no module that must wait for the frame buffer, which alone knows the size.</summary>
    /// <returns>Why it has to wait, or null.</returns>
    private DisplayException? TryCreate()
    {
        DisplayAppOptions options = _settings.Options;
        try
        {
            _app = _settings.BusKey is { } key ? SectionReader.Blame(key, Create) : Create();
        }
        catch (DisplayException missing) when (_settings.Module is null && !options.RequirePanel)
        {
            return missing;
        }
        if (services.GetService<IMeterFactory>() is { } meters)
            DisplayMetrics.Publish(meters, _app, name);
        var inputOptions = new InputOptions { Clock = options.Clock, Logger = options.Logger };
        _settings.Input?.Open(_app, inputOptions, error => LogNoInput(_logger, name, error.Message));
        build(_app, services);
        LogStarted(_logger, name, _app.Display.Name, _settings.Bus);
        return null;

        DisplayApp Create() =>
            _settings.Module is { } module ? DisplayApp.Create(module, _settings.Bus, options) : DisplayApp.Create(_settings.Bus, options);
    }

    [LoggerMessage(11, LogLevel.Information, "{Section}: showing {Module} on {Bus}.")]
    private static partial void LogStarted(ILogger logger, string section, string module, string bus);

    [LoggerMessage(12, LogLevel.Error, "{Section}:Input: {Cause} The display runs without this input.")]
    private static partial void LogNoInput(ILogger logger, string section, string cause);

    [LoggerMessage(13, LogLevel.Warning, "{Section}: {Cause} Retrying.")]
    private static partial void LogNoFrameBuffer(ILogger logger, string section, string cause);
}
