using System.Diagnostics;
using Microsoft.Extensions.Logging;
using Toolkit.Devices;
using Toolkit.Hosting;
using Toolkit.Simulator;
using Toolkit.Widgets;

namespace Oled;

/// <summary>One run of a command on a panel: opening it, pacing frames, holding the last, and closing on a signal.</summary>
internal sealed class Playback : ILogger, IDisposable
{
    /// <summary>How long a panel that answered at the start may refuse a picture that the command must deliver before it ends.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly PanelArguments _arguments;
    private readonly OledModule _module;
    private readonly string _bus;
    private readonly bool _keepEdges;
    private readonly Stopwatch _clock = new();
    private OledDisplay _display = null!;
    private FramePlayer _player = null!;
    private readonly Interruption _interruption = new();
    private TimeSpan _nextFrame;
    private bool _delivered;
    private bool _closing;
    private bool _failedToClose;

    private Playback(PanelArguments arguments, bool keepEdges)
    {
        _arguments = arguments;
        _keepEdges = keepEdges;
        _module = PanelChoice.ModuleOn(arguments.Module, arguments.Bus ?? "");
        _bus = arguments.Bus ?? throw new ArgumentException("No bus is named. Add --bus i2c:1, or --bus terminal to try it without a panel.");
        Size panel = new Orientation(_module.Size, arguments.Options.Rotation, Mirror: false).Picture;
        Size travel = keepEdges ? arguments.Options.Care.TravelOn(panel) : default;
        Size = new Size(panel.Width - travel.Width, panel.Height - travel.Height);
    }

    /// <summary>The size to draw at.</summary>
    public Size Size { get; }

    public int Levels => _module.Levels;

    public PanelArguments Arguments => _arguments;

    public CancellationToken Interrupted => _interruption.Token;

    /// <summary>
    /// Gives a command the shared options and an action.
    /// Files should be read before <see cref="RunAsync"/>, so that a bad one leaves the panel alone.
    /// </summary>
    public static Command Attach(
        Command command,
        Func<ParseResult, Playback, Task<int>> run,
        DisplayAppOptions? defaults = null,
        bool diffusion = false
    )
    {
        var options = new PanelOptions(command, diffusion);
        var keepEdges = new Option<bool>("--keep-edges")
        {
            Description = "Draws a little smaller than the glass, so that pixel shifting cuts off no edge.",
        };
        command.Options.Add(keepEdges);
        command.SetAction(async result =>
        {
            using var playback = new Playback(options.Read(result, defaults ?? new()), result.GetValue(keepEdges));
            try
            {
                return await run(result, playback);
            }
            catch (OperationCanceledException) when (playback.Interrupted.IsCancellationRequested)
            {
                // A signal came while a file was being read, before the panel was opened.
                return 0;
            }
        });
        return command;
    }

    public Task<int> ShowStillAsync(Action<Canvas> draw)
    {
        var surface = new Surface(Size.Width, Size.Height);
        draw(new Canvas(surface, Levels));
        return RunAsync(() => Show(surface.Pixels, TimeSpan.Zero), still: true);
    }

    public async Task<int> RunAsync(Action play, bool still = false)
    {
        await using (DisplayApp app = Open())
        {
            using var player = new FramePlayer(app.Display, _arguments.Options.Care, app.Clock) { KeepEdges = _keepEdges };
            (_display, _player) = (app.Display, player);
            try
            {
                play();
                WaitForPanel(Patience);
                Wait(_arguments.Hold ?? (still && _arguments.Options.Exit == ExitPolicy.Off ? TimeSpan.MaxValue : TimeSpan.Zero));
            }
            catch (OperationCanceledException)
            {
                // A signal is the normal way to end.
            }
            _closing = true;
        }
        return _failedToClose ? 1 : 0;
    }

    /// <summary>Runs widgets for as long as a still picture would stay.</summary>
    public async Task<int> RunScreenAsync(Action<Screen> build)
    {
        await using (DisplayApp app = Open())
        {
            build(app.Screen);
            app.Screen.Step();
            using var stop = CancellationTokenSource.CreateLinkedTokenSource(Interrupted);
            stop.CancelAfter(_arguments is { Hold: null, Options.Exit: ExitPolicy.Keep } ? TimeSpan.Zero : _arguments.HoldOrForever);
            await app.RunAsync(stop.Token);
            _closing = true;
        }
        return _failedToClose ? 1 : 0;
    }

    /// <summary>Shows a frame for its own duration, or at the rate that --fps sets.</summary>
    public void Show(ReadOnlySpan<byte> pixels, TimeSpan duration)
    {
        _player.Show(pixels);

        // The first frame waits for the power-up, so that the start of a film is not dropped.
        if (!_delivered)
            WaitForPanel(Patience / 5);
        else if (_arguments.Fps == 0)
            WaitForPanel(TimeSpan.MaxValue);
        _delivered = true;
        _clock.Start();
        if (duration > TimeSpan.Zero && _arguments.Fps is { } fps)
            duration = fps == 0 ? TimeSpan.Zero : TimeSpan.FromSeconds(1.0 / fps);

        // After a stall in the input, go on from now and do not rush to catch up.
        _nextFrame = (_clock.Elapsed > _nextFrame + duration ? _clock.Elapsed : _nextFrame) + duration;
        Wait(_nextFrame - _clock.Elapsed);
    }

    public void Dispose() => _interruption.Dispose();

    IDisposable? ILogger.BeginScope<TState>(TState state) => null;

    bool ILogger.IsEnabled(LogLevel logLevel) => true;

    void ILogger.Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        _failedToClose |= _closing && logLevel >= LogLevel.Warning;
        Console.Error.WriteLine($"oled: {Cli.Printable(formatter(state, exception))}");
    }

    private DisplayApp Open() =>
        DisplayApp.Create(_module, _bus, _arguments.Options with { RequirePanel = true, Logger = this, Buses = [BrowserSimulator.Bus] });

    private void WaitForPanel(TimeSpan patience)
    {
        for (var waiting = Stopwatch.StartNew(); !_display.Flush(TimeSpan.FromMilliseconds(100)); Interrupted.ThrowIfCancellationRequested())
        {
            if (waiting.Elapsed > patience && _display is { Connection: ConnectionState.Disconnected, LastError: { } error })
                throw error;
        }
    }

    private void Wait(TimeSpan time)
    {
        _interruption.Wait(time);
        Interrupted.ThrowIfCancellationRequested();
    }
}
