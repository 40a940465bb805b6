using Toolkit.Core;
using Toolkit.Devices.Chips;
using static Toolkit.Devices.Chips.OneBitCommands;
using static Toolkit.Devices.ModuleCatalog;

namespace Toolkit.Devices;

/// <summary>The modules on the SSD1306, SSD1309 and SSD1315.</summary>
internal static class Ssd130xModules
{
    public static OledModule Oed042 =>
        new()
        {
            Name = "OED042-7240W006-H16",
            Controller = OledController.Ssd1315,
            Size = new(72, 40),
            Offset = new(28, 0),
            Init = ChipCommand.ToHex(
                Clock(oscillator: 15, divider: 1),
                MultiplexRatio(40),
                DisplayOffset(0),
                // The sheet's 9 V needs a supply of 3.8 V.
                Ssd1315.ChargePump(Ssd1315.Pump.Volts7Point5),
                SegmentRemap(reversed: true),
                ComScan(reversed: true),
                ComPins(alternating: true),
                // The module has no IREF pin.
                Ssd1315.CurrentReference(Ssd1315.Reference.Internal30Microamps),
                Contrast(0xAF),
                PrechargePeriod(phase1: 15, phase2: 1),
                VcomhLevel(0x20)
            ),
            Buses = BusKinds.I2c | BusKinds.Spi,
            PixelPitch = 0.128,
            Ratings = [new(0xAF) { Luminance = 430, LifeHours = 10_000, FullPowerMilliwatts = 45 }],
        };

    public static OledModule[] Boards =>
        [
            Ssd1306Board(new(128, 64), Usual),
            Ssd1306Board(new(128, 64), Usual) with
            {
                Name = "ssd1306-128x64-yellow-blue",
                Bands = [new(16, Yellow), new(48, Blue)],
            },
            Ssd1306Board(new(128, 32), [.. Usual, ComPins(alternating: false)]),
            Ssd1306Board(new(96, 16), ComPins(alternating: false), Contrast(0xAF), PrechargePeriod(phase1: 1, phase2: 15), VcomhLevel(0x20)),
            NarrowSsd1306Board(height: 48),
            NarrowSsd1306Board(height: 32),
            Board(
                OledController.Ssd1309,
                new(128, 64),
                Clock(oscillator: 10, divider: 1),
                SegmentRemap(reversed: true),
                ComScan(reversed: true),
                Contrast(0x6F),
                PrechargePeriod(phase1: 3, phase2: 13),
                VcomhLevel(0x20)
            ),
            Board(
                OledController.Ssd1315,
                new(128, 64),
                Clock(oscillator: 9, divider: 1),
                Ssd1315.ChargePump(Ssd1315.Pump.Volts7Point5),
                SegmentRemap(reversed: true),
                ComScan(reversed: true),
                Contrast(0x7F),
                PrechargePeriod(phase1: 2, phase2: 2),
                VcomhLevel(0x30),
                Ssd1315.CurrentReference(Ssd1315.Reference.Internal19Microamps)
            ),
        ];

    /// <summary>Many drivers send a VCOMH level of 0x40, but the datasheet's table ends at 0x30, which is 0.83 VCC.</summary>
    private static ChipCommand[] Usual => [Contrast(0xCF), PrechargePeriod(phase1: 1, phase2: 15), VcomhLevel(0x30)];

    private static OledModule NarrowSsd1306Board(int height) =>
        Ssd1306Board(new(64, height), ComPins(alternating: true), Contrast(0xCF), PrechargePeriod(phase1: 2, phase2: 2), VcomhLevel(0x00)) with
        {
            Offset = new(32, 0),
        };

    private static OledModule Ssd1306Board(Size size, params ChipCommand[] glass) =>
        Board(
            OledController.Ssd1306,
            size,
            [
                Clock(oscillator: 8, divider: 1),
                Ssd1306.ChargePump(on: true),
                SegmentRemap(reversed: true),
                ComScan(reversed: true),
                MultiplexRatio(size.Height),
                .. glass,
            ]
        );
}
