using Toolkit.Core;
using static Toolkit.Devices.EvdevAbi;

namespace Toolkit.Devices;

/// <summary>Turns the events of one open device into keys, by what the device says that it has.</summary>
internal sealed class EventDecoder
{
    /// <summary>No hand makes more detents in one event, and a faulty device must not hold up the thread.</summary>
    private const int MostDetents = 256;

    private readonly Kernel _kernel;
    private readonly int _descriptor;
    private readonly KeyMap _map;
    private readonly HeldKeys _keys;
    private readonly Dictionary<int, InputKey> _down = [];
    private readonly Dictionary<AbsoluteAxis, IAxisControl> _axes = [];
    private readonly bool _isMouse;
    private bool _lostEvents;

    public EventDecoder(Kernel kernel, int descriptor, KeyMap map, HeldKeys keys)
    {
        _kernel = kernel;
        _descriptor = descriptor;
        _map = map;
        _keys = keys;
        int[] moving = Codes(EventKind.EV_REL);
        _isMouse = moving.Contains((int)RelativeAxis.REL_X) && moving.Contains((int)RelativeAxis.REL_Y);
        FindAxes();
    }

    public void Decode(in Event happened)
    {
        switch (happened.Type)
        {
            case EventKind.EV_SYN:
                Synchronise((SyncCode)happened.Code);
                break;
            case EventKind.EV_KEY when !_lostEvents:
                Key(happened.Code, happened.Value);
                break;
            case EventKind.EV_REL:
                Turn(Detents((RelativeAxis)happened.Code, happened.Value));
                break;
            case EventKind.EV_ABS when !_lostEvents:
                _axes.GetValueOrDefault((AbsoluteAxis)happened.Code)?.Move(happened.Value);
                break;
        }
    }

    public void LetGo()
    {
        foreach (int code in _down.Keys.ToArray())
            Key(code, Released);
        foreach (IAxisControl axis in _axes.Values)
            axis.LetGo();
    }

    private int[] Codes(EventKind kind)
    {
        byte[] bitmap = new byte[BitmapSize];
        _kernel.Ioctl(_descriptor, GetCodes(kind), bitmap);
        return [.. Enumerable.Range(0, 8 * BitmapSize).Where(code => Has(bitmap, code))];
    }

    // Touch screens and accelerometers have an X and a Y too, so only a gamepad's or a joystick's make a stick.
    private void FindAxes()
    {
        int[] buttons = Codes(EventKind.EV_KEY);
        if (buttons.Length == 0 && Codes(EventKind.EV_ABS) is [int only] && Ask((AbsoluteAxis)only) is { } dial)
        {
            _axes[(AbsoluteAxis)only] = new DialAxis(dial, Turn);
            return;
        }
        var hat = new AxisInfo { Minimum = -1, Maximum = 1 };
        AddStick(AbsoluteAxis.ABS_HAT0X, InputKey.Left, InputKey.Right, hat);
        AddStick(AbsoluteAxis.ABS_HAT0Y, InputKey.Up, InputKey.Down, hat);
        if (buttons.Contains((int)KeyCode.BTN_SOUTH) || buttons.Contains((int)KeyCode.BTN_TRIGGER))
        {
            AddStick(AbsoluteAxis.ABS_X, InputKey.Left, InputKey.Right);
            AddStick(AbsoluteAxis.ABS_Y, InputKey.Up, InputKey.Down);
        }
    }

    private void AddStick(AbsoluteAxis axis, InputKey low, InputKey high, AxisInfo? usual = null)
    {
        if ((Ask(axis) ?? usual) is { } range)
            _axes[axis] = new StickAxis(_keys, range, low, high);
    }

    private AxisInfo? Ask(AbsoluteAxis axis)
    {
        AxisInfo info = default;
        return _kernel.Ioctl(_descriptor, GetAxis(axis), ref info) >= 0 && info.Maximum > info.Minimum ? info : null;
    }

    private void Key(int code, int value)
    {
        if (value == Released && _down.Remove(code, out InputKey held))
            _keys.Release(held);
        else if (value == Pressed && _map.Find(code) is { } key && _down.TryAdd(code, key))
            _keys.Press(key);
    }

    /// <summary>A knob may be put on any axis. Of a mouse only the wheel counts, and rolling it down goes down a list.</summary>
    private long Detents(RelativeAxis axis, long value) =>
        axis switch
        {
            RelativeAxis.REL_WHEEL_HI_RES or RelativeAxis.REL_HWHEEL_HI_RES => 0,
            RelativeAxis.REL_WHEEL when _isMouse => -value,
            RelativeAxis.REL_DIAL => value,
            _ => _isMouse ? 0 : value,
        };

    private void Turn(long detents)
    {
        for (long left = Math.Min(Math.Abs(detents), MostDetents); left > 0; left--)
            _keys.Step(detents > 0 ? InputKey.Next : InputKey.Previous);
    }

    // After its queue overflows, the kernel wants the rest of that report ignored, and the state asked for again.
    private void Synchronise(SyncCode code)
    {
        if (code == SyncCode.SYN_DROPPED)
            _lostEvents = true;
        if (code != SyncCode.SYN_REPORT || !_lostEvents)
            return;
        _lostEvents = false;
        byte[] stillDown = new byte[BitmapSize];
        _kernel.Ioctl(_descriptor, GetKeys, stillDown);
        foreach (int released in _down.Keys.Where(key => !Has(stillDown, key)).ToArray())
            Key(released, Released);
        foreach ((AbsoluteAxis axis, IAxisControl control) in _axes)
            control.Move(Ask(axis)?.Value ?? 0);
    }
}
