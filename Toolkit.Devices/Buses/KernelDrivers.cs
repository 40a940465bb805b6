namespace Toolkit.Devices;

/// <summary>Asks sysfs whether a kernel driver holds a panel. The I2C device file lets a second writer through with no error.</summary>
internal sealed class KernelDrivers(string sysfs)
{
    public static KernelDrivers System { get; } = new("/sys");

    /// <summary>The cause and the next step when a driver holds the address, or else null.</summary>
    public string? OnI2c(int bus, int address) =>
        Explain($"i2c/devices/{bus}-{address:x4}", $"address 0x{address:x2} on /dev/i2c-{bus}");

    /// <summary>The same for a chip select, which then has no spidev file.</summary>
    public string? OnSpi(int bus, int select) => Explain($"spi/devices/spi{bus}.{select}", $"SPI device {bus}.{select}");

    private string? Explain(string device, string where)
    {
        string folder = Path.Combine(sysfs, "bus", device);
        try
        {
            var link = new DirectoryInfo(Path.Combine(folder, "driver"));
            if (!Path.Exists(link.FullName))
                return null;
            string? driver = Path.GetFileName(link.LinkTarget);
            if (driver == "spidev")
                return null;
            return $"{(driver is null ? "A kernel driver" : $"The kernel driver {driver}")} holds {where}. "
                + $"Draw through it with the bus {FrameBufferOf(folder)}, or remove its device-tree overlay.";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A container may hide sysfs, and that must not keep the panel dark.
            return null;
        }
    }

    private static string FrameBufferOf(string device)
    {
        var graphics = new DirectoryInfo(Path.Combine(device, "graphics"));
        return graphics.Exists && graphics.GetDirectories("fb*") is [var first, ..]
            ? $"fb:{first.Name[2..]}"
            : "fb:N (/proc/fb lists them)";
    }
}
