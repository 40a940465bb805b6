using static Toolkit.Devices.Chips.FourBitCommands;
using static Toolkit.Devices.CommandSpec;

namespace Toolkit.Devices.Chips;

/// <summary>
/// The Solomon Systech SSD1326. No datasheet was found, so this comes from the VGM256032A0W04's sheet and from other
/// drivers, and the table may be incomplete.
/// </summary>
internal static class Ssd1326
{
    private const byte SetContrast = 0x81;
    private const byte Normal = 0xA4;
    private const byte SelectLinearGrays = 0xB7;

    public static readonly Chip Chip = new(
        OledController.Ssd1326,
        ChipRam.Nibbles(width: 256, height: 32),
        [
            .. FourBitCommands.Table,
            Managed("contrast", SetContrast, arguments: 1),
            Setting("current range", 0x84, through: 0x87),
            Setting("remap", Remap, arguments: 1),
            Setting("multiplex ratio", 0xA8, arguments: 1),
            Setting("linear gray table", SelectLinearGrays),
            Setting("precharge setup", 0xBB, arguments: 2),
            Setting("precharge voltage", 0xBC, arguments: 1),
        ]
    )
    {
        Defaults = [Remapping(Map.ReverseCom | Map.SwapNibbles), DisplayOffset(0), MultiplexRatio(32), LinearGrayTable()],
        PackingUnder = remap =>
            ((Map)remap & (Map.VerticalIncrement | Map.Mono)) == 0
                ? NibbleOrder(((Map)remap).HasFlag(Map.ReverseColumns), ((Map)remap).HasFlag(Map.SwapNibbles))
                : null,
        Windows = (ColumnWindow, RowWindow),
        StartLine = StartLine,
        Contrast = SetContrast,
        Normal = Normal,
        // It has no known NOP. This selects the gray table that is in use anyway.
        Filler = SelectLinearGrays,
        Unlock = Unlock(),
        MaxSpiHz = 4_000_000,
        ResetMicroseconds = 2,
    };

    /// <summary>These are not the SSD1327's bits.</summary>
    [Flags]
    public enum Map
    {
        ReverseColumns = 0x01,
        ReverseCom = 0x02,
        SwapNibbles = 0x04,
        VerticalIncrement = 0x08,
        Mono = 0x10,
    }

    public static ChipCommand Contrast(int level) => new(SetContrast, level);

    /// <summary>From 0 to 3. What each selects is not known.</summary>
    public static ChipCommand CurrentRange(int range) => new(0x84 | range);

    public static ChipCommand Remapping(Map map) => new(Remap, (int)map);

    public static ChipCommand MultiplexRatio(int rows) => new(0xA8, rows - 1);

    public static ChipCommand Clock(int oscillator, int divider) => new(0xB3, ChipCommand.Nibbles(oscillator, divider - 1));

    public static ChipCommand LinearGrayTable() => new(SelectLinearGrays);

    /// <summary>What the two bytes mean is not known.</summary>
    public static ChipCommand PrechargeSetup(int first, int second) => new(0xBB, first, second);

    public static ChipCommand PrechargeVoltage(int code) => new(0xBC, code);
}
