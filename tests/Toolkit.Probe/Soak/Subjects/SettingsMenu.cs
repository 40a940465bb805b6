using System.Net;
using Toolkit.Widgets;

namespace Toolkit.Probe;

/// <summary>A control for each of several kinds of stored value.</summary>
internal sealed class SettingsMenu
{
    private readonly StoredSettings _settings;
    private readonly Menu _menu = new("Settings");
    private readonly List<Func<object?>> _values = [];

    public SettingsMenu(StoredSettings settings, Container? parent)
    {
        _settings = settings;
        Add(new Toggle("Lamp"), false);
        Add(new Slider("Volume"), 0.3);
        Add(new NumberEditor("Target", -40, 300) { Step = 0.1 }, 21.5, onCommit: true);
        Add(new Choice("Mode", ["Off", "Eco", "Boost"]), 1);
        Add(new TimeEditor("Wake") { ShowSeconds = true }, new TimeOnly(6, 30));
        Add(new DateEditor("Away", default), new DateOnly(2028, 2, 29), onCommit: true);
        Add(new DurationEditor("Timer", TimeSpan.FromDays(3)), TimeSpan.FromMinutes(90));
        Add(new IPAddressEditor("Server"), IPAddress.Loopback, onCommit: true);
        Add(new TextEntry("Name") { Alphabet = "aZ9 \"\\<é°", MaxLength = 12 }, "a");
        parent?.Add(_menu);
    }

    /// <summary>Every setting in full, as text that can be compared and shown.</summary>
    public string Values => string.Join(" | ", _values.Select(value => value() is TimeOnly time ? time.ToTimeSpan() : value()));

    public void Destroy() => _menu.Destroy();

    private void Add<T>(ValueControl<T> control, T initial, bool onCommit = false)
    {
        Observable<T> setting = _settings.Get(control.Text, initial);
        _menu.Add(control.BindValue(setting, onCommit));
        _values.Add(() => setting.Value);
    }
}
