using ZXing;

namespace Toolkit.Tests.Widgets;

public class IndicatorTests
{
    [Theory, Trait(FieldReport, "33 esphome/feature-requests#1973")]
    [InlineData(2)]
    [InlineData(60)]
    public void A_marquees_position_depends_on_time_speed_and_pause(int frameRate)
    {
        const string Text = "The quick brown fox jumps over the lazy dog";
        using var tester = new ScreenTester(OneBit, new() { FrameRate = frameRate, Care = CarePolicy.Off });
        tester.Root.Add(
            new Label(Text)
            {
                Overflow = TextOverflow.Marquee,
                MarqueeSpeed = 20,
                MarqueePause = Seconds(1),
            }
        );
        tester.Advance(Seconds(0.99));
        Assert.Equal(1, tester.Screen.FramesDrawn);
        tester.Advance(Seconds(1.51));
        AssertSame(Draw(128, 64, canvas => canvas.DrawText(Text, -30, 0, Font.Normal)), tester.Capture());
    }

    [Theory]
    [InlineData(0.5, "#.####.....#")]
    [InlineData(7, "#.########.#")]
    [InlineData(double.PositiveInfinity, "#.########.#")]
    [InlineData(-1, "#..........#")]
    [InlineData(double.NaN, "#..........#")]
    public void A_bar_shows_any_value_sensibly(double value, string middleRow) =>
        Assert.StartsWith(middleRow, Shown(new ProgressBar { Value = value, Width = 12 }).ToAscii().Split('\n')[3]);

    [Fact]
    public void A_sparkline_has_the_newest_value_on_the_right_and_a_gap_for_NaN()
    {
        var line = new Sparkline(6)
        {
            Width = 6,
            Height = 3,
            Minimum = 0,
            Maximum = 2,
        };
        Array.ForEach([9, 0, 1, 2, double.NaN, 1, 1], line.Append);
        Assert.Equal(["..#...", ".#..##", "#....."], Shown(line).ToAscii().Split('\n')[..3].Select(row => row[..6]));
    }

    [Fact]
    public void A_log_shows_its_newest_lines()
    {
        var log = new LogView(3) { Height = 20 };
        log.Append("one\r\ntwo\nthree\n");
        log.Append("four");
        Assert.Equal(3, log.Count);
        AssertSame(Draw(128, 64, canvas => canvas.DrawText("three\nfour", canvas.ClipBounds, Font.Normal)), Shown(log));
    }

    [Fact]
    public void A_clock_follows_a_jump_of_the_wall_clock_and_draws_only_when_its_text_changes()
    {
        using var tester = new ScreenTester(OneBit);
        DigitalClock clock = tester.Root.Add(new DigitalClock());
        tester.Advance(Seconds(120));
        Assert.Equal(("10:11", 3), (clock.Summary, tester.Screen.FramesDrawn));
        tester.SetWallClock(new DateTimeOffset(2030, 5, 5, 23, 45, 0, TimeSpan.Zero));
        tester.Advance(Seconds(1));
        Assert.Equal("23:45", clock.Summary);
    }

    [Fact]
    public void A_level_meter_holds_its_peak_for_a_while()
    {
        using var tester = new ScreenTester(OneBit);
        LevelMeter meter = tester.Root.Add(new LevelMeter { Width = 14, Value = 0.8 });
        meter.Value = 0.2;
        Assert.StartsWith("##.......##...", tester.Capture().ToAscii());
        tester.Advance(Seconds(1));
        Assert.StartsWith("##............", tester.Capture().ToAscii());
    }

    [Theory]
    [InlineData("http://192.0.2.17/")]
    [InlineData("Grüße, мир")]
    public void A_QR_code_on_the_glass_decodes(string text)
    {
        Surface glass = Shown(new QrCode(text) { Grow = 1 });
        byte[] enlarged = [.. Enumerable.Range(0, 512 * 256).Select(i => glass[i % 512 / 4, i / 512 / 4])];
        var reader = new BarcodeReaderGeneric { Options = { TryHarder = true, PossibleFormats = [BarcodeFormat.QR_CODE] } };
        Assert.Equal(text, reader.Decode(enlarged, 512, 256, RGBLuminanceSource.BitmapFormat.Gray8)?.Text);
    }

    [Fact]
    public void A_list_of_100000_asks_for_no_more_items_than_one_of_100()
    {
        Assert.Equal(Asked(100), Asked(100_000));

        static int Asked(int count)
        {
            using var tester = new ScreenTester(OneBit);
            int asked = 0;
            ListView list = tester.Root.Add(new ListView());
            list.SetItems(count, _ => $"{asked++}");
            list.SelectedIndex = count / 2;
            tester.Press(InputKey.Next, InputKey.Next);
            tester.Advance(Seconds(1));
            Assert.InRange(asked, 6, 100);
            return asked;
        }
    }

    private static Surface Shown(Widget widget)
    {
        using var tester = new ScreenTester(OneBit);
        tester.Root.Add(widget);
        return tester.Capture();
    }
}
