using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>A device's two events. A handler that throws is logged, and stops neither the others nor the thread.</summary>
internal sealed class KeyEvents(string device, InputLog log)
{
    public event Action<InputKey>? Input;

    public event Action<InputKey, bool>? KeyChanged;

    public void Step(InputKey key)
    {
        foreach (Action<InputKey> handler in Delegate.EnumerateInvocationList(Input))
        {
            try
            {
                handler(key);
            }
            catch (Exception error)
            {
                log.HandlerThrew(device, error);
            }
        }
    }

    public void Change(InputKey key, bool down)
    {
        foreach (Action<InputKey, bool> handler in Delegate.EnumerateInvocationList(KeyChanged))
        {
            try
            {
                handler(key, down);
            }
            catch (Exception error)
            {
                log.HandlerThrew(device, error);
            }
        }
    }
}
