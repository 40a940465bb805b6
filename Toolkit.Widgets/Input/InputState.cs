namespace Toolkit.Widgets;

/// <summary>
/// The keys and the knob of all a screen's devices in the current frame, as Unity's <c>Input</c> has them.
/// A tap, however short, is down for one frame and comes up in the next. A press that opens or closes a page
/// or a modal overlay is spent on that, and does not show here.
/// </summary>
public sealed class InputState
{
    /// <summary>How many devices hold each key.</summary>
    private readonly Dictionary<InputKey, int> _holders = [];
    private KeySet _wentDown;
    private KeySet _cameUp;
    private KeySet _upInNextFrame;
    private KeySet _spent;

    internal InputState() { }

    /// <summary>The detents that knobs turned in this frame, with no acceleration. Clockwise is positive.</summary>
    public int KnobDelta { get; private set; }

    /// <summary>Whether the step being handled is the repeat of a held key. Ask from an input handler.</summary>
    public bool IsRepeat { get; internal set; }

    /// <summary>What a behaviour behind a modal overlay reads: no key is ever down.</summary>
    internal static InputState Idle { get; } = new();

    /// <summary>How hurried the step being handled is, from 0 to 1.</summary>
    internal double Haste { get; set; }

    /// <summary>Whether a key is down.</summary>
    public bool GetKey(InputKey key) => (_wentDown.Contains(key) || IsHeld(key)) && !_spent.Contains(key);

    /// <summary>Whether a key went down in this frame. The repeats of a held key do not count.</summary>
    public bool GetKeyDown(InputKey key) => _wentDown.Contains(key) && !_spent.Contains(key);

    /// <summary>Whether a key came up in this frame.</summary>
    public bool GetKeyUp(InputKey key) => _cameUp.Contains(key) && !_spent.Contains(key);

    /// <summary>1 or -1 while one of an axis's keys is down, and 0 for neither or both. It is not smoothed.</summary>
    public float GetAxis(Axis axis) =>
        axis switch
        {
            Axis.Horizontal => Level(InputKey.Right) - Level(InputKey.Left),
            Axis.Vertical => Level(InputKey.Up) - Level(InputKey.Down),
            _ => throw new ArgumentOutOfRangeException(nameof(axis), $"There is no axis {axis}. Use Horizontal or Vertical."),
        };

    /// <summary>
    /// How many places the step being handled should move a number or a list. Ask from an input handler.
    /// It is 1 for a slow turn or a tap, and grows through 2, 5, 10, 20... for a fast turn or a held key.
    /// </summary>
    /// <param name="range">The places from one end to the other. The result is at most a twentieth of it, or 1.</param>
    public int GetStride(double range) => Acceleration.Stride(Haste, range);

    internal bool IsHeld(InputKey key) => _holders.GetValueOrDefault(key) > 0;

    internal void BeginFrame()
    {
        _cameUp = _upInNextFrame;
        _upInNextFrame = default;
        _wentDown = default;
        KnobDelta = 0;
    }

    internal void Press(InputKey key)
    {
        int holders = _holders.GetValueOrDefault(key);
        _holders[key] = holders + 1;
        if (holders > 0)
            return;
        _spent.Set(key, false);
        _wentDown.Set(key, true);
        _upInNextFrame.Set(key, false);
    }

    internal void Release(InputKey key)
    {
        if (--_holders[key] > 0)
            return;
        if (_wentDown.Contains(key))
            _upInNextFrame.Set(key, true);
        else
            _cameUp.Set(key, true);
    }

    /// <summary>Hides a key until it is next pressed.</summary>
    internal void Spend(InputKey key) => _spent.Set(key, true);

    /// <summary>Counts a step, which is a tap unless its key is held.</summary>
    internal void Step(InputKey key)
    {
        if (key is InputKey.Next or InputKey.Previous)
            KnobDelta += key.ListStep();
        Press(key);
        Release(key);
    }

    private int Level(InputKey key) => GetKey(key) ? 1 : 0;
}
