namespace Toolkit.Widgets;

/// <summary>What a screen knows of one device.</summary>
internal sealed class InputPort(InputQueue queue)
{
    private KeySet _queued;
    private KeySet _held;

    /// <summary>The keys that are down, as of the last message into the queue.</summary>
    public ref KeySet Queued => ref _queued;

    /// <summary>The keys that count in the screen's <see cref="InputState"/>.</summary>
    public ref KeySet Held => ref _held;

    /// <summary>Whether a press has woken the panel, and its step, which must do nothing, is still to come.</summary>
    public bool IsWaking { get; set; }

    public void OnStep(InputKey key) => queue.Add(this, InputAction.Step, key);

    public void OnKeyChanged(InputKey key, bool down) => queue.Add(this, down ? InputAction.Down : InputAction.Up, key);
}
