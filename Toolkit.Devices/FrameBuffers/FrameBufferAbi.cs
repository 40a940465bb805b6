using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Toolkit.Devices;

/// <summary>The parts of <c>linux/fb.h</c> that drawing needs.</summary>
internal static class FrameBufferAbi
{
    public const uint GetVariableInfo = 0x4600;
    public const uint GetFixedInfo = 0x4602;
    public const uint Blank = 0x4611;

    public const int Unblank = 0;
    public const int PowerDown = 4;
    public const uint PackedPixels = 0;

    public enum Visual : uint
    {
        OneIsBlack = 0,
        OneIsWhite = 1,
        TrueColor = 2,
        Palette = 3,
        DirectColor = 4,
        FixedPalette = 5,
    }

    /// <summary><c>struct fb_bitfield</c>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public readonly record struct Channel(uint Offset, uint Length, uint IsReversed = 0);

    /// <summary><c>struct fb_var_screeninfo</c>, which goes on with timings.</summary>
    [StructLayout(LayoutKind.Sequential, Size = 160)]
    public struct VariableInfo
    {
        public uint Width;
        public uint Height;
        public uint VirtualWidth;
        public uint VirtualHeight;
        public uint Left;
        public uint Top;
        public uint BitsPerPixel;
        public uint Grayscale;
        public Channel Red;
        public Channel Green;
        public Channel Blue;
        public Channel Alpha;
    }

    /// <summary><c>struct fb_fix_screeninfo</c>. Its two addresses make it 68 bytes on 32-bit ARM, and 80 on 64 bits.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct FixedInfo
    {
        public Name Id;
        public nuint Memory;
        public uint MemoryLength;
        public uint Type;
        public uint Interleave;
        public Visual Visual;
        public ushort PanStepX;
        public ushort PanStepY;
        public ushort WrapStepY;
        public uint LineLength;
        public nuint Registers;
        public uint RegistersLength;
        public uint Accelerator;
        public ushort Capabilities;
        public ushort Reserved1;
        public ushort Reserved2;
    }

    [InlineArray(16)]
    public struct Name
    {
        private byte _first;
    }
}
