namespace Toolkit.Devices;

/// <summary>The built-in modules. docs/modules.md says where each value comes from.</summary>
internal static class ModuleCatalog
{
    private const int Yellow = 0xFFD21E;
    private const string Ssd130x = "D5 80 8D 14 A1 C8 81 CF D9 F1 ";
    private const string Sh1107 = "A0 C0 D5 80 D9 22 DB 35 81 7F ";
    private const string Ssd1326 = "81 27 87 A2 00 A8 1F B1 71 B3 F0 B7 BB 35 FF BC 1F BE 0F ";
    private const string Ssd1327 = "A8 7F A2 00 A0 51 AB 01 81 77 B1 F1 B3 00 BC 08 BE 07 B6 0F D5 62";

    public static readonly IReadOnlyList<OledModule> All =
    [
        new()
        {
            Name = "OEL9M0085-Y-E",
            Controller = OledController.Sh1106,
            Size = new(128, 64),
            Offset = new(2, 0),
            Init = "33 81 40 A1 A8 3F AD 8B C8 D3 00 D5 80 D9 1F DA 12 DB 40",
            Buses = BusKinds.Spi,
            MaxSpiHz = 2_000_000,
            Color = Yellow,
            Ratings =
            [
                new(0x40)
                {
                    Luminance = 80,
                    LifeHours = 20_000,
                    FullPowerMilliwatts = 25 / 0.3,
                },
            ],
        },
        new()
        {
            // The sheet leaves the contrast undefined in its code, and rates the panel at FA.
            Name = "OEL9M1007-Y-E",
            Controller = OledController.Sh1107,
            Size = new(96, 96),
            Offset = new(16, 16),
            Init = "A0 D9 56 D5 50 DB 35 81 FA C0 AD 80",
            Color = Yellow,
            PixelPitch = 0.205,
            Ratings =
            [
                new(0xFA)
                {
                    Luminance = 120,
                    LifeHours = 20_000,
                    FullPowerMilliwatts = 110 / 0.3,
                },
            ],
        },
        new()
        {
            // The sheet's 8D 95 needs 3.8 V. There is no IREF pin, hence AD 30.
            Name = "OED042-7240W006-H16",
            Controller = OledController.Ssd1315,
            Size = new(72, 40),
            Offset = new(28, 0),
            Init = "D5 F0 A8 27 D3 00 8D 14 A1 C8 DA 12 AD 30 81 AF D9 1F DB 20",
            Buses = BusKinds.I2c | BusKinds.Spi,
            PixelPitch = 0.128,
            Ratings =
            [
                new(0xAF)
                {
                    Luminance = 430,
                    LifeHours = 10_000,
                    FullPowerMilliwatts = 45,
                },
            ],
        },
        new()
        {
            Name = "VGM256032A0W04",
            Controller = OledController.Ssd1326,
            Size = new(256, 32),
            Init = Ssd1326 + "A0 07",
            PixelPitch = 0.18,
            Ratings =
            [
                new(0x27)
                {
                    Luminance = 100,
                    LifeHours = 16_000,
                    FullPowerMilliwatts = 144,
                },
            ],
        },
        new()
        {
            Name = "RGS15128128WR000",
            Controller = OledController.Ssd1327,
            Size = new(128, 128),
            Init = Ssd1327,
            PixelPitch = 0.21,
            StandbyContrast = 0x14,
            Ratings =
            [
                new(0x77)
                {
                    Luminance = 90,
                    LifeHours = 11_000,
                    FullPowerMilliwatts = 480,
                },
                new(0x60) { Luminance = 80, LifeHours = 12_000 },
                new(0x9B) { Luminance = 100, LifeHours = 10_000 },
            ],
        },
        Board(OledController.Sh1106, 128, 64, "A1 C8 81 7F") with
        {
            Offset = new(2, 0),
        },
        Board(OledController.Sh1107, 128, 128, Sh1107),
        Board(OledController.Sh1107, 64, 128, Sh1107 + "D3 60"),
        Board(OledController.Sh1107, 80, 128, Sh1107 + "A8 4F D3 68"),
        Board(OledController.Ssd1306, 128, 64, Ssd130x + "DB 40"),
        Board(OledController.Ssd1306, 128, 32, Ssd130x + "DB 40 A8 1F DA 02"),
        Board(OledController.Ssd1309, 128, 64, "D5 A0 A1 C8 81 6F D9 D3 DB 20"),
        Board(OledController.Ssd1315, 128, 64, Ssd130x + "AD 30"),
        Board(OledController.Ssd1322, 256, 64, "B3 F2 CA 3F A0 14 11 B5 00 B4 A0 FD C1 7F C7 0F B1 F0 D1 82 20 BB 0D B6 08 BE 00") with
        {
            Offset = new(112, 0),
        },
        Board(OledController.Ssd1326, 256, 32, Ssd1326 + "A0 06"),
        Board(OledController.Ssd1327, 128, 128, Ssd1327),
    ];

    private static OledModule Board(OledController controller, int width, int height, string init) =>
        new()
        {
            Name = $"{controller}-{width}x{height}".ToLowerInvariant(),
            Controller = controller,
            Size = new(width, height),
            Init = init,
        };
}
