using System.Diagnostics;
using System.Text.Json;

namespace Toolkit.Simulator;

/// <summary>A drop-down on the page, such as the gallery's scenes.</summary>
internal sealed record Picker(string Label, IReadOnlyList<string> Options, string Chosen, Action<string> Choose);

/// <summary>One page: its panels, its controls, and the clock that can be paused and hurried.</summary>
internal sealed class Session : IDisposable
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(8),
        OneFrame = TimeSpan.FromSeconds(1 / 30.0);

    private readonly Lock _gate = new();
    private readonly PageServer _server;
    private volatile SimulatedPanel[] _panels = [];
    private volatile byte[]? _state;
    private volatile bool _disposed;
    private Picker? _picker;
    private string _problem = "";
    private int _steps;
    private int _i2cHz = 400_000;
    private bool _paused;
    private bool _cable = true;

    public Session(int port)
    {
        _server = new PageServer(port, this);
        new Thread(RunClock) { IsBackground = true, Name = "Simulator clock" }.Start();
    }

    public Uri Address => _server.Address;

    public VirtualClock Clock { get; } = new(DateTimeOffset.UtcNow, TimeZoneInfo.Local);

    public IReadOnlyList<SimulatedPanel> Panels => _panels;

    public int Speed { get; private set; } = 1;

    /// <summary>The message that describes the page. It is a new array whenever anything in it changes.</summary>
    public byte[] State
    {
        get
        {
            lock (_gate)
                return _state ??= Json.Message("state", WriteState);
        }
    }

    public void Add(SimulatedPanel panel) => Change(() => _panels = [.. _panels, panel]);

    public void Remove(SimulatedPanel panel) => Change(() => _panels = [.. _panels.Where(other => other != panel)]);

    public void SetPicker(Picker picker) => Change(() => _picker = picker);

    /// <summary>Shows an error above the panels, such as a screen file's. Empty text takes it away.</summary>
    public void SetProblem(string problem) => Change(() => _problem = problem);

    /// <summary>Obeys a message from the page. False when it is not one of ours.</summary>
    public bool Obey(string type, JsonElement value)
    {
        switch (type)
        {
            case "pick" when _picker is { } picker && value.GetString() is { } chosen && picker.Options.Contains(chosen):
                Change(() =>
                {
                    _picker = picker with { Chosen = chosen };
                    picker.Choose(chosen);
                });
                break;
            case "bus" when value.GetInt32() is 0 or 100_000 or 400_000:
                Change(() => _i2cHz = value.GetInt32());
                break;
            case "speed" when value.GetInt32() is >= 1 and <= 3600:
                Change(() => Speed = value.GetInt32());
                break;
            case "pause":
                Change(() => _paused = value.GetBoolean());
                break;
            case "cable":
                Change(() => _cable = value.GetBoolean());
                break;
            case "step":
                Change(() => (_paused, _steps) = (true, _steps + 1));
                break;
            default:
                return false;
        }
        return true;
    }

    public void Dispose()
    {
        _disposed = true;
        _server.Dispose();
    }

    private void Change(Action change)
    {
        lock (_gate)
        {
            change();
            _state = null;
            foreach (SimulatedPanel panel in _panels)
                (panel.Emulator.I2cHz, panel.Emulator.IsConnected) = (_i2cHz, _cable);
        }
    }

    // Time moves in ticks, so however fast it runs, a screen draws at most one frame in each.
    private void RunClock()
    {
        for (long last = Stopwatch.GetTimestamp(); !_disposed; Thread.Sleep(Tick))
        {
            long now = Stopwatch.GetTimestamp();
            TimeSpan by;
            lock (_gate)
                (by, _steps) = (_paused ? OneFrame * _steps : Stopwatch.GetElapsedTime(last, now) * Speed, 0);
            Clock.Advance(by);
            last = now;
        }
    }

    private void WriteState(Utf8JsonWriter json)
    {
        json.WriteNumber("bus", _i2cHz);
        json.WriteNumber("speed", Speed);
        json.WriteBoolean("paused", _paused);
        json.WriteBoolean("cable", _cable);
        json.WriteString("problem", _problem);
        json.WriteObjects("panels", _panels, panel => panel.Describe(json));
        if (_picker is not { } picker)
            return;
        json.WriteStartObject("picker");
        json.WriteString("label", picker.Label);
        json.WriteString("chosen", picker.Chosen);
        json.WriteObjects("options", picker.Options, option => json.WriteString("name", option));
        json.WriteEndObject();
    }
}
