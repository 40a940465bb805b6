namespace Toolkit.Widgets;

public sealed partial class Screen
{
    private readonly InputQueue _inputQueue;
    private readonly Acceleration _acceleration = new();
    private readonly KeyRepeat _repeat = new();

    /// <summary>The keys and the knob in the current frame, even while a dialog is open.</summary>
    public InputState Input { get; } = new();

    /// <summary>Takes input from a device, which stays yours to dispose. The default care policy now lets the panel dim and sleep.</summary>
    public void AddInput(IInputSource source)
    {
        ArgumentNullException.ThrowIfNull(source);
        _inputQueue.Connect(source);
        Care.NoteInputDevice();
    }

    /// <summary>Queues one step of input, which counts as a tap of its key. Any thread may call it.</summary>
    public void SendInput(InputKey key) => _inputQueue.Direct.OnStep(key);

    internal InputState InputFor(Widget widget) => _layers.FocusScope == Root || widget.IsInside(_layers.FocusScope) ? Input : InputState.Idle;

    private void HandleInput(InputMessage message)
    {
        switch (message.Action)
        {
            case InputAction.Down:
                HandleDown(message.Port, message.Key);
                break;
            case InputAction.Up:
                HandleUp(message.Port, message.Key);
                break;
            default:
                HandleStep(message.Port, message.Key, message.Time);
                break;
        }
    }

    private void HandleDown(InputPort port, InputKey key)
    {
        port.IsWaking = Care.NoteInput(Time.UnscaledTicks);
        if (!port.IsWaking && port.Held.Set(key, true))
            Input.Press(key);
    }

    private void HandleUp(InputPort port, InputKey key)
    {
        port.IsWaking = false;
        if (port.Held.Set(key, false))
            Input.Release(key);
        if (!Input.IsHeld(_repeat.Key))
            _repeat.Stop();
    }

    private void HandleStep(InputPort port, InputKey key, long time)
    {
        bool onlyWakes = Care.NoteInput(Time.UnscaledTicks) || port.IsWaking;
        port.IsWaking = false;
        if (onlyWakes)
            return;
        if (port.Held.Contains(key))
            _repeat.Start(key, Time.UnscaledTicks);
        Route(key, _acceleration.Note(key, time), isRepeat: false);
    }

    private void RepeatHeldKey()
    {
        long now = Time.UnscaledTicks;
        if (now < _repeat.Due)
            return;

        // The program has put the panel to sleep, and only a new press may wake it.
        if (Care.Presentation.Asleep)
        {
            _repeat.Stop();
            return;
        }
        try
        {
            Care.NoteInput(now);
            Route(_repeat.Key, _repeat.Take(now), isRepeat: true);
        }
        catch (Exception error)
        {
            Report(error);
        }
    }

    private void Route(InputKey key, double haste, bool isRepeat)
    {
        Input.Step(key);

        // Lists and scroll views need their sizes, which the key before may have changed.
        _holdingErrors = true;
        Settle();
        RaiseErrors();
        Input.Haste = haste;
        Input.IsRepeat = isRepeat;
        int viewChanges = Focus.ViewChanges;
        try
        {
            Focus.Route(key);
        }
        finally
        {
            // Otherwise the press that leaves a pause menu would also fire a shot.
            if (Focus.ViewChanges != viewChanges)
                Input.Spend(key);
            Input.Haste = 0;
            Input.IsRepeat = false;
        }
    }
}
