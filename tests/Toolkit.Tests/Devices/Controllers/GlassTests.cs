namespace Toolkit.Tests.Devices;

/// <summary>Glass that is small, wired the other way, or in bands of two colours.</summary>
public class GlassTests
{
    private const string YellowBlue = "ssd1306-128x64-yellow-blue";

    [Theory]
    [InlineData("ssd1306-64x48", 32, "D580 A82F 8D14 DA12 81CF D922 DB00 A1 C8")]
    [InlineData("ssd1306-64x32", 32, "D580 A81F 8D14 DA12 81CF D922 DB00 A1 C8")]
    [InlineData("ssd1306-96x16", 0, "D580 A80F 8D14 DA02 81AF D9F1 DB20 A1 C8")]
    public void Small_glass_gets_the_values_of_its_boards(string name, int firstColumn, string settings)
    {
        using var bench = new Bench(name);
        bench.Show(Draw(bench.Display.Size.Width, bench.Display.Size.Height, canvas => canvas.DrawPixel(0, 0)));
        foreach (byte[] command in settings.Split(' ').Select(Convert.FromHexString))
            Assert.Equal(command[1..], bench.Panel.Model.Registers[command[0]]);
        Assert.Equal(127 - firstColumn, Array.IndexOf(bench.Panel.Model.Cells, (byte)1));
    }

    [Fact, Trait(FieldReport, "70 olikraus/u8g2#2386")]
    public void The_second_SSD1322_wiring_is_the_first_at_offset_128_and_mirrored()
    {
        OledModule glass = OledModule.FromName("ssd1322-256x64-mirrored");
        using var preset = new Bench(glass);
        using var byHand = new Bench("ssd1322-256x64", new() { Offset = new(128, 0), Mirror = true }, glass: glass);
        preset.AssertShows(preset.ShowNoise());
        byHand.AssertShows(byHand.ShowNoise());
        Assert.Equal([0x16, 0x11], preset.Panel.Model.Registers[0xA0]);
    }

    [Theory, Trait(FieldReport, "68 OpenStickFoundation/GP2040-CE#50")]
    [InlineData(Rotation.None, 0, 0, 128, 16)]
    [InlineData(Rotation.Clockwise90, 0, 0, 16, 128)]
    [InlineData(Rotation.Clockwise180, 0, 48, 128, 16)]
    [InlineData(Rotation.Clockwise270, 48, 0, 16, 128)]
    public void No_shift_or_roll_carries_a_pixel_across_the_gap(Rotation rotation, int x, int y, int width, int height)
    {
        using var bench = new Bench(YellowBlue, new() { Rotation = rotation, Mirror = rotation == Rotation.Clockwise90 });
        var yellow = new Rect(x, y, width, height);
        Assert.Contains(yellow, bench.Display.Bands);
        var random = new Random(1);
        foreach (Rect band in bench.Display.Bands)
        {
            Surface picture = Draw(bench.Display.Size.Width, bench.Display.Size.Height, canvas => canvas.FillRect(band));
            for (int step = 0; step < 30; step++)
            {
                bench.Show(picture, new() { Shift = new(random.Next(-4, 5), random.Next(-4, 5)), Roll = step % 2 * random.Next(200) });
                Surface glass = bench.Panel.Capture();
                Span<byte> other = band == yellow ? glass.Pixels[(16 * 128)..] : glass.Pixels[..(16 * 128)];
                Assert.True(glass.Lit() > 1400 && !other.Contains((byte)255));
            }
        }
    }

    [Fact]
    public void A_band_moves_as_far_as_its_blank_rows_allow_and_what_straddles_the_gap_stays_whole()
    {
        using var bench = new Bench(YellowBlue);
        Assert.Equal([6, 31], RowsAfter(new() { Shift = new(0, 1) }, 5, 30));
        Assert.Equal([15, 18], RowsAfter(new() { Shift = new(0, 2) }, 14, 16));
        Assert.Equal([14, 16], RowsAfter(new() { Shift = new(0, -1) }, 15, 16));

        // The blue band was stopped, and does not jump when its edge is clear again.
        Assert.Equal([14, 30], RowsAfter(new() { Shift = new(0, -1) }, 15, 30));
        Assert.Equal([8, 40], RowsAfter(new() { Roll = 32 }, 0, 16));

        int[] RowsAfter(Presentation presentation, params int[] rows)
        {
            bench.Show(Draw(128, 64, canvas => Array.ForEach(rows, y => canvas.DrawPixel(9, y))), presentation);
            Surface glass = bench.Panel.Capture();
            return [.. Enumerable.Range(0, 64).Where(y => glass[9, y] != 0)];
        }
    }

    [Theory, Trait(FieldReport, "68 OpenStickFoundation/GP2040-CE#50")]
    [InlineData("off")]
    [InlineData("default")]
    [InlineData("strong")]
    public void A_title_fills_the_yellow_band_and_the_rows_start_below_the_gap(string care)
    {
        using var tester = new ScreenTester(YellowBlue, new() { Care = CarePolicy.FromName(care) });
        Menu menu = tester.Root.Add(new Menu("Settings") { new Button("First") });
        int travel = tester.Screen.Care.Margin.Vertical;
        Surface home = tester.Capture();
        Rect row = menu.Query<Button>()[0].BoundsIn(tester.Root);
        Assert.Equal(16, row.Y);
        Assert.Equal(16 - travel, menu.Query<StatusBar>().Single().Bounds.Height);

        // Both bands are free to follow the whole tour.
        for (int step = 0; step < 25; step++)
        {
            tester.Advance(Seconds(25));
            Point shift = tester.Screen.Care.Presentation.Shift;
            AssertSame(Draw(128, 64, canvas => canvas.DrawSurface(home, shift.X, shift.Y)), tester.Capture());
        }
    }

    [Fact, Trait(FieldReport, "68 OpenStickFoundation/GP2040-CE#50")]
    public void Any_theme_made_from_a_built_in_one_fits_the_band_until_a_rule_says_otherwise()
    {
        using var tester = new ScreenTester(YellowBlue, new() { Care = CarePolicy.Default });
        Menu menu = tester.Root.Add(new Menu("Settings") { new Button("First") });
        Theme plain = Theme.For(tester.Display.Size, 2);
        Assert.All([plain, Theme.Empty.With(plain), Theme.Sans(tester.Screen)], theme => Assert.Equal(16, FirstRowIn(theme)));
        Assert.Equal(20, FirstRowIn(plain.With<StatusBar>(new() { Height = 20, Margin = 0 })));

        int FirstRowIn(Theme theme)
        {
            tester.Screen.Theme = theme;
            tester.Capture();
            Assert.Same(theme, tester.Screen.Theme);
            return menu.Query<Button>()[0].BoundsIn(tester.Root).Y;
        }
    }

    [Fact]
    public void A_dithered_area_shifts_with_its_pattern_as_on_plain_glass()
    {
        using var banded = new Bench(YellowBlue);
        using var plain = new Bench(OneBit);
        Surface picture = Draw(128, 64, canvas => canvas.FillGradient(new Rect(4, 20, 100, 30), 0, 255));
        foreach (Point shift in (Point[])[new(0, 0), new(1, 0), new(-1, 2)])
        {
            banded.Show(picture, new() { Shift = shift });
            plain.Show(picture, new() { Shift = shift });
            banded.AssertShows(plain.Panel.Capture());
        }
    }

    [Fact]
    public void Each_row_has_its_bands_colour_and_bands_must_cover_the_glass()
    {
        OledModule module = OledModule.FromName(YellowBlue);
        Assert.Equal([0xFFD21E, 0xFFD21E, 0x4DC3FF, 0x4DC3FF], ((int[])[0, 15, 16, 63]).Select(module.ColorOfRow));
        Assert.Contains("add up to 64", Assert.Throws<ArgumentException>(() => new Bench(module with { Bands = [new(16, 0)] })).Message);
    }
}
