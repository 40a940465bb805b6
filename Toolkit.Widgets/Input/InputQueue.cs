namespace Toolkit.Widgets;

internal enum InputAction
{
    Step,
    Down,
    Up,
}

/// <summary>What a device did, and when, in unscaled ticks.</summary>
internal readonly record struct InputMessage(InputPort Port, InputAction Action, InputKey Key, long Time);

/// <summary>Carries input from any thread to a screen's, in order with posted work, and without allocating.</summary>
internal sealed class InputQueue
{
    /// <summary>Input beyond this is dropped, so that a stuck screen does not replay it for minutes.</summary>
    private const int MostWaiting = 256;

    private readonly Lock _gate = new();
    private readonly Queue<InputMessage> _waiting = [];
    private readonly List<(IInputSource Source, InputPort Port)> _connected = [];
    private readonly Uptime _uptime;
    private readonly SynchronizationContext _dispatcher;
    private readonly SendOrPostCallback _deliver;

    public InputQueue(Uptime uptime, SynchronizationContext dispatcher, Action<InputMessage> handle)
    {
        _uptime = uptime;
        _dispatcher = dispatcher;
        _deliver = _ => handle(Take());
        Direct = new InputPort(this);
    }

    /// <summary>The port for steps that come from code.</summary>
    public InputPort Direct { get; }

    public void Connect(IInputSource source)
    {
        var port = new InputPort(this);
        lock (_connected)
            _connected.Add((source, port));
        source.KeyChanged += port.OnKeyChanged;
        source.Input += port.OnStep;
    }

    public void DisconnectAll()
    {
        lock (_connected)
        {
            foreach ((IInputSource source, InputPort port) in _connected)
            {
                source.Input -= port.OnStep;
                source.KeyChanged -= port.OnKeyChanged;
            }
        }
    }

    public void Add(InputPort port, InputAction action, InputKey key)
    {
        lock (_gate)
        {
            // A release is never dropped, or its key would stick. There is at most one for each press that got in.
            if (action != InputAction.Up && _waiting.Count >= MostWaiting)
                return;
            if (action != InputAction.Step && !port.Queued.Set(key, action == InputAction.Down))
                return;
            _waiting.Enqueue(new InputMessage(port, action, key, _uptime.Now));
        }
        _dispatcher.Post(_deliver, null);
    }

    private InputMessage Take()
    {
        lock (_gate)
            return _waiting.Dequeue();
    }
}
