using Toolkit.Devices.Chips;
using static Toolkit.Devices.Chips.FourBitCommands;
using static Toolkit.Devices.ModuleCatalog;

namespace Toolkit.Devices;

/// <summary>The modules on the SSD1322, SSD1326 and SSD1327.</summary>
internal static class GrayModules
{
    private const Ssd1326.Map Ssd1326Upright = Ssd1326.Map.ReverseCom | Ssd1326.Map.SwapNibbles;
    private const Ssd1322.Map Ssd1322Upright = Ssd1322.Map.ReverseCom | Ssd1322.Map.ReverseNibbles;

    public static OledModule Vgm256032 =>
        new()
        {
            Name = "VGM256032A0W04",
            Controller = OledController.Ssd1326,
            Size = new(256, 32),
            Init = ChipCommand.ToHex(Ssd1326Init(Ssd1326Upright | Ssd1326.Map.ReverseColumns)),
            PixelPitch = 0.18,
            Ratings = [new(0x27) { Luminance = 100, LifeHours = 16_000, FullPowerMilliwatts = 144 }],
        };

    public static OledModule Rgs15128128 =>
        new()
        {
            Name = "RGS15128128WR000",
            Controller = OledController.Ssd1327,
            Size = new(128, 128),
            Init = ChipCommand.ToHex(Ssd1327Init),
            PixelPitch = 0.21,
            StandbyContrast = 0x14,
            Ratings =
            [
                new(0x77) { Luminance = 90, LifeHours = 11_000, FullPowerMilliwatts = 480 },
                new(0x60) { Luminance = 80, LifeHours = 12_000 },
                new(0x9B) { Luminance = 100, LifeHours = 10_000 },
            ],
        };

    public static OledModule[] Boards =>
        [
            Ssd1322Board(Ssd1322Upright, firstColumn: 112),
            Ssd1322Board(Ssd1322Upright | Ssd1322.Map.ReverseColumns, firstColumn: 96) with
            {
                Name = "ssd1322-256x64-mirrored",
            },
            Board(OledController.Ssd1326, new(256, 32), Ssd1326Init(Ssd1326Upright)),
            Board(OledController.Ssd1327, new(128, 128), Ssd1327Init),
        ];

    private static ChipCommand[] Ssd1327Init =>
        [
            Ssd1327.MultiplexRatio(128),
            DisplayOffset(0),
            Ssd1327.Remapping(Ssd1327.Map.ReverseColumns | Ssd1327.Map.ReverseCom | Ssd1327.Map.SplitCom),
            Ssd1327.InternalRegulator(),
            Ssd1327.Contrast(0x77),
            PhaseLengths(phase1: 1, phase2: 15),
            Ssd1327.Clock(oscillator: 0, divider: 1),
            Ssd1327.PrechargeVoltage(8),
            VcomhLevel(7),
            Ssd1327.SecondPrechargePeriod(15),
            Ssd1327.FunctionSelectionB(secondPrecharge: true, externalVsl: false),
        ];

    private static ChipCommand[] Ssd1326Init(Ssd1326.Map map) =>
        [
            Ssd1326.Contrast(0x27),
            Ssd1326.CurrentRange(3),
            DisplayOffset(0),
            Ssd1326.MultiplexRatio(32),
            PhaseLengths(phase1: 1, phase2: 7),
            Ssd1326.Clock(oscillator: 15, divider: 1),
            Ssd1326.LinearGrayTable(),
            Ssd1326.PrechargeSetup(0x35, 0xFF),
            Ssd1326.PrechargeVoltage(0x1F),
            VcomhLevel(0x0F),
            Ssd1326.Remapping(map),
        ];

    private static OledModule Ssd1322Board(Ssd1322.Map map, int firstColumn) =>
        Board(
            OledController.Ssd1322,
            new(256, 64),
            Ssd1322.Clock(oscillator: 15, divider: 4),
            Ssd1322.MultiplexRatio(64),
            Ssd1322.Remapping(map, dualCom: true),
            Ssd1322.GpioOff(),
            Ssd1322.EnhancementA(externalVsl: true, betterLowGrays: true),
            Ssd1322.Contrast(0x7F),
            Ssd1322.MasterCurrent(sixteenths: 16),
            PhaseLengths(phase1: 2, phase2: 14),
            Ssd1322.EnhancementB(0x82),
            Ssd1322.PrechargeVoltage(0x0D),
            Ssd1322.SecondPrechargePeriod(8),
            VcomhLevel(0)
        ) with
        {
            Offset = new(firstColumn, 0),
        };
}
