using System.Diagnostics;
using System.Text.Json;

namespace Toolkit.Simulator;

/// <summary>One app on the page. It slows the emulated bus to real speed, and makes pictures only when a page asks.</summary>
internal sealed class SimulatedPanel : IGlassOutput
{
    /// <summary>The first byte of a binary message, which goes on with the panel's number and then its planes.</summary>
    private const byte GlassMessage = 0,
        WearMessage = 1;

    private static int s_created;

    private readonly Lock _gate = new();
    private readonly Session _session;
    private readonly byte[] _painted;
    private readonly int _pixels;
    private readonly byte _id = (byte)Interlocked.Increment(ref s_created);
    private byte[]? _picture;
    private long _frames;
    private TimeSpan _busDebt;

    public SimulatedPanel(OledModule module, Session session, DisplayAppOptions options)
    {
        (_session, _pixels) = (session, module.Size.Width * module.Size.Height);
        _painted = new byte[_pixels];
        Emulator = new Emulator(module, this);
        App = DisplayApp.Create(module, Emulator, options with { Clock = session.Clock, Synchronous = false });
        Inspector = new TreeInspector(App.Screen, _id, ToGlass);
        App.Screen.AddInput(Keys);
        App.Screen.Painted = OnPainted;
        App.Display.FrameSent += _ => Interlocked.Increment(ref _frames);
    }

    public VirtualKeys Keys { get; } = new();

    public int Id => _id;

    public DisplayApp App { get; }

    public Emulator Emulator { get; }

    public TreeInspector Inspector { get; }

    /// <summary>
    /// Whether it is on, its contrast, then three planes: the glass, what was sent and what was repainted. A new array when they change.
    /// </summary>
    public byte[] Picture
    {
        get
        {
            lock (_gate)
            {
                if (_picture is not null && _picture[2] == (Emulator.IsOn ? 1 : 0))
                    return _picture;
                byte[] message = new byte[4 + 3 * _pixels];
                (message[0], message[1], message[2], message[3]) = (
                    GlassMessage,
                    _id,
                    Emulator.Capture(message.AsSpan(4, _pixels)) ? (byte)1 : (byte)0,
                    (byte)Emulator.Contrast
                );
                Emulator.TakeWritten(message.AsSpan(4 + _pixels, _pixels));
                _painted.CopyTo(message, 4 + 2 * _pixels);
                Array.Clear(_painted);
                return _picture = message;
            }
        }
    }

    public byte[] Wear()
    {
        WearReport report = App.Display.Wear.GetReport();
        return [WearMessage, _id, .. report.Heat(report.PeakHours)];
    }

    public void Describe(Utf8JsonWriter json)
    {
        OledModule module = Emulator.Module;
        json.WriteNumber("id", _id);
        json.WriteString("name", module.Name);
        json.WriteString("controller", module.Controller.ToString().ToUpperInvariant());
        json.WriteNumber("width", module.Size.Width);
        json.WriteNumber("height", module.Size.Height);
        json.WriteNumber("levels", module.Levels);
        json.WriteStartArray("rowColors");
        for (int y = 0; y < module.Size.Height; y++)
            json.WriteNumberValue(module.ColorOfRow(y));
        json.WriteEndArray();
        json.WriteNumber("pitch", module.PixelPitch);
        json.WriteNumber("contrast", Math.Max(1, (int)new InitSequence(module).Contrast));
    }

    /// <summary>Running totals, from which the page works out rates.</summary>
    public void WriteTotals(Utf8JsonWriter json)
    {
        (TransferStats total, BusCost cost, OledModule module) = (Emulator.Total, Emulator.Cost, Emulator.Module);
        int fullBytes = module.Levels == 2 ? _pixels / 8 : _pixels / 2;
        json.WriteNumber("id", _id);
        json.WriteNumber("frames", Interlocked.Read(ref _frames));
        json.WriteNumber("bytes", total.Bytes);
        json.WriteNumber("busSeconds", total.BusTime.TotalSeconds);
        json.WriteNumber("fullBytes", fullBytes);
        json.WriteNumber("fullSeconds", cost.Stats(fullBytes, 1).BusTime.TotalSeconds);
        json.WriteString("bus", Emulator.I2cHz > 0 ? $"I2C {Emulator.I2cHz / 1000} kHz" : $"SPI {module.MaxSpiHz / 1e6} MHz");
        json.WriteString(
            "status",
            App.Display.Connection == ConnectionState.Disconnected ? "retrying" : App.Screen.Care.Stage.ToString().ToLowerInvariant()
        );
    }

    void IGlassOutput.Open() { }

    void IGlassOutput.Close() { }

    void IGlassOutput.Changed(Emulator emulator, TransferStats sent)
    {
        lock (_gate)
            _picture = null;

        // Sleeps are whole milliseconds and run over, so carry the difference.
        _busDebt += sent.BusTime / _session.Speed;
        if (_busDebt.TotalMilliseconds < 1)
            return;
        long start = Stopwatch.GetTimestamp();
        Thread.Sleep(_busDebt);
        _busDebt = TimeSpan.FromMilliseconds(Math.Max(-2, (_busDebt - Stopwatch.GetElapsedTime(start)).TotalMilliseconds));
    }

    private Rect ToGlass(Rect rect)
    {
        Point shift = App.Screen.Care.Presentation.Shift;
        rect = rect.Offset(shift.X, shift.Y).Intersect(new Rect(App.Display.Size));
        return rect.IsEmpty ? default : App.Display.Wear.Orientation.ToGlass(rect);
    }

    private void OnPainted(ReadOnlySpan<Rect> rects)
    {
        lock (_gate)
        {
            foreach (Rect rect in rects)
            {
                Rect glass = ToGlass(rect);
                for (int y = glass.Y; y < glass.Bottom; y++)
                    _painted.AsSpan(y * Emulator.Module.Size.Width + glass.X, glass.Width).Fill(255);
            }
            _picture = null;
        }
    }
}
