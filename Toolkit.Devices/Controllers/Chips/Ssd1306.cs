using static Toolkit.Devices.Chips.OneBitCommands;
using static Toolkit.Devices.Chips.Ssd130xCommands;
using static Toolkit.Devices.CommandSpec;

namespace Toolkit.Devices.Chips;

/// <summary>The Solomon Systech SSD1306, from its datasheet 1.1.</summary>
internal static class Ssd1306
{
    public static readonly Chip Chip = new(
        OledController.Ssd1306,
        ChipRam.Pages(columns: 128, pages: 8),
        [
            .. Ssd130xCommands.Table,
            Managed("column, high nibble", ColumnHigh, through: 0x1F),
            Scroll("horizontal scroll", 0x26, through: 0x27, arguments: 6),
            Scroll("diagonal scroll", 0x29, through: 0x2A, arguments: 5),
            Setting("charge pump", 0x8D, arguments: 1),
            // The datasheet lacks these four, but real parts are reported to have them.
            Setting("fade or blink", 0x23, arguments: 1),
            Scroll("content scroll", 0x2C, through: 0x2D, arguments: 6),
            Setting("current reference", 0xAD, arguments: 1),
            Setting("zoom", 0xD6, arguments: 1),
        ]
    )
    {
        Defaults = [.. Defaults, Clock(oscillator: 8, divider: 1), VcomhLevel(0x20), ChargePump(on: false)],
        FullHeightDefaults = FullHeightDefaults,
        Supply = supply => supply is PanelSupply.External or PanelSupply.Pump ? ChargePump(supply == PanelSupply.Pump) : null,
        Windows = (ColumnWindow, PageWindow),
        StartLine = StartLine,
        Contrast = SetContrast,
        Normal = Normal,
        ShowRam = ShowRam,
        Filler = NoOperation,
        MaxSpiHz = 10_000_000,
        ResetMicroseconds = 3,
    };

    /// <summary>It makes 7.5 V.</summary>
    public static ChipCommand ChargePump(bool on) => new(0x8D, on ? 0x14 : 0x10);
}
