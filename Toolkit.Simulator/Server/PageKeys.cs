using System.Text.Json;

namespace Toolkit.Simulator;

/// <summary>The keys of one browser tab, which work every panel. It knows which are down, since a tab can close while they are.</summary>
internal sealed class PageKeys(Session session)
{
    private readonly HashSet<InputKey> _down = [];

    /// <summary>Obeys a tap, a press or a release. False for any other message.</summary>
    public bool Obey(string type, JsonElement value)
    {
        if (type is not ("key" or "down" or "up") || !Enum.GetNames<InputKey>().Contains(value.GetString()))
            return false;
        InputKey key = Enum.Parse<InputKey>(value.GetString()!);

        // On a hurried clock the briefest press would be a long hold, so it is taken as a tap.
        if (type == "up")
        {
            Set(key, down: false);
        }
        else if (type == "down" && session.Speed == 1 && !_down.Contains(key))
        {
            Set(key, down: true);
        }
        else
        {
            foreach (SimulatedPanel panel in session.Panels)
                panel.Keys.Tap(key);
        }
        return true;
    }

    public void LetGo()
    {
        foreach (InputKey key in _down.ToArray())
            Set(key, down: false);
    }

    private void Set(InputKey key, bool down)
    {
        if (!(down ? _down.Add(key) : _down.Remove(key)))
            return;
        foreach (SimulatedPanel panel in session.Panels)
            panel.Keys.Set(key, down);
    }
}
