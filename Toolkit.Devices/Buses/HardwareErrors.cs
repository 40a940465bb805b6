using System.Device.I2c;
using System.Device.Spi;
using System.Text.RegularExpressions;
using static Toolkit.Devices.Errno;

namespace Toolkit.Devices;

/// <summary>Turns the bare errors of System.Device.Gpio into a cause and a next step.</summary>
internal static partial class HardwareErrors
{
    public static DisplayException I2c(Exception error, I2cConnectionSettings settings)
    {
        string node = $"/dev/i2c-{settings.BusId}",
            where = $"address 0x{settings.DeviceAddress:x2} on {node}";
        return new(
            Number(error) switch
            {
                _ when IsUnanswered(error) =>
                    $"Nothing answers at {where}. Check the wiring and power, and run 'oled detect --bus i2c:{settings.BusId}' or 'i2cdetect -y {settings.BusId}' to find the address.",
                TimedOut or Busy => $"The I2C bus is stuck at {where}. Check SDA and SCL for a short, and their pull-up resistors.",
                NotSupported or Invalid or MessageTooLong => $"The adapter of {node} refused a long write. Add max-write=32 to the bus string.",
                int number => Node(number, error, node, "I2C", "i2c"),
            },
            error
        );
    }

    public static bool IsUnanswered(Exception error) => Number(error) is NoAcknowledge or NoAddress or InputOutput;

    public static DisplayException Spi(Exception error, SpiConnectionSettings settings)
    {
        string node = $"/dev/spidev{settings.BusId}.{settings.ChipSelectLine}";
        return new(
            Number(error) switch
            {
                NoEntry when KernelDrivers.System.OnSpi(settings.BusId, settings.ChipSelectLine) is { } holder => holder,
                MessageTooLong => $"{node} refused a long write. Add max-write=N to the bus string, with N at most spidev's bufsiz.",
                int number => Node(number, error, node, "SPI", "spi"),
            },
            error
        );
    }

    private static string Node(int number, Exception error, string node, string bus, string group) =>
        number switch
        {
            NoEntry or NoDevice =>
                $"{node} does not exist. Enable {bus} (on a Raspberry Pi: 'sudo raspi-config nonint do_{group} 0') and check the bus number.",
            Denied or NotPermitted => $"No permission to open {node}. Run 'sudo usermod -aG {group} $USER' and log in again.",
            _ => $"Writing to {node} failed ({FirstLine(error)}). Check the wiring and power.",
        };

    public static string FirstLine(Exception error) => error.Message.Split('\n')[0].Trim().TrimEnd('.');

    /// <summary>The library gives the error number only inside its messages.</summary>
    public static int Number(Exception error) =>
        error switch
        {
            UnauthorizedAccessException => Denied,
            _ when ErrorNumber().Match(error.Message) is { Success: true } match => int.Parse(match.Groups[1].ValueSpan, provider: null),
            _ when error.Message.Contains("resource busy", StringComparison.OrdinalIgnoreCase) => Busy,
            _ => error.InnerException is { } inner ? Number(inner) : 0,
        };

    [GeneratedRegex(@"[Ee]rror(?: code)?[: ']+([0-9]{1,4})\b")]
    private static partial Regex ErrorNumber();
}
