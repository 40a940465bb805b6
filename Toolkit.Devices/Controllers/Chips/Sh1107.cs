using static Toolkit.Devices.Chips.OneBitCommands;
using static Toolkit.Devices.CommandSpec;

namespace Toolkit.Devices.Chips;

/// <summary>
/// The Sino Wealth SH1107, from its datasheet V2.1. A RAM column is a COM line (figure 10),
/// so the multiplex ratio, the offset and the start line all act across the picture.
/// </summary>
internal static class Sh1107
{
    public const byte PageAddressing = 0x20;
    public const byte VerticalAddressing = 0x21;
    private const byte StartColumn = 0xDC;

    public static readonly Chip Chip = new(
        OledController.Sh1107,
        ChipRam.TransposedPages(columns: 128, pages: 16),
        [
            .. OneBitCommands.Table,
            Managed("column, high bits", ColumnHigh, through: 0x17),
            Managed("addressing mode", PageAddressing, through: VerticalAddressing),
            Setting("DC-DC converter", 0xAD, arguments: 1),
            Managed("page", Page, through: 0xBF),
            Setting("COM scan direction", 0xC0, through: 0xCF),
            Managed("start line", StartColumn, arguments: 1),
            Managed("begin read-modify-write", 0xE0),
            Managed("end read-modify-write", 0xEE),
        ]
    )
    {
        Defaults =
        [
            SegmentRemap(reversed: false),
            ComScan(reversed: false),
            MultiplexRatio(128),
            Converter(on: true),
            DisplayOffset(0),
            Clock(oscillator: 5, divider: 1),
            PrechargePeriod(phase1: 2, phase2: 2),
            VcomhLevel(0x35),
        ],
        Supply = supply => supply is PanelSupply.External or PanelSupply.Pump ? Converter(supply == PanelSupply.Pump) : null,
        StartLine = StartColumn,
        Contrast = SetContrast,
        Normal = Normal,
        ShowRam = ShowRam,
        Filler = NoOperation,
        MaxSpiHz = 4_000_000,
        ResetMicroseconds = 10,
    };

    /// <summary>Bits 3-1, its frequency, stay as at reset.</summary>
    public static ChipCommand Converter(bool on) => new(0xAD, on ? 0x81 : 0x80);
}
