using System.Device.Gpio;
using System.Device.Gpio.Drivers;
using System.Runtime.InteropServices;

namespace Toolkit.Devices;

/// <summary>Opens the board's own GPIO chips through whichever libgpiod is installed. Each stays open for the life of the process.</summary>
internal static class BoardGpio
{
    private static readonly Dictionary<int, GpioController> Opened = [];

    public static (GpioController Controller, string Name) Open(int? chip)
    {
        lock (Opened)
        {
            bool version1 = UsesVersion1(static library => NativeLibrary.TryLoad(library, out _));
            try
            {
#pragma warning disable SDGPIO0001 // The libgpiod 2 driver is marked experimental, but Debian 13 ships no other.
                int number = chip ?? ChooseChip(version1 ? LibGpiodDriver.GetAvailableChips() : LibGpiodV2Driver.GetAvailableChips());
                if (!Opened.TryGetValue(number, out GpioController? controller))
                {
                    Opened[number] = controller = new GpioController(version1 ? new LibGpiodDriver(number) : new LibGpiodV2Driver(number));
                }
#pragma warning restore SDGPIO0001
                return (controller, $"gpiochip{number}");
            }
            catch (Exception error) when (error is not DisplayException)
            {
                throw HardwareErrors.GpioChip(error, chip);
            }
        }
    }

    /// <summary>The sonames are one ahead of the versions.</summary>
    public static bool UsesVersion1(Func<string, bool> canLoad) =>
        canLoad("libgpiod.so.2") || (canLoad("libgpiod.so.3") ? false : throw HardwareErrors.NoLibgpiod());

    /// <summary>Finds the pin header by its label, because a Raspberry Pi 5's is chip 4 on some kernels and chip 0 on others.</summary>
    public static int ChooseChip(IList<GpioChipInfo> chips)
    {
        GpioChipInfo header = chips.FirstOrDefault(chip => chip.Label == "pinctrl-rp1")
            ?? chips.FirstOrDefault(chip => chip.Label.StartsWith("pinctrl-bcm", StringComparison.Ordinal))
            ?? chips.MinBy(Number)
            ?? throw HardwareErrors.GpioChip(null, null);
        return Number(header);

        static int Number(GpioChipInfo chip) => int.TryParse(chip.Name.Replace("gpiochip", ""), out int number) ? number : chip.Id;
    }
}
