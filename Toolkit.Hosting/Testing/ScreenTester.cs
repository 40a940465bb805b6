using System.Runtime.ExceptionServices;

namespace Toolkit.Hosting;

/// <summary>
/// Runs a screen for a test: on the calling thread, on a fake clock, through the real driver into an <see cref="Devices.Emulator"/>.
/// An exception that the screen would contain is thrown from the call in which it happened.
/// </summary>
public sealed class ScreenTester : IDisposable
{
    /// <summary>Real time, for a polled source that blocks. One that takes longer is treated as hanging.</summary>
    private static readonly TimeSpan LongestRead = TimeSpan.FromSeconds(3);

    private readonly VirtualClock _clock = new();
    private VirtualKeys? _keys;
    private Exception? _error;

    /// <summary>Creates a tester for a built-in module.</summary>
    /// <param name="module">The module's name.</param>
    /// <param name="options">
    /// The options, of which the clock and threading are replaced. Burn-in care is off unless they set it, so that pixels stay put.
    /// </param>
    public ScreenTester(string module, DisplayAppOptions? options = null)
        : this(OledModule.FromName(module), options) { }

    /// <summary>Creates a tester for any module.</summary>
    /// <param name="module">The module.</param>
    /// <param name="options">
    /// The options, of which the clock and threading are replaced. Burn-in care is off unless they set it, so that pixels stay put.
    /// </param>
    public ScreenTester(OledModule module, DisplayAppOptions? options = null)
    {
        options = (options ?? new()) with { Care = options?.ChosenCare ?? CarePolicy.Off, Clock = _clock, Synchronous = true, HandleSignals = false };
        ScreenOptions screenOptions = options.ForScreen();
        Emulator = new Emulator(module);
        Display = OledDisplay.Open(module, Emulator, options);
        Screen = new Screen(Display, screenOptions);
        Screen.Error += error => _error ??= error.Exception;
    }

    /// <summary>The top of the widget tree.</summary>
    public Column Root => Screen.Root;

    /// <summary>The screen under test.</summary>
    public Screen Screen { get; }

    /// <summary>The display that it draws to.</summary>
    public OledDisplay Display { get; }

    /// <summary>The panel, for its state, its bus cost and its cable.</summary>
    public Emulator Emulator { get; }

    /// <summary>The fake clock, to give to the code under test. It starts at 10:09:30 UTC on 1 January 2026.</summary>
    public TimeProvider Clock => _clock;

    /// <summary>Whether contained exceptions are thrown. Turn it off to test that a screen survives them.</summary>
    public bool ThrowErrors { get; set; } = true;

    /// <summary>Moves time on, and runs every frame that falls due.</summary>
    public void Advance(TimeSpan time)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(time, TimeSpan.Zero);
        for (TimeSpan wait = Step(); time > TimeSpan.Zero; wait = Step())
        {
            wait = wait == Timeout.InfiniteTimeSpan || wait > time ? time : wait;
            _clock.Advance(wait);
            time -= wait;
        }
    }

    /// <summary>
    /// Sends input as a device would, with a frame after each key. No time passes, so follow it with <see cref="Advance"/> to finish a transition.
    /// </summary>
    public void Press(params ReadOnlySpan<InputKey> keys)
    {
        VirtualKeys device = Keys();
        foreach (InputKey key in keys)
        {
            device.Tap(key);
            Step();
        }
    }

    /// <summary>Pushes a key down, and runs a frame. It stays down, and repeats, until <see cref="KeyUp"/>.</summary>
    public void KeyDown(InputKey key)
    {
        Keys().Set(key, down: true);
        Step();
    }

    /// <summary>Lets a key go, and runs a frame.</summary>
    public void KeyUp(InputKey key)
    {
        Keys().Set(key, down: false);
        Step();
    }

    /// <summary>Holds a key down while time moves on, then lets it go.</summary>
    public void Hold(InputKey key, TimeSpan time)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(time, TimeSpan.Zero);
        KeyDown(key);
        Advance(time);
        KeyUp(key);
    }

    /// <summary>Turns a knob at a steady speed.</summary>
    /// <param name="detents">How far: positive is clockwise.</param>
    /// <param name="interval">The time after each detent. Under 100 ms is a fast turn, which accelerates.</param>
    public void Turn(int detents, TimeSpan interval)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(interval, TimeSpan.Zero);
        for (long left = Math.Abs((long)detents); left > 0; left--)
        {
            Press(detents > 0 ? InputKey.Next : InputKey.Previous);
            Advance(interval);
        }
    }

    /// <summary>Makes the wall clock jump, while monotonic time stands still.</summary>
    public void SetWallClock(DateTimeOffset now) => _clock.SetWallClock(now);

    /// <summary>Runs a frame, and gives what the glass then shows.</summary>
    public Surface Capture()
    {
        Step();
        return Emulator.Capture();
    }

    /// <summary>Destroys the screen and closes the display.</summary>
    public void Dispose()
    {
        Screen.Dispose();
        Display.Dispose();
    }

    // Added on first use, because the default care policy never dims a screen that has no input device.
    private VirtualKeys Keys()
    {
        if (_keys is null)
        {
            _keys = new VirtualKeys();
            Screen.AddInput(_keys);
        }
        return _keys;
    }

    private TimeSpan Step()
    {
        TimeSpan wait = Screen.Step();
        if (Screen.StartedReads.Count > 0)
        {
            Task.WaitAll([.. Screen.StartedReads], LongestRead);
            Screen.StartedReads.Clear();
            wait = Screen.Step();
        }
        (Exception? error, _error) = (_error, null);
        if (error is not null && ThrowErrors)
            ExceptionDispatchInfo.Throw(error);
        return wait;
    }
}
