namespace Toolkit.Hosting;

/// <summary>
/// Gives an app one configured input device, as soon as it can be had. At boot a chip's driver or its permissions can come after
/// the service, and at a restart the old process may still hold the lines.
/// </summary>
/// <param name="key">The setting that names the device.</param>
/// <param name="app">Owns the device.</param>
/// <param name="options">The chip, clock and logger.</param>
/// <param name="open">Makes the device.</param>
/// <param name="failed">Told of each new cause.</param>
internal sealed class InputOpener(
    string key,
    DisplayApp app,
    InputOptions options,
    Func<InputOptions, Screen, IDisposable> open,
    Action<DisplayException> failed
)
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(2);

    private ITimer? _retry;
    private string? _lastCause;

    /// <summary>Call it before the screen runs. Later tries are made on the screen's thread, so none can follow the app's end.</summary>
    public void Try()
    {
        try
        {
            IDisposable device = open(options, app.Screen);
            app.Own(device);
            if (device is IInputSource source)
                app.Screen.AddInput(source);
            if (_lastCause is not null)
                InputLog.Connected(options.Logger, key);
        }
        catch (DisplayException error)
        {
            if (error.Message != _lastCause)
                failed(error);
            _lastCause = error.Message;
            TryLater();
        }
    }

    private void TryLater()
    {
        if (_retry is null)
        {
            _retry = options.Clock.CreateTimer(_ => app.Screen.Post(Try), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
            app.Own(_retry);
        }
        _retry.Change(RetryInterval, Timeout.InfiniteTimeSpan);
    }
}
