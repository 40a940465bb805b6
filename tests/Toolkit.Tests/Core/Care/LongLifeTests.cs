namespace Toolkit.Tests.Core;

/// <summary>The fade of a still picture, the light sensor, and raw frames that keep their edges.</summary>
public class LongLifeTests
{
    private const int Full = 0xCF;
    private const int Faded = 58;

    private static readonly CarePolicy LongLife = CarePolicy.FromName("long-life");

    [Fact]
    public void A_still_picture_eases_down_and_stays_lit_while_a_clock_ticks_and_a_line_scrolls()
    {
        using var tester = new ScreenTester(OneBit, new() { Care = LongLife });
        Label ticking = AddStatus(tester.Root);
        tester.Root.Add(new Label("A line that is far too long for this little panel") { Overflow = TextOverflow.Marquee });
        List<int> contrasts = [];
        for (int second = 0; second < 90; second++)
        {
            ticking.Text = $"CPU {second * 37 % 100}%";
            tester.Advance(Seconds(1));
            contrasts.Add(tester.Emulator.Contrast);
        }
        Assert.Equal((Full, Faded), (contrasts[25], contrasts[^1]));
        Assert.All(contrasts.Zip(contrasts.Skip(1)), step => Assert.InRange(step.Second, 0.9 * step.First, step.First));
        Assert.True(tester.Emulator.IsOn);
    }

    [Theory]
    [InlineData("page")]
    [InlineData("wake")]
    [InlineData("press")]
    public void A_large_change_or_activity_brings_it_back_at_once(string what)
    {
        using var tester = new ScreenTester(OneBit, new() { Care = LongLife });
        AddStatus(tester.Root);
        bool clicked = false;
        tester.Root.Add(new Button("Go")).Clicked += () => clicked = true;
        tester.Advance(TimeSpan.FromHours(1));
        Assert.Equal(Faded, tester.Emulator.Contrast);

        if (what == "wake")
            tester.Screen.Care.Wake();
        if (what == "press")
            tester.Press(InputKey.Submit);
        foreach (Label label in tester.Root.OfType<Label>().Where(_ => what == "page"))
            label.Text = "Disk 2 has failed";
        tester.Capture();
        Assert.Equal((Full, what == "press"), (tester.Emulator.Contrast, clicked));
        tester.Advance(Seconds(61));
        Assert.Equal(Faded, tester.Emulator.Contrast);
    }

    [Theory]
    [InlineData(Transition.None, "dialog")]
    [InlineData(Transition.Slide, "dialog")]
    [InlineData(Transition.Slide, "index")]
    public void A_carousel_that_turns_by_itself_fades_and_news_still_brings_it_back(Transition transition, string news)
    {
        using var tester = new ScreenTester(OneBit, new() { Care = LongLife });
        Carousel pages = tester.Root.Add(new Carousel { Interval = Seconds(5), Transition = transition });
        AddStatus(pages.Add(new Column()));
        pages.Add(new BigNumber { Value = 1234 });

        // The dialog opens in the middle of a turn.
        tester.Advance(Seconds(news == "dialog" ? 70.1 : 72));
        Assert.Equal(Faded, tester.Emulator.Contrast);
        if (news == "dialog")
            _ = new Dialog("Disk 2 has failed. Replace it?", "No", "Yes").ShowAsync(tester.Screen);
        else
            pages.Index = 1 - pages.Index;
        tester.Advance(Seconds(1));
        Assert.Equal(Full, tester.Emulator.Contrast);
    }

    [Fact]
    public void Raw_frames_fade_when_they_repeat_and_not_while_they_move_or_are_held()
    {
        using var bench = new Bench(OneBit);
        using var player = new FramePlayer(bench.Display, LongLife, bench.Clock);
        Assert.Equal(Full, ContrastAfter(second => second));
        Assert.Equal(Faded, ContrastAfter(_ => 0));
        using (player.Care.KeepAwake())
            Assert.Equal(Full, ContrastAfter(_ => 0));

        int ContrastAfter(Func<int, int> seed)
        {
            for (int second = 0; second < 70; second += 5)
            {
                player.Show(Noise(player.Size, 2, new Random(seed(second))).Pixels);
                bench.Clock.Advance(Seconds(5));
            }
            return bench.Panel.Contrast;
        }
    }

    [Fact]
    public void Long_life_leaves_at_most_four_tenths_of_the_wear_and_a_tenth_of_the_step()
    {
        WearReport none = HalfADayOf(CarePolicy.Off);
        WearReport spared = HalfADayOf(LongLife);
        Assert.InRange(spared.PeakHours / none.PeakHours, 0.2, 0.4);
        Assert.InRange(spared.LargestStepHours / none.LargestStepHours, 0, 0.1);

        static WearReport HalfADayOf(CarePolicy policy)
        {
            using var bench = new Bench(OneBit, new() { Refresh = TimeSpan.Zero });
            using var player = new FramePlayer(bench.Display, policy, bench.Clock);
            player.Show(Draw(128, 64, canvas => canvas.FillRect(new Rect(20, 20, 50, 9))).Pixels);
            bench.Clock.Advance(TimeSpan.FromHours(12));
            return bench.Display.Wear.GetReport();
        }
    }

    [Fact]
    public void Brightness_glides_after_the_light_ignores_noise_and_is_full_while_the_sensor_fails()
    {
        using var bench = new Bench(OneBit);
        using var player = new FramePlayer(bench.Display, CarePolicy.Off, bench.Clock);
        player.Show(new byte[128 * 64]);
        double lux = 0;
        List<Exception> errors = [];
        using (player.Care.FollowLight(() => lux >= 0 ? lux : throw new IOException("unplugged"), failed: errors.Add))
        {
            Assert.Equal(21, After(0, 0));
            Assert.InRange(After(5000, 2), 25, 60);
            Assert.Equal(Full, After(5000, 5));
            int middle = After(25, 5);
            Assert.InRange(middle, 62, 70);
            Assert.Equal(middle, After(28, 5));
            Assert.Equal(Full, After(-1, 10));
            Assert.Single(errors);
            Assert.Equal(21, After(1, 10));
        }
        Assert.Equal(Full, bench.Panel.Contrast);
        Assert.Throws<ArgumentException>(() => player.Care.FollowLight(() => 0, new() { BrightLux = 1 }));

        int After(double light, double seconds)
        {
            lux = light;
            bench.Clock.Advance(Seconds(seconds));
            return bench.Panel.Contrast;
        }
    }

    [Theory]
    [InlineData(OneBit, "default", 126, 62)]
    [InlineData("ssd1306-128x64-yellow-blue", "strong", 124, 60)]
    [InlineData("ssd1306-96x16", "default", 94, 15)]
    [InlineData(OneBit, "off", 128, 64)]
    public void Raw_frames_can_keep_every_edge(string module, string care, int width, int height)
    {
        using var bench = new Bench(module);
        using var player = new FramePlayer(bench.Display, CarePolicy.FromName(care), bench.Clock) { KeepEdges = true };
        Assert.Equal(new Size(width, height), player.Size);
        Surface frame = Noise(player.Size, 2, new Random(1));
        player.Show(frame.Pixels);
        for (int step = 0; step < 26; step++)
        {
            bench.Clock.Advance(Seconds(25));
            Assert.Equal(frame.Lit(), bench.Panel.Capture().Lit());
        }
    }

    private static Label AddStatus(Column root)
    {
        root.Add(new StatusBar("nas-01"));
        root.Add(new Label("192.0.2.17"));
        root.Add(new Label("Temp 44.2 C"));
        return root.Add(new Label("CPU 42%"));
    }
}
