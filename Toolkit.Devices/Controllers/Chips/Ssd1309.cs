using static Toolkit.Devices.Chips.OneBitCommands;
using static Toolkit.Devices.Chips.Ssd130xCommands;
using static Toolkit.Devices.CommandSpec;

namespace Toolkit.Devices.Chips;

/// <summary>The Solomon Systech SSD1309, from its datasheet 1.1. It has no charge pump.</summary>
internal static class Ssd1309
{
    public static readonly Chip Chip = new(
        OledController.Ssd1309,
        ChipRam.Pages(columns: 128, pages: 8),
        [
            .. Ssd130xCommands.Table,
            Managed("column, high nibble", ColumnHigh, through: 0x1F),
            Scroll("horizontal scroll", 0x26, through: 0x27, arguments: 7),
            Scroll("diagonal scroll", 0x29, through: 0x2A, arguments: 7),
            Scroll("content scroll", 0x2C, through: 0x2D, arguments: 7),
            Setting("GPIO", 0xDC, arguments: 1),
            Managed("command lock", 0xFD, arguments: 1),
        ]
    )
    {
        Defaults = [.. Defaults, Clock(oscillator: 7, divider: 1), VcomhLevel(0x34)],
        FullHeightDefaults = FullHeightDefaults,
        Unlock = Unlock(),
        Windows = (ColumnWindow, PageWindow),
        StartLine = StartLine,
        Contrast = SetContrast,
        Normal = Normal,
        ShowRam = ShowRam,
        Filler = NoOperation,
        MaxSpiHz = 10_000_000,
        ResetMicroseconds = 3,
    };

    private static ChipCommand Unlock() => new(0xFD, 0x12);
}
