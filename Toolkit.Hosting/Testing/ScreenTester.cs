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
        Screen.Care.NoteInputDevice();
        foreach (InputKey key in keys)
        {
            Screen.SendInput(key);
            Step();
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
