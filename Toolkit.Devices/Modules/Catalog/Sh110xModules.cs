using Toolkit.Devices.Chips;
using static Toolkit.Devices.Chips.OneBitCommands;
using static Toolkit.Devices.ModuleCatalog;

namespace Toolkit.Devices;

/// <summary>The modules on the SH1106 and SH1107.</summary>
internal static class Sh110xModules
{
    public static OledModule Oel9M0085 =>
        new()
        {
            Name = "OEL9M0085-Y-E",
            Controller = OledController.Sh1106,
            Size = new(128, 64),
            Offset = new(2, 0),
            Init = ChipCommand.ToHex(
                Sh1106.PumpVoltage(Sh1106.Pump.Volts9),
                Contrast(0x40),
                SegmentRemap(reversed: true),
                MultiplexRatio(64),
                Sh1106.Converter(on: true),
                ComScan(reversed: true),
                DisplayOffset(0),
                Clock(oscillator: 8, divider: 1),
                PrechargePeriod(phase1: 15, phase2: 1),
                ComPins(alternating: true),
                VcomhLevel(0x40)
            ),
            Buses = BusKinds.Spi,
            MaxSpiHz = 2_000_000,
            Color = Yellow,
            Ratings = [new(0x40) { Luminance = 80, LifeHours = 20_000, FullPowerMilliwatts = 25 / 0.3 }],
        };

    public static OledModule Oel9M1007 =>
        new()
        {
            Name = "OEL9M1007-Y-E",
            Controller = OledController.Sh1107,
            Size = new(96, 96),
            Offset = new(16, 16),
            Init = ChipCommand.ToHex(
                SegmentRemap(reversed: false),
                PrechargePeriod(phase1: 6, phase2: 5),
                Clock(oscillator: 5, divider: 1),
                VcomhLevel(0x35),
                // The sheet leaves the contrast undefined in its code, and rates the panel at this.
                Contrast(0xFA),
                ComScan(reversed: false),
                Sh1107.Converter(on: false)
            ),
            Color = Yellow,
            PixelPitch = 0.205,
            Ratings = [new(0xFA) { Luminance = 120, LifeHours = 20_000, FullPowerMilliwatts = 110 / 0.3 }],
        };

    public static OledModule[] Boards =>
        [
            Board(OledController.Sh1106, new(128, 64), SegmentRemap(reversed: true), ComScan(reversed: true), Contrast(0x7F)) with
            {
                Offset = new(2, 0),
            },
            Sh1107Board(128),
            Sh1107Board(64, DisplayOffset(96)),
            Sh1107Board(80, MultiplexRatio(80), DisplayOffset(104)),
        ];

    private static OledModule Sh1107Board(int width, params ChipCommand[] glass) =>
        Board(
            OledController.Sh1107,
            new(width, 128),
            [
                SegmentRemap(reversed: false),
                ComScan(reversed: false),
                Clock(oscillator: 8, divider: 1),
                PrechargePeriod(phase1: 2, phase2: 2),
                VcomhLevel(0x35),
                Contrast(0x7F),
                .. glass,
            ]
        );
}
