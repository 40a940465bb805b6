using System.Runtime.InteropServices;
using Iot.Device.Graphics;
using Microsoft.Extensions.Logging;

namespace Toolkit.Hosting;

/// <summary>A widget screen on a panel, with its threads and its shutdown. Fill <see cref="Root"/>, then await <see cref="RunAsync"/>.</summary>
public sealed partial class DisplayApp : IAsyncDisposable
{
    /// <summary>
    /// Real time. After this long, a screen that was asked to stop is taken to be stuck in a handler, and the panel closes without it.
    /// </summary>
    private static readonly TimeSpan StuckAfter = TimeSpan.FromSeconds(3);

    private readonly CancellationTokenSource _stop = new();
    private readonly DisplayAppOptions _options;
    private readonly List<IDisposable> _owned = [];
    private readonly Lock _gate = new();
    private Task? _running;

    private DisplayApp(Func<DisplayOptions, OledDisplay> open, DisplayAppOptions? options)
    {
        _options = options ??= new();
        ScreenOptions screenOptions = options.ForScreen();
        var logger = new SafeLogger(options.Logger);
        Display = open(options with { HandleSignals = false });
        Screen = new Screen(Display, screenOptions);
        Screen.Error += error => LogContained(logger, Display.Name, error.Widget?.ToString() ?? "a handler", error.Exception);
    }

    /// <summary>The top of the widget tree.</summary>
    public Column Root => Screen.Root;

    /// <summary>The theme, time, input and burn-in care.</summary>
    public Screen Screen { get; }

    /// <summary>The connection, its cost and the panel's wear.</summary>
    public OledDisplay Display { get; }

    /// <summary>A last screen, such as "Shutting down". If set, it is drawn at exit and left on the panel.</summary>
    public Widget? ExitScreen { get; set; }

    internal TimeProvider Clock => _options.Clock;

    /// <summary>Creates an app for a built-in module on a bus such as <c>i2c:1</c>, <c>spi:0.0,dc=24,reset=25</c> or <c>terminal</c>.</summary>
    /// <exception cref="ArgumentException">The module is unknown, the bus string is malformed, or they do not fit together.</exception>
    public static DisplayApp Create(string module, string bus, DisplayAppOptions? options = null) =>
        Create(OledModule.FromName(module), bus, options);

    /// <summary>Creates an app on a kernel frame buffer such as <c>fb:1</c>, which gives its own size and so needs no module.</summary>
    /// <exception cref="ArgumentException">The bus string is malformed, or is of another kind.</exception>
    /// <exception cref="DisplayException">The frame buffer is missing, busy or forbidden.</exception>
    public static DisplayApp Create(string bus, DisplayAppOptions? options = null)
    {
        var parsed = new BusString(bus);
        if (parsed.Kind != "fb")
            throw new ArgumentException($"'{bus}' needs a module and a bus, as in Create(\"ssd1306-128x64\", \"i2c:1\"). Only fb:N stands alone.");
        FrameBufferBus frameBuffer = parsed.FrameBuffer(options?.Kernel);
        return Create(frameBuffer.Describe(null), frameBuffer, options);
    }

    /// <summary>Creates an app for any module, on the bus that a string names.</summary>
    /// <exception cref="ArgumentException">The bus string is malformed, or does not fit the module.</exception>
    public static DisplayApp Create(OledModule module, string bus, DisplayAppOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(module);
        options ??= new();
        if (options.ProviderOf(bus) is { } provider)
            return provider.Create(module, bus, options);
        var parsed = new BusString(bus);
        DisplayApp app = Create(module, parsed.Create(module), options);
        if (parsed.Kind == "terminal" && TerminalKeyboard.IsAvailable)
            app.Screen.AddInput(TerminalKeyboard.Instance);
        return app;
    }

    /// <summary>Creates an app on a bus that you made, such as one behind a multiplexer, or an <see cref="Emulator"/>.</summary>
    public static DisplayApp Create(OledModule module, DisplayBus bus, DisplayAppOptions? options = null) =>
        new(each => OledDisplay.Open(module, bus, each), options);

    /// <summary>Creates an app on any dotnet/iot display, which stays yours to dispose.</summary>
    public static DisplayApp Create(GraphicDisplay display, DisplayAppOptions? options = null) =>
        new(each => OledDisplay.Open(display, each), options);

    /// <summary>
    /// Runs the screen on a thread of its own until <see cref="Stop"/>, the token, SIGINT or SIGTERM.
    /// It then applies the exit policy and closes the panel, so an app runs once.
    /// </summary>
    public Task RunAsync(CancellationToken cancellation = default)
    {
        lock (_gate)
        {
            if (_running is not null)
                throw new InvalidOperationException("This app has already run or been disposed. Create another.");
            _stop.Token.Register(() => _ = CloseIfStuckAsync());
            Own(cancellation.Register(Stop));
            if (_options.HandleSignals)
            {
                Own(PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal));
                Own(PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal));
            }
            return _running = OnOwnThread(Run);
        }
    }

    /// <summary>Asks <see cref="RunAsync"/> to finish. A Generic Host runs on without this display. Any thread may call it.</summary>
    public void Stop() => _stop.Cancel();

    /// <summary>Stops the app if it is running, applies the exit policy and closes the panel.</summary>
    public async ValueTask DisposeAsync()
    {
        Stop();
        lock (_gate)
            _running ??= OnOwnThread(Close);

        // A failure belongs to whoever awaits RunAsync.
        await _running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <summary>Disposes something after the panel has closed.</summary>
    internal void Own(IDisposable resource)
    {
        lock (_owned)
            _owned.Add(resource);
    }

    private static Task OnOwnThread(Action work) =>
        Task.Factory.StartNew(
            work,
            CancellationToken.None,
            TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
            TaskScheduler.Default
        );

    private void Run()
    {
        try
        {
            Screen.Run(_stop.Token);
        }
        finally
        {
            Close();
        }
    }

    private void Close()
    {
        ExitPolicy exit = ExitScreen is null ? _options.Exit : ExitPolicy.Keep;
        try
        {
            if (ExitScreen is not null)
                Screen.ShowLast(ExitScreen);
            if (exit == ExitPolicy.Keep)
                Screen.ComeToRest();
            Screen.Dispose();
        }
        finally
        {
            Display.Close(exit);
            lock (_owned)
                _owned.ForEach(resource => resource.Dispose());
        }
    }

    private async Task CloseIfStuckAsync()
    {
        await Task.Delay(StuckAfter).ConfigureAwait(false);
        Display.Close(_options.Exit);
    }

    // Signals often come in pairs, as from timeout(1). A second one ends the process only if the screen is stuck, and after the panel has closed.
    private void OnSignal(PosixSignalContext signal)
    {
        bool first = !_stop.IsCancellationRequested;
        Stop();
        if (first || SpinWait.SpinUntil(() => _running is { IsCompleted: true }, StuckAfter))
            signal.Cancel = true;
        else
            Display.Close(_options.Exit);
    }

    [LoggerMessage(10, LogLevel.Error, "{Display}: the code of {Source} threw. The rest of the screen goes on.")]
    private static partial void LogContained(ILogger logger, string display, string source, Exception error);
}
