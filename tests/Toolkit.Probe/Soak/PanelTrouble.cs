using Toolkit.Core;

namespace Toolkit.Probe;

/// <summary>What befalls every subject: input, jumps of the wall clock, bus faults and silent power losses.</summary>
internal sealed class PanelTrouble
{
    /// <summary>Just over the driver's longest pause between tries.</summary>
    private static readonly TimeSpan Reconnection = TimeSpan.FromSeconds(2.1);

    /// <summary>Just over the period of the refresh, which is all that mends a silent loss.</summary>
    private static readonly TimeSpan Refresh = TimeSpan.FromSeconds(61);

    private static readonly InputKey[] Keys = Enum.GetValues<InputKey>();

    private readonly Rig _rig;
    private readonly Subject _subject;
    private readonly Deck<Action> _events;

    public PanelTrouble(Rig rig, Subject subject)
    {
        _rig = rig;
        _subject = subject;
        _events = new Deck<Action>(
            rig.Random,
            [.. Enumerable.Repeat(Press, 9), Turn, Hold, Hold, Wait, Wait, JumpClock, PullCable, PullCable, WiggleCable, CutPower]
        );
    }

    public int Recoveries { get; private set; }

    public void Strike() => _events.Deal()();

    private InputKey AnyKey() => Keys[_rig.Random.Next(Keys.Length)];

    private void Press()
    {
        _rig.Tester.Press(AnyKey());
        _subject.Advance(_rig.Seconds(0, 4));
    }

    private void Turn()
    {
        InputKey way = _rig.OneIn(2) ? InputKey.Next : InputKey.Previous;
        for (int detents = _rig.Random.Next(20); detents >= 0; detents--)
        {
            _rig.Tester.Press(way);
            _subject.Advance(_rig.Seconds(0.01, 0.15));
        }
    }

    /// <summary>Two keys overlap, and now and then one is held until it counts as stuck.</summary>
    private void Hold()
    {
        InputKey first = AnyKey();
        InputKey second = AnyKey();
        _rig.Tester.KeyDown(first);
        _subject.Advance(_rig.OneIn(100) ? _rig.Seconds(61, 90) : _rig.Seconds(0, 2));
        _rig.Tester.KeyDown(second);
        _subject.Advance(_rig.Seconds(0, 1));
        _rig.Tester.KeyUp(first);
        _subject.Advance(_rig.Seconds(0, 1));
        _rig.Tester.KeyUp(second);
        _rig.Count("held keys");
    }

    private void Wait() => _subject.Advance(_rig.Seconds(0, 200));

    /// <summary>A board with no battery starts in 1970, and a bad time server can say anything.</summary>
    private void JumpClock()
    {
        _rig.Tester.SetWallClock(
            _rig.OneIn(10)
                ? DateTimeOffset.UnixEpoch.AddYears(_rig.Random.Next(4) * 70)
                : _rig.Clock.GetUtcNow().AddHours(_rig.Random.Next(-1000, 1000))
        );
        _rig.Count("jumps of the wall clock");
        Wait();
    }

    private void PullCable()
    {
        // A panel that is asleep sends nothing, so it would not notice the cable.
        using IDisposable awake = _rig.Screen.Care.KeepAwake();
        _rig.Tester.Emulator.IsConnected = false;
        _subject.Advance(_rig.Seconds(26, 86));
        Reconnect("a pulled cable", Reconnection);
    }

    /// <summary>A break in which nothing is sent goes unnoticed, and is then a silent power loss.</summary>
    private void WiggleCable()
    {
        using IDisposable awake = _rig.Screen.Care.KeepAwake();
        for (int breaks = 0; breaks < 8; breaks++)
        {
            _rig.Tester.Emulator.IsConnected = _rig.OneIn(2);
            _rig.Tester.Press(AnyKey());
            _subject.Advance(_rig.Seconds(0, 0.3));
        }
        Reconnect("a loose cable", Refresh);
    }

    private void Reconnect(string fault, TimeSpan allowed)
    {
        _rig.Tester.Emulator.IsConnected = true;
        _subject.Advance(allowed);
        CheckRecovery(fault);
    }

    private void CutPower()
    {
        _rig.Tester.Emulator.PowerCycle();
        _subject.Advance(Refresh);
        CheckRecovery("a silent power loss");
    }

    private void CheckRecovery(string fault)
    {
        // It may have gone to sleep, by itself or by a button that the random input found.
        _rig.Screen.Care.Wake();
        GlassCheck.IsFresh(_rig.Tester, fault);
        _rig.Count($"recoveries from {fault}");
        Recoveries++;
    }
}
