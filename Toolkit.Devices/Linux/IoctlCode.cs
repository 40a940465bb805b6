namespace Toolkit.Devices;

/// <summary>The macros of <c>asm-generic/ioctl.h</c>, which x86 and ARM share.</summary>
internal static class IoctlCode
{
    private const uint ToKernel = 1;
    private const uint FromKernel = 2;

    public static uint Read(byte type, int number, int size) => Make(FromKernel, type, number, size);

    public static uint Write(byte type, int number, int size) => Make(ToKernel, type, number, size);

    public static uint ReadWrite(byte type, int number, int size) => Make(FromKernel | ToKernel, type, number, size);

    private static uint Make(uint direction, byte type, int number, int size) =>
        direction << 30 | (uint)size << 16 | (uint)type << 8 | (uint)number;
}
