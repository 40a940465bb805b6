using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>Joins controls that stand for one key, such as Enter and Space: it is down until the last lets go.</summary>
internal sealed class HeldKeys(KeyEvents events)
{
    private readonly Dictionary<InputKey, int> _holders = [];

    /// <summary>Set when the device is disposed, which a handler may do in the middle of a read.</summary>
    public bool IsMuted { get; set; }

    public void Step(InputKey key)
    {
        if (!IsMuted)
            events.Step(key);
    }

    public void Press(InputKey key)
    {
        if (IsMuted)
            return;
        int holders = _holders.GetValueOrDefault(key);
        _holders[key] = holders + 1;
        if (holders == 0)
            events.Change(key, down: true);
        Step(key);
    }

    public void Release(InputKey key)
    {
        if (_holders.GetValueOrDefault(key) > 0 && --_holders[key] == 0)
            events.Change(key, down: false);
    }
}
