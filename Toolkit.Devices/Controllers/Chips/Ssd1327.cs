using static Toolkit.Devices.Chips.FourBitCommands;
using static Toolkit.Devices.CommandSpec;

namespace Toolkit.Devices.Chips;

/// <summary>The Solomon Systech SSD1327, from its datasheet 1.8.</summary>
internal static class Ssd1327
{
    private const byte SetContrast = 0x81;
    private const byte Normal = 0xA4;
    private const byte NoOperation = 0xB2;

    public static readonly Chip Chip = new(
        OledController.Ssd1327,
        ChipRam.Nibbles(width: 128, height: 128),
        [
            .. FourBitCommands.Table,
            Scroll("horizontal scroll", 0x26, through: 0x27, arguments: 7),
            Setting("stop scrolling", 0x2E),
            Scroll("start scrolling", 0x2F),
            Managed("contrast", SetContrast, arguments: 1),
            Setting("no operation", 0x84, through: 0x86),
            Setting("remap", Remap, arguments: 1),
            Setting("multiplex ratio", 0xA8, arguments: 1),
            Setting("VDD regulator", 0xAB, arguments: 1),
            Setting("no operation", NoOperation),
            Setting("GPIO", 0xB5, arguments: 1),
            Setting("second precharge period", 0xB6, arguments: 1),
            Setting("gray table", 0xB8, arguments: 15),
            Setting("gray table", 0xB9),
            Setting("no operation", 0xBB),
            Setting("precharge voltage", 0xBC, arguments: 1),
            Setting("function selection B", 0xD5, arguments: 1),
        ]
    )
    {
        Defaults =
        [
            StopScrolling(),
            Remapping(Map.None),
            DisplayOffset(0),
            MultiplexRatio(128),
            InternalRegulator(),
            // The linear table gives level 1 no drive. Level 15 keeps its width, which sets the luminance and frame rate.
            GrayTable(2, 4, 6, 7, 9, 11, 13, 15, 17, 19, 21, 22, 24, 26, 28),
        ],
        PackingUnder = remap =>
            ((Map)remap).HasFlag(Map.VerticalIncrement)
                ? null
                : NibbleOrder(((Map)remap).HasFlag(Map.ReverseColumns), ((Map)remap).HasFlag(Map.SwapNibbles)),
        Windows = (ColumnWindow, RowWindow),
        StartLine = StartLine,
        Contrast = SetContrast,
        Normal = Normal,
        Filler = NoOperation,
        Unlock = Unlock(),
        MaxSpiHz = 6_250_000,
        ResetMicroseconds = 100,
        PowerUpMilliseconds = 300,
    };

    [Flags]
    public enum Map
    {
        None = 0,
        ReverseColumns = 0x01,
        SwapNibbles = 0x02,
        VerticalIncrement = 0x04,
        ReverseCom = 0x10,
        SplitCom = 0x40,
    }

    public static ChipCommand Contrast(int level) => new(SetContrast, level);

    public static ChipCommand Remapping(Map map) => new(Remap, (int)map);

    public static ChipCommand MultiplexRatio(int rows) => new(0xA8, rows - 1);

    public static ChipCommand InternalRegulator() => new(0xAB, 0x01);

    public static ChipCommand Clock(int oscillator, int divider) => new(0xB3, ChipCommand.Nibbles(oscillator, divider - 1));

    public static ChipCommand SecondPrechargePeriod(int clocks) => new(0xB6, clocks);

    /// <summary>8 is VCOMH.</summary>
    public static ChipCommand PrechargeVoltage(int code) => new(0xBC, code);

    public static ChipCommand FunctionSelectionB(bool secondPrecharge, bool externalVsl) =>
        new(0xD5, 0x60 | (secondPrecharge ? 0x02 : 0) | (externalVsl ? 0x01 : 0));

    private static ChipCommand StopScrolling() => new(0x2E);

    /// <summary>The pulse widths of levels 1 to 15, in clocks.</summary>
    private static ChipCommand GrayTable(params ReadOnlySpan<int> widths) => new(0xB8, widths);
}
