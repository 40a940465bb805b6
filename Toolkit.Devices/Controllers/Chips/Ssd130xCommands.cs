using static Toolkit.Devices.Chips.OneBitCommands;
using static Toolkit.Devices.CommandSpec;

namespace Toolkit.Devices.Chips;

/// <summary>What the SSD1306, SSD1309 and SSD1315 share beyond <see cref="OneBitCommands"/>.</summary>
internal static class Ssd130xCommands
{
    public const byte AddressingMode = 0x20;
    public const byte ColumnWindow = 0x21;
    public const byte PageWindow = 0x22;

    public static CommandSpec[] Table =>
        [
            .. OneBitCommands.Table,
            Managed("addressing mode", AddressingMode, arguments: 1),
            Managed("column window", ColumnWindow, arguments: 2),
            Managed("page window", PageWindow, arguments: 2),
            Setting("stop scrolling", 0x2E),
            Scroll("start scrolling", 0x2F),
            Managed("start line", StartLine, through: 0x7F),
            Setting("vertical scroll area", 0xA3, arguments: 2),
            Managed("page", Page, through: 0xB7),
            Setting("COM scan direction", 0xC0),
            Setting("COM scan direction", 0xC8),
            Setting("COM pins", 0xDA, arguments: 1),
        ];

    public static ChipCommand[] Defaults =>
        [
            StopScrolling(),
            SegmentRemap(reversed: false),
            ComScan(reversed: false),
            MultiplexRatio(64),
            DisplayOffset(0),
            PrechargePeriod(phase1: 2, phase2: 2),
            ComPins(alternating: true),
        ];

    /// <summary>
    /// The scroll area may not exceed the multiplex ratio, and the start line must lie inside it.
    /// On shorter glass no value allows both, so the register is left as reset made it.
    /// </summary>
    public static ChipCommand[] FullHeightDefaults => [VerticalScrollArea(fixedRows: 0, scrollingRows: 64)];

    private static ChipCommand StopScrolling() => new(0x2E);

    private static ChipCommand VerticalScrollArea(int fixedRows, int scrollingRows) => new(0xA3, fixedRows, scrollingRows);
}
