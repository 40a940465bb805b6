using System.Runtime.CompilerServices;

namespace Toolkit.Devices;

/// <summary>
/// Version 2 of the GPIO character device, from <c>linux/gpio.h</c>. Every field has a fixed width and falls on a
/// multiple of it, so the layouts are the same on 32 and 64 bits.
/// </summary>
internal static unsafe class GpioAbi
{
    public const int NameSize = 32;
    public const int MostLines = 64;

    /// <summary>The most edges that the kernel will hold for a request. Its default is only 16 a line.</summary>
    public const int LargestEventBuffer = 16 * MostLines;

    public const uint OutputValuesAttribute = 2;
    public const uint RisingEdge = 1;

    public static readonly uint GetChipInfo = IoctlCode.Read(Type, 0x01, sizeof(ChipInfo));
    public static readonly uint GetLineInfo = IoctlCode.ReadWrite(Type, 0x05, sizeof(LineInfo));
    public static readonly uint GetLine = IoctlCode.ReadWrite(Type, 0x07, sizeof(LineRequest));
    public static readonly uint GetValues = IoctlCode.ReadWrite(Type, 0x0E, sizeof(LineValues));
    public static readonly uint SetValues = IoctlCode.ReadWrite(Type, 0x0F, sizeof(LineValues));

    private const byte Type = 0xB4;
    private const int MostAttributes = 10;

    [Flags]
    public enum LineFlags : ulong
    {
        Used = 1 << 0,
        Input = 1 << 2,
        Output = 1 << 3,
        EdgeRising = 1 << 4,
        EdgeFalling = 1 << 5,
        PullUp = 1 << 8,
        PullDown = 1 << 9,
    }

#pragma warning disable CS0649 // The kernel writes these fields, or wants them zero.

    /// <summary><c>struct gpiochip_info</c></summary>
    public struct ChipInfo
    {
        public Name Name;
        public Name Label;
        public uint Lines;
    }

    /// <summary><c>struct gpio_v2_line_values</c>, whose bits are in the order of the request's lines.</summary>
    public struct LineValues
    {
        public ulong Bits;
        public ulong Mask;
    }

    /// <summary><c>struct gpio_v2_line_attribute</c></summary>
    public struct LineAttribute
    {
        public uint Id;
        public uint Padding;
        public ulong Values;
    }

    /// <summary><c>struct gpio_v2_line_config_attribute</c></summary>
    public struct ConfigAttribute
    {
        public LineAttribute Attr;
        public ulong Mask;
    }

    /// <summary><c>struct gpio_v2_line_config</c></summary>
    public struct LineConfig
    {
        public LineFlags Flags;
        public uint NumAttrs;
        public fixed uint Padding[5];
        public ConfigAttributes Attrs;
    }

    /// <summary><c>struct gpio_v2_line_request</c></summary>
    public struct LineRequest
    {
        public Offsets Offsets;
        public Name Consumer;
        public LineConfig Config;
        public uint NumLines;
        public uint EventBufferSize;
        public fixed uint Padding[5];
        public int Fd;
    }

    /// <summary><c>struct gpio_v2_line_info</c></summary>
    public struct LineInfo
    {
        public Name Name;
        public Name Consumer;
        public uint Offset;
        public uint NumAttrs;
        public LineFlags Flags;
        public LineAttributes Attrs;
        public fixed uint Padding[4];
    }

    /// <summary><c>struct gpio_v2_line_event</c></summary>
    public struct LineEvent
    {
        public ulong TimestampNs;
        public uint Id;
        public uint Offset;
        public uint Seqno;
        public uint LineSeqno;
        public fixed uint Padding[6];
    }

#pragma warning restore CS0649

    [InlineArray(NameSize)]
    public struct Name
    {
        private byte _first;
    }

    [InlineArray(MostLines)]
    public struct Offsets
    {
        private uint _first;
    }

    [InlineArray(MostAttributes)]
    public struct ConfigAttributes
    {
        private ConfigAttribute _first;
    }

    [InlineArray(MostAttributes)]
    public struct LineAttributes
    {
        private LineAttribute _first;
    }
}
