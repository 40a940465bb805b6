namespace Toolkit.Core;

/// <summary>An input device that code works, for the tester and the simulator.</summary>
internal sealed class VirtualKeys : IInputSource
{
    private readonly Lock _gate = new();
    private KeySet _down;

    public event Action<InputKey>? Input;

    public event Action<InputKey, bool>? KeyChanged;

    public void Tap(InputKey key) => Input?.Invoke(key);

    public void Set(InputKey key, bool down)
    {
        lock (_gate)
        {
            if (!_down.Set(key, down))
                return;
            KeyChanged?.Invoke(key, down);
            if (down)
                Tap(key);
        }
    }
}
