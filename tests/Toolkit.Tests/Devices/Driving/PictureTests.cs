namespace Toolkit.Tests.Devices;

/// <summary>The right pixels reach the glass.</summary>
public class PictureTests
{
    [Theory, Trait(FieldReport, "1 dotnet/iot#817"), Trait(FieldReport, "2 dotnet/iot#2317")]
    [MemberData(nameof(AllModules), MemberType = typeof(Shorthand))]
    public void The_test_card_is_exact_on_every_bus(string name)
    {
        OledModule module = OledModule.FromName(name);
        using Bench usual = new(module),
            spi = new(module, bus: Bench.OnSpi);
        Surface card = Draw(module.Size.Width, module.Size.Height, Oled.TestCommand.DrawCard);
        usual.Show(card);
        spi.Show(card);
        Surface glass = usual.Panel.Capture();
        spi.AssertShows(glass);
        Assert.All(Enumerable.Range(0, card.Pixels.Length).Where(i => card.Pixels[i] is 0 or 255), i =>
            Assert.Equal(card.Pixels[i], glass.Pixels[i])
        );
    }

    [Theory, Trait(FieldReport, "6 rust-embedded-community/ssd1306#138"), Trait(FieldReport, "7 rm-hull/luma.examples#101")]
    [MemberData(nameof(AllModules), MemberType = typeof(Shorthand))]
    public void Random_edits_scrolls_and_shifts_arrive_at_every_rotation_and_mirror(string name) =>
        Exercise(OledModule.FromName(name) with { Bands = [] });

    [Fact, Trait(FieldReport, "6 rust-embedded-community/ssd1306#138")]
    public void A_users_own_off_centre_module_works() =>
        Exercise(
            new OledModule
            {
                Name = "strip",
                Controller = OledController.Ssd1306,
                Size = new(93, 21),
                Offset = new(5, 3),
                Init = "0xAE, 0xA8, 0x1F, 0xA1, 0xC8, 0xAF",
            }
        );

    // The kernels and planners check no bounds, and a vector is longer than a row of the smallest glass.
    [Theory]
    [InlineData(OneBit, 1, 1)]
    [InlineData("sh1106-128x64", 1, 1)]
    [InlineData("sh1107-128x128", 1, 8)]
    [InlineData(FourBit, 2, 1)]
    [InlineData("ssd1326-256x32", 2, 1)]
    [InlineData("ssd1322-256x64", 4, 1)]
    public void Glass_of_any_size_works_through_the_shortest_writes(string name, int stepAcross, int stepDown)
    {
        OledModule full = OledModule.FromName(name);
        var random = new Random(name.Length);
        for (int trial = 0; trial < 24; trial++)
        {
            var size = new Size(Side(full.Size.Width, stepAcross), Side(full.Size.Height, stepDown));
            int maxWrite = 4 + random.Next(trial + 1);
            Func<Bench, DisplayBus> bus = full.Buses.HasFlag(BusKinds.I2c) ? on => DisplayBus.I2c(on.I2c, maxWrite: maxWrite) : Bench.OnSpi;
            using var bench = new Bench(full with { Size = size }, bus: bus);
            Surface picture = bench.ShowNoise(trial);
            for (int frame = 0; frame < 12; frame++)
            {
                var presentation = new Presentation { Shift = frame < 8 ? default : new(random.Next(-8, 9), random.Next(-8, 9)) };
                bench.Display.Present(picture, Edit(picture, full.Levels, random), presentation);
                bench.AssertShows(Expected(picture, presentation, new()), $"{size} by {maxWrite} bytes, frame {frame}");
            }

            int Side(int most, int step) => step * random.Next(1, 1 + Math.Min(most / step, 1 + trial * trial / 3));
        }
    }

    [Theory, Trait(FieldReport, "3 rm-hull/luma.oled#376"), Trait(FieldReport, "4 olikraus/u8g2#2581")]
    [InlineData("sh1106-128x64", 0, 0)]
    [InlineData("sh1106-128x64", 4, 0)]
    [InlineData("sh1107-128x128", 96, 0)]
    [InlineData("OEL9M1007-Y-E", 0, 0)]
    [InlineData("ssd1322-256x64", 96, 0)]
    public void The_offset_is_a_setting_and_RAM_off_the_glass_is_blanked(string name, int x, int y)
    {
        OledModule glass = OledModule.FromName(name) with { Offset = new(x, y) };
        using Bench right = new(name, new() { Offset = glass.Offset }, glass: glass),
            wrong = new(name, glass: glass);
        Surface noise = right.ShowNoise();
        right.AssertShows(noise);
        Assert.Equal(noise.Lit(), right.Panel.Model.Cells.Count(cell => cell != 0));
        Assert.NotEqual(wrong.Show(noise).ToAscii(), wrong.Panel.Capture().ToAscii());
    }

    [Fact, Trait(FieldReport, "5 olikraus/u8g2#149")]
    public void The_test_card_looks_different_for_each_wrong_controller()
    {
        string[] names = ["sh1106-128x64", "ssd1306-128x64"];
        List<string> pictures = [];
        foreach ((string believed, string real) in names.SelectMany(believed => names.Select(real => (believed, real))))
        {
            using var bench = new Bench(believed, glass: OledModule.FromName(real));
            bench.Show(Draw(128, 64, Oled.TestCommand.DrawCard));
            pictures.Add(bench.Panel.Capture().ToAscii());
        }
        Assert.Equal(pictures[0], pictures[3]);
        Assert.Equal(3, pictures.Distinct().Count());
    }

    [Theory, Trait(FieldReport, "8 olikraus/u8g2#398")]
    [InlineData("VGM256032A0W04", 0x07, new byte[] { 0x0F, 0xF0, 0x0F, 0xF0 })]
    [InlineData("ssd1326-256x32", 0x06, new byte[] { 0xF0, 0x0F, 0xF0, 0x0F })]
    public void Single_pixels_land_in_the_right_nibble_of_the_SSD1326(string name, byte remap, byte[] bytes)
    {
        using var bench = new Bench(name);
        bench.Show(new Surface(256, 32));
        Assert.Equal([remap], bench.Panel.Model.Registers[0xA0]);
        foreach ((int x, byte expected) in ((int[])[0, 1, 254, 255]).Zip(bytes))
        {
            bench.AssertShows(bench.Show(Draw(256, 32, canvas => canvas.DrawPixel(x, 5))));
            Assert.Equal(expected, bench.I2c.Writes[^1][^1]);
            bench.Show(new Surface(256, 32));
        }
    }

    [Theory, Trait(FieldReport, "10 rm-hull/luma.oled#26")]
    [MemberData(nameof(AllModules), MemberType = typeof(Shorthand))]
    public void The_panel_lights_only_once_its_RAM_holds_the_picture(string name)
    {
        using var bench = new Bench(name, bus: Bench.OnSpi);
        Surface? firstLight = null;
        bench.Spi.Written = (_, _) => firstLight ??= bench.Panel.IsOn ? bench.Panel.Capture() : null;
        AssertSame(bench.ShowNoise(), firstLight!);
    }

    [Theory, Trait(FieldReport, "11 olikraus/u8g2#2685")]
    [InlineData("RGS15128128WR000")]
    [InlineData("VGM256032A0W04")]
    [InlineData("ssd1322-256x64")]
    public void A_ramp_gives_sixteen_distinct_levels(string name)
    {
        using var bench = new Bench(name);
        Size size = bench.Display.Size;
        bench.Show(Draw(size.Width, size.Height, canvas => canvas.FillGradient(new Rect(0, 0, 16, 1), 0, 255)));
        Assert.Equal(Enumerable.Range(0, 16).Select(level => (byte)(17 * level)), bench.Panel.Capture().Row(0)[..16].ToArray());
        if (name == "VGM256032A0W04")
            return;
        byte[] widths = bench.Panel.Model.Registers[0xB8];
        Assert.All(widths.Prepend((byte)0).Zip(widths), pair => Assert.True(pair.First < pair.Second));
    }

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise90)]
    public void Moving_one_thing_never_makes_a_gray_area_shimmer(Rotation rotation)
    {
        using var bench = new Bench("sh1107-128x128", new() { Dither = Dither.BlueNoise, Rotation = rotation });
        Surface picture = bench.Show(Draw(128, 128, canvas => canvas.Clear(90))),
            before = bench.Panel.Capture();
        picture[37, 41] = 255;
        bench.Display.Present(picture, [new Rect(33, 35, 11, 13)], default);
        Assert.InRange(bench.Panel.Capture().Pixels.ToArray().Zip(before.Pixels.ToArray()).Count(pair => pair.First != pair.Second), 0, 1);
    }

    private static void Exercise(OledModule module)
    {
        var random = new Random(module.Name.Length);
        for (int variant = 0; variant < 8; variant++)
        {
            var options = new DisplayOptions { Rotation = (Rotation)(variant % 4 * 90), Mirror = variant >= 4 };
            using var bench = new Bench(module, options, variant % 3 == 1 ? Bench.OnSpi : null);
            Surface picture = bench.ShowNoise(variant);
            Presentation presentation = default;
            for (int frame = 0; frame < (variant == 0 ? 150 : 20); frame++)
            {
                if (random.Next(5) == 0)
                    presentation = new() { Shift = new(random.Next(-3, 4), random.Next(-3, 4)), Roll = random.Next(2) * random.Next(picture.Height) };
                bench.Display.Present(picture, Edit(picture, module.Levels, random), presentation);
                bench.AssertShows(Expected(picture, presentation, options), $"{module} {variant} frame {frame}");
                bench.Clock.Advance(Seconds(7));
            }
        }
    }

    private static Rect[] Edit(Surface picture, int levels, Random random)
    {
        var canvas = new Canvas(picture, levels);
        if (random.Next(4) == 0)
        {
            canvas.DrawSprite(Sprite.FromSurface(picture), random.Next(2) * random.Next(-9, 10), random.Next(2) * random.Next(-9, 10));
            return [new Rect(picture.Size)];
        }
        int largest = 1 + random.Next(3) * 12;
        Rect[] boxes =
        [
            .. Enumerable
                .Range(0, random.Next(40))
                .Select(_ => new Rect(random.Next(picture.Width), random.Next(picture.Height), 1 + random.Next(largest), 1 + random.Next(largest))),
        ];
        foreach (Rect box in boxes)
            canvas.DrawSurface(Noise(box.Size, levels, random), box.X, box.Y);
        return boxes;
    }

    /// <summary>Shift, roll, quarter turns and mirror, each done the slow and obvious way.</summary>
    private static Surface Expected(Surface picture, Presentation presentation, DisplayOptions options)
    {
        Surface shifted = Draw(picture.Width, picture.Height, canvas => canvas.DrawSurface(picture, presentation.Shift.X, presentation.Shift.Y));
        Surface result = Map(picture.Size, (x, y) => shifted[x, (y + presentation.Roll) % picture.Height]);
        for (int turn = 0; turn < (int)options.Rotation / 90; turn++)
        {
            Surface from = result;
            result = Map(new Size(from.Height, from.Width), (x, y) => from[y, from.Height - 1 - x]);
        }
        return options.Mirror ? Map(result.Size, (x, y) => result[result.Width - 1 - x, y]) : result;
    }

    private static Surface Map(Size size, Func<int, int, byte> pixel)
    {
        var surface = new Surface(size.Width, size.Height);
        for (int i = 0; i < surface.Pixels.Length; i++)
            surface.Pixels[i] = pixel(i % size.Width, i / size.Width);
        return surface;
    }
}
