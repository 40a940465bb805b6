using static Toolkit.Devices.Chips.OneBitCommands;
using static Toolkit.Devices.Chips.Ssd130xCommands;
using static Toolkit.Devices.CommandSpec;

namespace Toolkit.Devices.Chips;

/// <summary>The Solomon Systech SSD1315, from its datasheet 1.1.</summary>
internal static class Ssd1315
{
    public static readonly Chip Chip = new(
        OledController.Ssd1315,
        ChipRam.Pages(columns: 128, pages: 8),
        [
            .. Ssd130xCommands.Table,
            Managed("column, high bits", ColumnHigh, through: 0x17),
            Setting("fade or blink", 0x23, arguments: 1),
            Scroll("horizontal scroll", 0x26, through: 0x27, arguments: 6),
            Scroll("diagonal scroll", 0x29, through: 0x2A, arguments: 7),
            Scroll("content scroll", 0x2C, through: 0x2D, arguments: 6),
            Setting("charge pump", 0x8D, arguments: 1),
            Setting("current reference", 0xAD, arguments: 1),
            Setting("zoom", 0xD6, arguments: 1),
        ]
    )
    {
        Defaults =
        [
            .. Defaults,
            Clock(oscillator: 8, divider: 1),
            VcomhLevel(0x20),
            ChargePump(Pump.Off),
            CurrentReference(Reference.External),
            NoFade(),
            NoZoom(),
        ],
        FullHeightDefaults = FullHeightDefaults,
        Supply = supply =>
            supply switch
            {
                PanelSupply.External => ChargePump(Pump.Off),
                PanelSupply.Pump => ChargePump(Pump.Volts7Point5),
                PanelSupply.Pump8V5 => ChargePump(Pump.Volts8Point5),
                PanelSupply.Pump9V => ChargePump(Pump.Volts9),
                _ => null,
            },
        Windows = (ColumnWindow, PageWindow),
        StartLine = StartLine,
        Contrast = SetContrast,
        Normal = Normal,
        ShowRam = ShowRam,
        Filler = NoOperation,
        MaxSpiHz = 10_000_000,
        ResetMicroseconds = 3,
        PowerUpMilliseconds = 20,
    };

    public enum Pump
    {
        Off = 0x10,
        Volts7Point5 = 0x14,
        Volts8Point5 = 0x94,
        Volts9 = 0x95,
    }

    public enum Reference
    {
        External = 0x00,
        Internal19Microamps = 0x10,
        Internal30Microamps = 0x30,
    }

    public static ChipCommand ChargePump(Pump pump) => new(0x8D, (int)pump);

    public static ChipCommand CurrentReference(Reference reference) => new(0xAD, (int)reference);

    private static ChipCommand NoFade() => new(0x23, 0x00);

    private static ChipCommand NoZoom() => new(0xD6, 0x00);
}
