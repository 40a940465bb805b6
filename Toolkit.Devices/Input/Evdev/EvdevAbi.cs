namespace Toolkit.Devices;

/// <summary>The event interface, from <c>linux/input.h</c> and <c>linux/input-event-codes.h</c>.</summary>
internal static unsafe class EvdevAbi
{
    /// <summary>Bytes for a bit for each key, and so for each code of any kind of event.</summary>
    public const int BitmapSize = ((int)KeyCode.KEY_MAX + 1) / 8;

    public const int NameSize = 256;

    /// <summary>The values of a key's event. The kernel's own repeats have 2.</summary>
    public const int Released = 0;
    public const int Pressed = 1;

    public static readonly uint GetName = IoctlCode.Read(Type, 0x06, NameSize);
    public static readonly uint GetKeys = IoctlCode.Read(Type, 0x18, BitmapSize);
    public static readonly uint Grab = IoctlCode.Write(Type, 0x90, sizeof(int));

    private const byte Type = (byte)'E';

    public static uint GetCodes(EventKind kind) => IoctlCode.Read(Type, 0x20 + (int)kind, BitmapSize);

    public static uint GetAxis(AbsoluteAxis axis) => IoctlCode.Read(Type, 0x40 + (int)axis, sizeof(AxisInfo));

    public static bool Has(ReadOnlySpan<byte> bitmap, int code) => code / 8 < bitmap.Length && (bitmap[code / 8] >> code % 8 & 1) != 0;

#pragma warning disable CS0649 // The kernel writes these fields.

    /// <summary>
    /// <c>struct input_event</c>. Its time is two C longs, even where <c>time_t</c> has 64 bits, so it is 16 bytes on 32-bit ARM.
    /// </summary>
    public struct Event
    {
        public nint Seconds;
        public nint Microseconds;
        public EventKind Type;
        public ushort Code;
        public int Value;
    }

    /// <summary><c>struct input_absinfo</c></summary>
    public struct AxisInfo
    {
        public int Value;
        public int Minimum;
        public int Maximum;
        public int Fuzz;
        public int Flat;
        public int Resolution;
    }

#pragma warning restore CS0649
}
