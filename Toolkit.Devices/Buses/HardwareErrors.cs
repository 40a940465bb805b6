using System.Device.I2c;
using System.Device.Spi;
using System.Text.RegularExpressions;

namespace Toolkit.Devices;

/// <summary>Turns the bare errors of System.Device.Gpio into a cause and a next step.</summary>
internal static partial class HardwareErrors
{
    // Linux error numbers.
    private const int NotPermitted = 1,
        NoEntry = 2,
        InputOutput = 5,
        NoAddress = 6,
        Denied = 13,
        Busy = 16,
        NoDevice = 19,
        Invalid = 22;
    private const int MessageTooLong = 90,
        NotSupported = 95,
        TimedOut = 110,
        NoAcknowledge = 121;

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

    public static DisplayException GpioLine(Exception error, string chip, int line) =>
        new(
            Number(error) switch
            {
                Busy =>
                    $"GPIO line {line} of {chip} is busy: another program or a kernel driver holds it. Run 'gpioinfo' to see which, or use another line.",
                Invalid => $"GPIO line {line} does not exist on {chip}. Use the GPIO number, not the header pin's, and check chip=.",
                _ => $"GPIO line {line} of {chip} cannot be used ({FirstLine(error)}). Check the line number and chip=.",
            },
            error
        );

    public static DisplayException GpioChip(Exception? error, int? chip) =>
        new(
            $"{(chip is null ? "No GPIO chip can be opened" : $"/dev/gpiochip{chip} cannot be opened")}. "
                + "Run 'gpiodetect' to list the chips, choose one with chip=N, and add this user to the gpio group.",
            error
        );

    public static DisplayException NoLibgpiod() =>
        new("GPIO lines need libgpiod, which is not installed. Run 'sudo apt install gpiod', which brings libgpiod2 or libgpiod3.");

    private static string Node(int number, Exception error, string node, string bus, string group) =>
        number switch
        {
            NoEntry or NoDevice =>
                $"{node} does not exist. Enable {bus} (on a Raspberry Pi: 'sudo raspi-config nonint do_{group} 0') and check the bus number.",
            Denied or NotPermitted => $"No permission to open {node}. Run 'sudo usermod -aG {group} $USER' and log in again.",
            _ => $"Writing to {node} failed ({FirstLine(error)}). Check the wiring and power.",
        };

    private static string FirstLine(Exception error) => error.Message.Split('\n')[0].Trim().TrimEnd('.');

    /// <summary>The library gives the error number only inside its messages.</summary>
    private static int Number(Exception error) =>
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
