using System.Text;
using Microsoft.Win32.SafeHandles;
using static Toolkit.Devices.FrameBufferAbi;

namespace Toolkit.Devices;

/// <summary>An open <c>/dev/fbN</c>. Each member may throw <see cref="DisplayException"/>.</summary>
/// <remarks>It is written to, not mapped: every driver then updates its panel at once, and an error can be reported.</remarks>
internal sealed class FrameBufferDevice : IDisposable
{
    /// <summary>The fbtft drivers of 1-bit glass. They offer 16 bits, and light whatever is not black.</summary>
    private static readonly string[] OneBitDrivers = ["fb_ssd1305", "fb_ssd1306", "fb_sh1106", "fb_pcd8544", "fb_tls8204", "fb_uc1701"];

    /// <summary>The DRM driver offers 32 bits for all of its chips, under one name.</summary>
    private static readonly string[] OneBitChips = ["ssd130", "ssd131", "sh110"];

    private readonly Kernel _kernel;
    private readonly int _number;
    private readonly int _descriptor;
    private readonly SafeFileHandle _file;

    public FrameBufferDevice(Kernel kernel, int number)
    {
        _kernel = kernel;
        _number = number;
        if (!kernel.IsLinux)
            throw new DisplayException("Only Linux has frame buffers. Use the bus sim or terminal here.");
        _descriptor = Checked(kernel.Open(Path, Libc.ReadWrite));
        _file = new SafeFileHandle(_descriptor, ownsHandle: false);
    }

    public string Path => $"/dev/fb{_number}";

    public FrameBufferFormat ReadFormat()
    {
        VariableInfo mode = default;
        FixedInfo device = default;
        Checked(_kernel.Ioctl(_descriptor, GetVariableInfo, ref mode));
        Checked(_kernel.Ioctl(_descriptor, GetFixedInfo, ref device));
        return new FrameBufferFormat(Path, mode, device);
    }

    /// <summary>Whether the glass behind it has no grays, whatever depth the driver offers.</summary>
    public bool HasOneBitGlass(FrameBufferFormat format)
    {
        string chip = Encoding.ASCII.GetString(_kernel.ReadFile($"/sys/class/graphics/fb{_number}/device/modalias") ?? []);
        return format.IsOneBit || OneBitDrivers.Contains(format.Driver) || OneBitChips.Any(chip.Contains);
    }

    public void Write(ReadOnlySpan<byte> bytes, long position)
    {
        try
        {
            RandomAccess.Write(_file, bytes, position);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new DisplayException($"Writing to {Path} failed ({error.Message.TrimEnd('.')}). See 'dmesg', and check the wiring.", error);
        }
    }

    /// <summary>Turns the panel or its backlight off or on. Not every driver can, so a refusal is no error.</summary>
    public void SetBlank(bool blank) => _kernel.IoctlValue(_descriptor, Blank, blank ? PowerDown : Unblank);

    public void Dispose()
    {
        _file.Dispose();
        _kernel.Close(_descriptor);
    }

    private int Checked(int result) => result >= 0 ? result : throw new DisplayException(Explain(-result));

    private string Explain(int error) =>
        error switch
        {
            Errno.NoEntry or Errno.NoDevice or Errno.NoAddress =>
                $"{Path} does not exist. Run 'cat /proc/fb' to list the frame buffers, and check the panel's device-tree overlay.",
            Errno.Denied or Errno.NotPermitted => $"No permission to open {Path}. Run 'sudo usermod -aG video $USER' and log in again.",
            Errno.Busy => $"{Path} is busy. Run 'sudo fuser -v {Path}' to see which program holds it, and stop that.",
            Errno.WrongKindOfDevice => $"{Path} is not a frame buffer. Run 'cat /proc/fb' to list them.",
            _ => $"{Path} cannot be used ({Errno.Describe(error)}). See 'dmesg' for the driver's reason.",
        };
}
