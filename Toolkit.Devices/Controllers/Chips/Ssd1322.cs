using System.Numerics;
using Toolkit.Core;
using static Toolkit.Devices.Chips.FourBitCommands;
using static Toolkit.Devices.CommandSpec;

namespace Toolkit.Devices.Chips;

/// <summary>The Solomon Systech SSD1322, from its datasheet 1.2. Arguments go with D/C high, and a column is four pixels.</summary>
internal static class Ssd1322
{
    private const byte WriteRam = 0x5C;
    private const byte SetContrast = 0xC1;

    /// <summary>The datasheet's prose swaps this with A4. Its table is right.</summary>
    private const byte Normal = 0xA6;

    public static readonly Chip Chip = new(
        OledController.Ssd1322,
        ChipRam.Nibbles(width: 480, height: 128),
        [
            .. FourBitCommands.Table,
            Setting("apply gray table", 0x00),
            Managed("write or read RAM", WriteRam, through: 0x5D),
            Setting("remap", Remap, arguments: 2),
            Setting("partial display", 0xA8, arguments: 2),
            Setting("leave partial display", 0xA9),
            Setting("VDD regulator", 0xAB, arguments: 1),
            Setting("display enhancement A", 0xB4, arguments: 2),
            Setting("GPIO", 0xB5, arguments: 1),
            Setting("second precharge period", 0xB6, arguments: 1),
            Setting("gray table", 0xB8, arguments: 15),
            Setting("gray table", 0xB9),
            Setting("precharge voltage", 0xBB, arguments: 1),
            Managed("contrast", SetContrast, arguments: 1),
            Setting("master current", 0xC7, arguments: 1),
            Setting("multiplex ratio", 0xCA, arguments: 1),
            Setting("display enhancement B", 0xD1, arguments: 2),
        ]
    )
    {
        Defaults =
        [
            LeavePartialDisplay(),
            Remapping(Map.None, dualCom: false),
            DisplayOffset(0),
            MultiplexRatio(128),
            InternalRegulator(),
            // The linear table gives level 1 no drive, so spread the same full width over 15 steps.
            GrayTable(7, 15, 22, 30, 37, 45, 52, 60, 67, 75, 82, 90, 97, 105, 112),
            ApplyGrayTable(),
        ],
        PackingUnder = remap =>
            ((Map)remap & (Map.VerticalIncrement | Map.ReverseNibbles)) == Map.ReverseNibbles ? Packing.HighNibbleFirst : null,
        ColumnBytes = 2,
        Windows = (ColumnWindow, RowWindow),
        StartLine = StartLine,
        Contrast = SetContrast,
        Normal = Normal,
        Unlock = Unlock(),
        ArgumentsAreData = true,
        WriteRam = WriteRam,
        Buses = BusKinds.Spi | BusKinds.Parallel,
        MaxSpiHz = 10_000_000,
        ResetMicroseconds = 100,
        PowerUpMilliseconds = 300,
    };

    [Flags]
    public enum Map
    {
        None = 0,
        VerticalIncrement = 0x01,
        ReverseColumns = 0x02,
        ReverseNibbles = 0x04,
        ReverseCom = 0x10,
    }

    public static ChipCommand Remapping(Map map, bool dualCom) => new(Remap, (int)map, dualCom ? 0x11 : 0x01);

    public static ChipCommand Clock(int oscillator, uint divider) => new(0xB3, ChipCommand.Nibbles(oscillator, BitOperations.Log2(divider)));

    public static ChipCommand EnhancementA(bool externalVsl, bool betterLowGrays) =>
        new(0xB4, externalVsl ? 0xA0 : 0xA2, betterLowGrays ? 0xFD : 0xB5);

    public static ChipCommand GpioOff() => new(0xB5, 0x00);

    public static ChipCommand SecondPrechargePeriod(int clocks) => new(0xB6, clocks);

    public static ChipCommand PrechargeVoltage(int code) => new(0xBB, code);

    public static ChipCommand Contrast(int level) => new(SetContrast, level);

    public static ChipCommand MasterCurrent(int sixteenths) => new(0xC7, sixteenths - 1);

    public static ChipCommand MultiplexRatio(int rows) => new(0xCA, rows - 1);

    /// <summary>The first argument is A2 at reset.</summary>
    public static ChipCommand EnhancementB(int code) => new(0xD1, code, 0x20);

    private static ChipCommand ApplyGrayTable() => new(0x00);

    private static ChipCommand LeavePartialDisplay() => new(0xA9);

    private static ChipCommand InternalRegulator() => new(0xAB, 0x01);

    /// <summary>The pulse widths of levels 1 to 15, in clocks.</summary>
    private static ChipCommand GrayTable(params ReadOnlySpan<int> widths) => new(0xB8, widths);
}
