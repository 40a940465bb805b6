using Toolkit.Core;
using Toolkit.Widgets;

namespace Toolkit.Probe;

/// <summary>A menu whose values are stored. The card fails and comes back, and the program restarts.</summary>
internal sealed class SettingsSubject : Subject, IDisposable
{
    private const string FileName = "settings.json";

    /// <summary>Just over the longest that a change may wait to be written.</summary>
    private static readonly TimeSpan LongestDelay = TimeSpan.FromSeconds(301);

    private readonly Deck<Action> _events;
    private StoredSettings _settings;
    private SettingsMenu _menu;
    private int _warnings;

    /// <summary>What the file held when it became unwritable, or null while it can be written.</summary>
    private string? _frozen;

    public SettingsSubject(Rig rig)
        : base(rig)
    {
        _events = new Deck<Action>(rig.Random, [.. Enumerable.Repeat(Edit, 12), Save, CutPower, Restart, BreakCard]);
        _settings = Open();
        _menu = new SettingsMenu(_settings, rig.Tester.Root);
    }

    public override TimeSpan LongestRest => TimeSpan.FromHours(4);

    /// <summary>The file is written under this name first. A folder there stops even root, whom permissions would not.</summary>
    private string Obstacle => Rig.PathOf($"{FileName}.tmp");

    public override void Disturb() => _events.Deal()();

    public override void Calm() => MendCard();

    public override void Finish() => Restart();

    public void Dispose() => _settings.Dispose();

    private StoredSettings Open() => new(Rig.PathOf(FileName), _ => _warnings++, Rig.Clock);

    private void Edit()
    {
        string before = _menu.Values;
        Rig.Tester.Press(InputKey.Next, InputKey.Submit);
        for (int fields = Rig.Random.Next(4); fields >= 0; fields--)
        {
            Rig.Tester.Turn(Rig.Random.Next(-5, 6), Rig.Seconds(0.02, 0.2));
            Rig.Tester.Press(Rig.OneIn(8) ? InputKey.Cancel : InputKey.Submit);
        }
        if (_menu.Values != before)
            Rig.Count("edits that changed a setting");
    }

    private void Save()
    {
        MendCard();
        SoakFailure.Unless(_settings.Save(), "Saving failed, though the file can be written.");
        ExpectStored(_menu.Values, "a save");
    }

    /// <summary>With no chance to save, the file must hold whatever was set five minutes before.</summary>
    private void CutPower()
    {
        Advance(LongestDelay);
        ExpectStored(_frozen ?? _menu.Values, _frozen is null ? "a power cut" : "a power cut with an unwritable file");
    }

    private void Restart()
    {
        MendCard();
        Edit();
        string before = _menu.Values;
        _settings.Dispose();
        _menu.Destroy();
        _settings = Open();
        _menu = new SettingsMenu(_settings, Rig.Tester.Root);
        SoakFailure.Unless(_menu.Values == before, $"After a restart the settings are {_menu.Values}, and not {before}.");
        Rig.Screen.Care.Wake();
        GlassCheck.IsFresh(Rig.Tester, "a restart");
        Rig.Count("settings right after a restart");
    }

    private void BreakCard()
    {
        Save();
        _frozen = _menu.Values;
        _warnings = 0;
        Directory.CreateDirectory(Obstacle);
        while (_menu.Values == _frozen)
            Edit();
        SoakFailure.Unless(!_settings.Save(), "Saving claims to have worked, though the file cannot be written.");
        SoakFailure.Unless(_warnings > 0, "An unwritable file gave no warning.");
        _warnings = 0;
        CutPower();
        SoakFailure.Unless(_warnings == 0, "An unwritable file was warned of again at a later try.");
    }

    /// <summary>Nothing asks for a write, so the failed one must be tried again by itself.</summary>
    private void MendCard()
    {
        if (_frozen is null)
            return;
        Directory.Delete(Obstacle);
        _frozen = null;
        Advance(LongestDelay);
        ExpectStored(_menu.Values, "the file became writable again");
    }

    private void ExpectStored(string expected, string after)
    {
        using StoredSettings reopened = Open();
        string stored = new SettingsMenu(reopened, parent: null).Values;
        SoakFailure.Unless(stored == expected, $"After {after} the stored settings are {stored}, and not {expected}.");
        SoakFailure.Unless(Rig.Folder.GetFiles().Length <= 1, $"After {after} there are stray files beside the settings.");
        Rig.Count($"settings right after {after}");
    }
}
