using static Toolkit.Devices.Chips.OneBitCommands;
using static Toolkit.Devices.CommandSpec;

namespace Toolkit.Devices.Chips;

/// <summary>The Sino Wealth SH1106, from its datasheet V2.2. It has no address windows.</summary>
internal static class Sh1106
{
    public static readonly Chip Chip = new(
        OledController.Sh1106,
        ChipRam.Pages(columns: 132, pages: 8),
        [
            .. OneBitCommands.Table,
            Managed("column, high nibble", ColumnHigh, through: 0x1F),
            Setting("pump voltage", 0x30, through: 0x33),
            Managed("start line", StartLine, through: 0x7F),
            Setting("DC-DC converter", 0xAD, arguments: 1),
            Managed("page", Page, through: 0xB7),
            Setting("COM scan direction", 0xC0, through: 0xCF),
            Setting("COM pins", 0xDA, arguments: 1),
            Managed("begin read-modify-write", 0xE0),
            Managed("end read-modify-write", 0xEE),
        ]
    )
    {
        Defaults =
        [
            PumpVoltage(Pump.Volts8),
            SegmentRemap(reversed: false),
            ComScan(reversed: false),
            MultiplexRatio(64),
            Converter(on: true),
            DisplayOffset(0),
            Clock(oscillator: 5, divider: 1),
            PrechargePeriod(phase1: 2, phase2: 2),
            ComPins(alternating: true),
            VcomhLevel(0x35),
        ],
        Supply = supply => supply is PanelSupply.External or PanelSupply.Pump ? Converter(supply == PanelSupply.Pump) : null,
        StartLine = StartLine,
        Contrast = SetContrast,
        Normal = Normal,
        ShowRam = ShowRam,
        Filler = NoOperation,
        MaxSpiHz = 4_000_000,
        ResetMicroseconds = 10,
    };

    public enum Pump
    {
        Volts6Point4,
        Volts7Point4,
        Volts8,
        Volts9,
    }

    public static ChipCommand PumpVoltage(Pump voltage) => new(0x30 | (int)voltage);

    public static ChipCommand Converter(bool on) => new(0xAD, on ? 0x8B : 0x8A);
}
