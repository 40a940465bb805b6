using System.Runtime.InteropServices;
using static Toolkit.Devices.EvdevAbi;

namespace Toolkit.Tests.Support;

/// <summary>An event device that is plugged in as <c>/dev/input/eventN</c>.</summary>
internal sealed class FakeEventDevice : FakeFile
{
    private readonly FakeKernel _kernel;
    private readonly string _name;

    public FakeEventDevice(FakeKernel kernel, int number, string name)
    {
        _kernel = kernel;
        _name = name;
        Path = $"/dev/input/event{number}";
        kernel.Devices[Path] = () => this;
        kernel.Files[$"/sys/class/input/event{number}/device/name"] = $"{name}\n";
    }

    public string Path { get; }

    public KeyCode[] Buttons { get; init; } = [];

    public RelativeAxis[] Relative { get; init; } = [];

    public Dictionary<AbsoluteAxis, AxisInfo> Absolute { get; } = [];

    public HashSet<KeyCode> Down { get; } = [];

    public bool IsGrabbed { get; set; }

    public void Key(KeyCode code, int value)
    {
        if (value == 0)
            Down.Remove(code);
        else
            Down.Add(code);
        Report(EventKind.EV_KEY, (ushort)code, value);
    }

    public void Tap(KeyCode code)
    {
        Key(code, 1);
        Key(code, 0);
    }

    public void Move(RelativeAxis axis, int by) => Report(EventKind.EV_REL, (ushort)axis, by);

    public void Move(AbsoluteAxis axis, params int[] positions) =>
        Array.ForEach(positions, position => Report(EventKind.EV_ABS, (ushort)axis, position));

    /// <summary>Loses whatever has not been read, as the kernel does when its queue is full.</summary>
    public void Overflow()
    {
        Waiting.Clear();
        Report(EventKind.EV_SYN, (ushort)SyncCode.SYN_DROPPED, 0);
    }

    public void Unplug()
    {
        IsGone = true;
        _kernel.Devices.Remove(Path);
    }

    public override int IoctlValue(uint request, int value)
    {
        if (value != 0 && IsGrabbed)
            return -Errno.Busy;
        IsGrabbed = value != 0;
        return 0;
    }

    public override int Ioctl(uint request, Span<byte> argument)
    {
        if (request == GetName)
            return Write(argument, $"{_name}\0");
        if (request == GetKeys)
            return Bitmap(argument, Down.Select(code => (int)code));
        if (request == GetCodes(EventKind.EV_KEY))
            return Bitmap(argument, Buttons.Select(code => (int)code));
        if (request == GetCodes(EventKind.EV_REL))
            return Bitmap(argument, Relative.Select(code => (int)code));
        if (request == GetCodes(EventKind.EV_ABS))
            return Bitmap(argument, Absolute.Keys.Select(code => (int)code));
        MemoryMarshal.Write(argument, Absolute.FirstOrDefault(axis => request == GetAxis(axis.Key)).Value);
        return Absolute.Count > 0 ? 0 : -Errno.Invalid;
    }

    private static int Bitmap(Span<byte> bitmap, IEnumerable<int> codes)
    {
        foreach (int code in codes)
            bitmap[code / 8] |= (byte)(1 << code % 8);
        return bitmap.Length;
    }

    private void Report(EventKind kind, ushort code, int value)
    {
        Queue(new Event { Type = kind, Code = code, Value = value });
        Queue(new Event { Type = EventKind.EV_SYN, Code = (ushort)SyncCode.SYN_REPORT });
    }
}
