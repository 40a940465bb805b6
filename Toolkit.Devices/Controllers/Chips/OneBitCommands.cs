using static Toolkit.Devices.CommandSpec;

namespace Toolkit.Devices.Chips;

/// <summary>The commands that are alike on the SH1106, SH1107, SSD1306, SSD1309 and SSD1315.</summary>
internal static class OneBitCommands
{
    public const byte ColumnLow = 0x00;
    public const byte ColumnHigh = 0x10;
    public const byte StartLine = 0x40;
    public const byte SetContrast = 0x81;
    public const byte ShowRam = 0xA4;
    public const byte Normal = 0xA6;
    public const byte Page = 0xB0;
    public const byte NoOperation = 0xE3;

    public static CommandSpec[] Table =>
        [
            Managed("column, low nibble", ColumnLow, through: 0x0F),
            Managed("contrast", SetContrast, arguments: 1),
            Setting("segment remap", 0xA0, through: 0xA1),
            Managed("show RAM or all on", ShowRam, through: 0xA5),
            Managed("normal or inverse", Normal, through: Chip.Inverse),
            Setting("multiplex ratio", 0xA8, arguments: 1),
            Managed("display off or on", Chip.DisplayOff, through: Chip.DisplayOn),
            Setting("display offset", 0xD3, arguments: 1),
            Setting("clock", 0xD5, arguments: 1),
            Setting("precharge period", 0xD9, arguments: 1),
            Setting("VCOMH level", 0xDB, arguments: 1),
            Setting("no operation", NoOperation),
        ];

    public static ChipCommand Contrast(int level) => new(SetContrast, level);

    public static ChipCommand SegmentRemap(bool reversed) => new(reversed ? 0xA1 : 0xA0);

    public static ChipCommand MultiplexRatio(int lines) => new(0xA8, lines - 1);

    public static ChipCommand ComScan(bool reversed) => new(reversed ? 0xC8 : 0xC0);

    public static ChipCommand DisplayOffset(int lines) => new(0xD3, lines);

    public static ChipCommand Clock(int oscillator, int divider) => new(0xD5, ChipCommand.Nibbles(oscillator, divider - 1));

    /// <summary>Neither may be 0. The SH110x datasheets call the phases precharge and discharge.</summary>
    public static ChipCommand PrechargePeriod(int phase1, int phase2) => new(0xD9, ChipCommand.Nibbles(phase2, phase1));

    /// <summary>Not on the SH1107. It must match the glass, or rows interleave.</summary>
    public static ChipCommand ComPins(bool alternating) => new(0xDA, alternating ? 0x12 : 0x02);

    public static ChipCommand VcomhLevel(int code) => new(0xDB, code);
}
