using System.Diagnostics;
using System.Runtime.InteropServices;
using Iot.Device.Graphics;
using Microsoft.Extensions.Logging;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>A panel on a bus. It sends only what changed, from its own thread, and recovers from any failed write by itself.</summary>
public sealed partial class OledDisplay : IDisplay, IDisposable
{
    /// <summary>How long <see cref="ExitPolicy.Keep"/> waits for an unreachable panel to take the last picture.</summary>
    private static readonly TimeSpan LastPictureWait = TimeSpan.FromSeconds(5);

    private readonly Lock _closing = new();
    private readonly object _progress = new();
    private readonly DisplayOptions _options;
    private readonly ILogger _logger;
    private readonly FrameMailbox _mailbox;
    private readonly FrameSender _sender;
    private readonly ConnectionMonitor _monitor;
    private readonly SenderLoop _loop;
    private readonly WearStore? _wearStore;
    private readonly List<IDisposable> _registrations = [];
    private int _waiters;
    private volatile bool _disposed;

    private OledDisplay(PanelSetup panel, DisplayOptions options)
    {
        var orientation = new Orientation(panel.Glass, options.Rotation, options.Mirror);
        var uptime = new Uptime(options.Clock);
        var frame = new PackedFrame(panel.Glass, panel.Packing);
        Name = panel.Name;
        Size = orientation.Picture;
        Levels = frame.Levels;
        Bands = panel.BandsIn(orientation);
        Wear = new WearLedger(Name, panel.Rating, orientation, panel.Packing, uptime);
        _options = options;
        _logger = new SafeLogger(options.Logger);
        _mailbox = new FrameMailbox(
            new FramePacker(orientation, panel.Packing, options.Dither),
            Bands.Count > 1 ? new BandShifter(Size, Bands, options.Dither, Levels) : null
        );
        _monitor = new ConnectionMonitor(Name, _logger, state => Raise(ConnectionChanged, state));
        _sender = new FrameSender(panel.Driver, _mailbox, frame, Wear, _monitor, options.Refresh, uptime) { Sent = OnSent };
        if (options.RequirePanel)
            Connect();

        if (options.WearFile is { } path)
        {
            _wearStore = new WearStore(Wear, path, message => LogWear(_logger, Name, message));
            _wearStore.Load();
            _registrations.Add(options.Clock.CreateTimer(_ => SaveWear(), null, options.WearSaveInterval, options.WearSaveInterval));
        }
        _loop = new SenderLoop(_sender, uptime, options.Synchronous);
        if (options.HandleSignals)
        {
            _registrations.Add(PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal));
            _registrations.Add(PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal));
        }
    }

    /// <summary>Raised on the bus thread when <see cref="Connection"/> changes.</summary>
    public event Action<ConnectionState>? ConnectionChanged;

    /// <summary>Raised on the bus thread for each frame that reaches the panel, with what it cost.</summary>
    public event Action<TransferStats>? FrameSent;

    /// <summary>The module's name.</summary>
    public string Name { get; }

    /// <inheritdoc/>
    public Size Size { get; }

    /// <inheritdoc/>
    public int Levels { get; }

    /// <inheritdoc/>
    public IReadOnlyList<Rect> Bands { get; }

    /// <summary>The record of each pixel's lit time.</summary>
    public WearLedger Wear { get; }

    /// <summary>Whether the panel is taking writes.</summary>
    public ConnectionState Connection => _monitor.State;

    /// <summary>Why the latest failed write failed.</summary>
    public Exception? LastError => _monitor.LastError;

    /// <summary>Opens a module on a bus. The panel lights with the first frame.</summary>
    /// <exception cref="ArgumentException">The module, bus and options do not fit together.</exception>
    /// <exception cref="DisplayException">The panel cannot be reached, and <see cref="DisplayOptions.RequirePanel"/> is set.</exception>
    public static OledDisplay Open(OledModule module, DisplayBus bus, DisplayOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(module);
        ArgumentNullException.ThrowIfNull(bus);
        (options ??= new()).Check();
        PanelSetup panel = bus.SetUp(module, options);
        bus.Claim(module);
        return new OledDisplay(panel, options);
    }

    /// <summary>Opens any dotnet/iot display, which stays yours to dispose. It gets whole frames, and its bus cost is not known.</summary>
    public static OledDisplay Open(GraphicDisplay display, DisplayOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(display);
        (options ??= new()).Check();
        Packing packing = display.NativePixelFormat == PixelFormat.Format1bppBw ? Packing.Pages : Packing.HighNibbleFirst;
        var size = new Size(display.ScreenWidth, display.ScreenHeight);
        var driver = new GraphicDisplayDriver(display);
        return new OledDisplay(new PanelSetup(display.GetType().Name, size, packing, new PanelRating(255), driver), options);
    }

    /// <inheritdoc/>
    public void Present(Surface frame, ReadOnlySpan<Rect> damage, in Presentation presentation)
    {
        ArgumentNullException.ThrowIfNull(frame);
        if (frame.Size != Size)
            throw new ArgumentException($"The frame is {frame.Size}, but the display is {Size}. Draw at the display's Size.", nameof(frame));

        // A signal can close the display while the program is still drawing.
        if (_disposed)
            return;
        _mailbox.Post(frame, damage, presentation);
        _loop.Kick();
    }

    /// <summary>Waits until the newest frame has reached the panel. False when it has not within the time.</summary>
    public bool Flush(TimeSpan timeout)
    {
        long wanted = _mailbox.Posted,
            start = Stopwatch.GetTimestamp();
        lock (_progress)
        {
            Interlocked.Increment(ref _waiters);
            while (_sender.Delivered < wanted && !_disposed)
            {
                TimeSpan left = timeout == Timeout.InfiniteTimeSpan ? TimeSpan.MaxValue : timeout - Stopwatch.GetElapsedTime(start);
                if (left <= TimeSpan.Zero)
                    break;
                Monitor.Wait(_progress, (int)Math.Min(left.TotalMilliseconds + 1, 1000));
            }
            Interlocked.Decrement(ref _waiters);
        }
        return _sender.Delivered >= wanted;
    }

    /// <summary>Applies the exit policy, saves the wear file and closes the bus.</summary>
    public void Dispose() => Close(_options.Exit);

    internal void Close(ExitPolicy exit)
    {
        lock (_closing)
        {
            if (_disposed)
                return;

            // Even a panel about to go dark gets a moment for the last frame, since the file and terminal outputs keep it.
            if (!_options.Synchronous && (exit == ExitPolicy.Keep || Connection != ConnectionState.Disconnected))
                Flush(exit == ExitPolicy.Keep ? LastPictureWait : TimeSpan.FromSeconds(1));
            _disposed = true;
            _registrations.ForEach(registration => registration.Dispose());
            _loop.Stop(() => StopSender(exit == ExitPolicy.Off));
            _wearStore?.Save();
        }
    }

    private void Connect()
    {
        try
        {
            _sender.Connect();
        }
        catch
        {
            StopSender(turnOff: false);
            throw;
        }
    }

    private void StopSender(bool turnOff)
    {
        try
        {
            _sender.Stop(turnOff);
        }
        catch (Exception error)
        {
            if (Connection == ConnectionState.Connected)
                LogClose(_logger, Name, error.Message);
        }
    }

    private void SaveWear()
    {
        lock (_closing)
        {
            if (!_disposed)
                _wearStore!.Save();
        }
    }

    // A handler that cancelled the signal means to go on, or to shut down in its own way.
    private void OnSignal(PosixSignalContext signal)
    {
        if (!signal.Cancel)
            Dispose();
    }

    private void OnSent(TransferStats stats)
    {
        Raise(FrameSent, stats);
        if (Interlocked.CompareExchange(ref _waiters, 0, 0) == 0)
            return;
        lock (_progress)
            Monitor.PulseAll(_progress);
    }

    private void Raise<T>(Action<T>? handlers, T value)
    {
        try
        {
            handlers?.Invoke(value);
        }
        catch (Exception error)
        {
            LogHandler(_logger, Name, error);
        }
    }

    [LoggerMessage(3, LogLevel.Warning, "{Display}: {Cause}")]
    private static partial void LogWear(ILogger logger, string display, string cause);

    [LoggerMessage(4, LogLevel.Warning, "{Display} did not close cleanly: {Cause}")]
    private static partial void LogClose(ILogger logger, string display, string cause);

    [LoggerMessage(5, LogLevel.Error, "{Display}: an event handler threw.")]
    private static partial void LogHandler(ILogger logger, string display, Exception error);
}
