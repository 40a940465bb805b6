using Toolkit.Core;
using static Toolkit.Devices.EvdevAbi;

namespace Toolkit.Devices;

/// <summary>Turns the positions of an absolute axis into keys.</summary>
internal interface IAxisControl
{
    void Move(int position);

    void LetGo();
}

/// <summary>One direction of a stick or a hat, as a pair of keys.</summary>
internal sealed class StickAxis(HeldKeys keys, AxisInfo range, InputKey low, InputKey high) : IAxisControl
{
    // Shares of the way from the middle to an end. The gap keeps a trembling thumb from pressing again and again.
    private const double PressAt = 0.5;
    private const double ReleaseAt = 0.3;

    private InputKey? _held;

    public void Move(int position)
    {
        double reach = ((double)range.Maximum - range.Minimum) / 2;
        double tilt = (position - (range.Minimum + reach)) / reach;
        InputKey towards = tilt < 0 ? low : high;
        if (towards == _held && Math.Abs(tilt) >= ReleaseAt)
            return;
        LetGo();
        if (Math.Abs(tilt) >= PressAt)
        {
            _held = towards;
            keys.Press(towards);
        }
    }

    public void LetGo()
    {
        if (_held is not { } key)
            return;
        _held = null;
        keys.Release(key);
    }
}

/// <summary>The kernel's rotary encoder in its absolute mode, where <c>rollover</c> takes it from its maximum less one to 0.</summary>
internal sealed class DialAxis(AxisInfo range, Action<long> turn) : IAxisControl
{
    private int _position = range.Value;

    public void Move(int position)
    {
        long circle = (long)range.Maximum - range.Minimum;
        long moved = (long)position - _position;
        _position = position;
        turn(2 * Math.Abs(moved) > circle ? moved - Math.Sign(moved) * circle : moved);
    }

    public void LetGo() { }
}
