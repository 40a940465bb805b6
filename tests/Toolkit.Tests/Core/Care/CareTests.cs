namespace Toolkit.Tests.Core;

public class CareTests
{
    private static readonly CarePolicy Idling = new()
    {
        DimAfter = Seconds(20),
        ScreensaverAfter = Seconds(50),
        SleepAfter = Seconds(80),
    };

    [Fact]
    public void The_tour_visits_every_offset_once_a_pixel_at_a_time()
    {
        foreach (Size travel in Enumerable.Range(0, 64).Select(i => new Size(1 + i % 8, 1 + i / 8)))
        {
            Point[] tour = ShiftPath.Tour(travel);
            Assert.Equal((default(Point), (travel.Width + 1) * (travel.Height + 1)), (tour[0], tour.Distinct().Count()));
            Assert.Distinct(tour);
            Assert.All(tour.Zip([.. tour[1..], tour[0]]), step =>
                Assert.Equal(1, Math.Max(Math.Abs(step.First.X - step.Second.X), Math.Abs(step.First.Y - step.Second.Y)))
            );
        }
    }

    [Theory, Trait(FieldReport, "37 antiprism/mpd_oled#72")]
    [MemberData(nameof(FiveModules), MemberType = typeof(Shorthand))]
    public void By_default_the_picture_moves_within_30_seconds_unclipped_unrepainted_and_never_off(string module)
    {
        using var tester = new ScreenTester(module, new() { Care = new DisplayAppOptions().Care });
        tester.Root.Add(new Column { BorderWidth = 1 });
        Surface before = tester.Capture();
        for (int step = 0; step < 20; step++)
        {
            tester.Advance(Seconds(25));
            Surface after = tester.Capture();
            Assert.Equal(before.Lit(), after.Lit());
            Assert.False(before.Pixels.SequenceEqual(after.Pixels));
            before = after;
        }
        tester.Advance(TimeSpan.FromHours(1));
        Assert.Equal((1, CareStage.Awake, true), (tester.Screen.FramesDrawn, tester.Screen.Care.Stage, tester.Emulator.IsOn));
    }

    [Fact]
    public void A_vertical_shift_is_only_a_start_line()
    {
        using var tester = new ScreenTester(FourBit, new() { Care = CarePolicy.Default, Refresh = TimeSpan.Zero });
        tester.Root.Add(new Label("A still status screen, with text") { Overflow = TextOverflow.Wrap });
        tester.Capture();
        List<long> costs = [];
        tester.Display.FrameSent += sent => costs.Add(sent.Bytes);
        tester.Advance(Seconds(9 * 25));
        Assert.InRange(costs.Count(bytes => bytes == 3), 2, 8);
    }

    [Theory, Trait(FieldReport, "37 Klipper3d/klipper#3124")]
    [InlineData("off", 1, 1)]
    [InlineData("default", 0.35, 0.8)]
    [InlineData("strong", 0.21, 0.65)]
    [InlineData("invert", 0.02, 0.52)]
    public void Care_lowers_the_edge_of_a_ghost_image_and_the_peak(string preset, double step, double peak)
    {
        using var tester = new ScreenTester(OneBit, new() { Care = CarePolicy.FromName(preset), Refresh = TimeSpan.Zero });
        tester.Root.Add(new Label("192.0.2.17 up"));
        tester.Advance(TimeSpan.FromHours(12));
        WearReport report = tester.Display.Wear.GetReport();
        Assert.InRange(report.LargestStepHours / 12, preset == "off" ? 1 : 0, step);
        Assert.InRange(report.PeakHours / 12, 0.1, peak);
    }

    [Fact, Trait(FieldReport, "37 esphome/feature-requests#624")]
    public void It_dims_saves_and_sleeps_whatever_the_data_does_and_the_waking_press_does_nothing_else()
    {
        using var tester = new ScreenTester(FourBit, new() { Care = Idling });
        Toggle toggle = tester.Root.Add(new Toggle("Toggle"));
        Label data = tester.Root.Add(new Label());
        data.Schedule.Every(Seconds(1), () => data.SetText($"{tester.Screen.Time.Time}"));
        tester.Screen.Screensaver = new Icon(Icons.Moon);
        tester.Advance(Seconds(21));
        Assert.Equal((CareStage.Dimmed, 0x77 / 4), (tester.Screen.Care.Stage, tester.Emulator.Contrast));

        tester.Advance(Seconds(30));
        Surface saver = tester.Capture();
        tester.Advance(Seconds(3));
        Assert.Equal(Draw(8, 8, canvas => canvas.DrawStencil(Icons.Moon, 0, 0)).Lit(), saver.Lit());
        Assert.NotEqual(saver.ToAscii(), tester.Capture().ToAscii());

        tester.Advance(Seconds(27));
        (long frames, TransferStats sent) = (tester.Screen.FramesDrawn, tester.Emulator.Total);
        tester.Advance(TimeSpan.FromHours(1));
        Assert.Equal((false, frames, sent), (tester.Emulator.IsOn, tester.Screen.FramesDrawn, tester.Emulator.Total));

        tester.Press(InputKey.Submit);
        Assert.Equal((true, 0x77, false), (tester.Emulator.IsOn, tester.Emulator.Contrast, toggle.Value));
        AssertSame(actual: tester.Capture(), expected: Probe.FreshRender.Of(tester));
        tester.Press(InputKey.Submit);
        Assert.True(toggle.Value);
    }

    [Fact, Trait(FieldReport, "38 JeffCurless/argoneon#61")]
    public void Turning_pages_is_not_activity()
    {
        using var tester = new ScreenTester(OneBit, new() { Care = new CarePolicy { SleepAfter = Seconds(80) } });
        tester.Root.Add(new Carousel { new Label("one"), new Label("two") }).Interval = Seconds(10);
        tester.Advance(Seconds(79.9));
        Assert.True(tester.Emulator.IsOn);
        tester.Advance(Seconds(0.1));
        Assert.False(tester.Emulator.IsOn);
    }

    [Fact]
    public void An_alert_wakes_the_panel_or_holds_it_awake_even_in_quiet_hours()
    {
        using var tester = new ScreenTester(OneBit, new() { Care = new CarePolicy { QuietHours = new(new(23, 0), new(7, 0)) } });
        List<bool> on = [];
        tester.SetWallClock(new DateTimeOffset(2026, 3, 1, 22, 50, 0, TimeSpan.Zero));
        After(9.9);
        After(0.2);
        tester.Screen.Care.Wake();
        After(0.9);
        After(0.2);
        using (tester.Screen.Care.KeepAwake())
            After(120);
        After(2);
        After(6 * 60);
        Assert.Equal([true, false, true, false, true, false, true], on);

        void After(double minutes)
        {
            tester.Advance(TimeSpan.FromMinutes(minutes));
            on.Add(tester.Emulator.IsOn);
        }
    }

    [Fact]
    public void Raw_frames_get_the_same_care()
    {
        using var bench = new Bench(OneBit);
        using var player = new FramePlayer(bench.Display, Idling with { RollInterval = Seconds(30) }, bench.Clock);
        Surface picture = Draw(128, 64, canvas => canvas.FillRect(new Rect(10, 10, 5, 5)));
        player.Show(picture.Pixels);
        List<string> seen = [];
        foreach (double seconds in (double[])[1, 25, 5, 30])
        {
            bench.Clock.Advance(Seconds(seconds));
            seen.Add(bench.Panel.Capture().ToAscii());
            Assert.Equal(25, bench.Panel.Capture().Lit());
        }
        Assert.Distinct(seen);

        bench.Clock.Advance(Seconds(20));
        int writes = bench.I2c.Writes.Count;
        player.Show(Noise(picture.Size, 2, new Random(1)).Pixels);
        Assert.Equal((false, writes), (bench.Panel.IsOn, bench.I2c.Writes.Count));
        player.Care.Wake();
        Assert.InRange(bench.Panel.Capture().Lit(), 3000, 5000);
    }

    [Fact]
    public void Shifting_stays_less_where_the_ledger_shows_wear()
    {
        using var scratch = new Scratch();
        Assert.InRange(Run(new CarePolicy { ShiftPixels = 2, ShiftInterval = TimeSpan.FromDays(300) }, 10).LargestStepHours, 239, 241);

        // Equal stays would add a third of the four days to the burnt-in edge: 32 hours.
        Assert.InRange(Run(new CarePolicy(), 4).LargestStepHours - 240, 0, 29);

        WearReport Run(CarePolicy care, int days)
        {
            using var tester = new ScreenTester(
                OneBit,
                new()
                {
                    Care = care,
                    Refresh = TimeSpan.Zero,
                    WearFile = scratch["wear"],
                    WearSaveInterval = TimeSpan.FromDays(1),
                }
            );
            tester.Root.Add(
                new Column
                {
                    Background = 255,
                    Position = new Point(20, 20),
                    Width = 30,
                    Height = 12,
                }
            );
            tester.Advance(TimeSpan.FromDays(days));
            return tester.Display.Wear.GetReport();
        }
    }

    [Fact]
    public void A_bad_policy_is_explained()
    {
        Assert.Contains("off, default, strong", Assert.Throws<ArgumentException>(() => CarePolicy.FromName("max")).Message);
        Assert.Contains("one second", Assert.Throws<ArgumentOutOfRangeException>(() => new CarePolicy { DimAfter = TimeSpan.Zero }).Message);
    }
}
