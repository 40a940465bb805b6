using Toolkit.Core;
using static Toolkit.Devices.CommandSpec;

namespace Toolkit.Devices.Chips;

/// <summary>The commands that are alike on the SSD1322, SSD1326 and SSD1327.</summary>
internal static class FourBitCommands
{
    public const byte ColumnWindow = 0x15;
    public const byte RowWindow = 0x75;
    public const byte Remap = 0xA0;
    public const byte StartLine = 0xA1;

    public static CommandSpec[] Table =>
        [
            Managed("column window", ColumnWindow, arguments: 2),
            Managed("row window", RowWindow, arguments: 2),
            Managed("start line", StartLine, arguments: 1),
            Setting("display offset", 0xA2, arguments: 1),
            Managed("display mode", 0xA4, through: Chip.Inverse),
            Managed("display off or on", Chip.DisplayOff, through: Chip.DisplayOn),
            Setting("phase lengths", 0xB1, arguments: 1),
            Setting("clock", 0xB3, arguments: 1),
            Setting("VCOMH level", 0xBE, arguments: 1),
            Managed("command lock", 0xFD, arguments: 1),
        ];

    public static ChipCommand DisplayOffset(int rows) => new(0xA2, rows);

    /// <summary>Each is the register's code for a length, and may not be 0.</summary>
    public static ChipCommand PhaseLengths(int phase1, int phase2) => new(0xB1, ChipCommand.Nibbles(phase2, phase1));

    public static ChipCommand VcomhLevel(int code) => new(0xBE, code);

    public static ChipCommand Unlock() => new(0xFD, 0x12);

    /// <summary>On the SSD1326 and SSD1327, the high nibble comes first when exactly one of the two orders is reversed.</summary>
    public static Packing NibbleOrder(bool reverseColumns, bool swapNibbles) =>
        reverseColumns != swapNibbles ? Packing.HighNibbleFirst : Packing.LowNibbleFirst;
}
