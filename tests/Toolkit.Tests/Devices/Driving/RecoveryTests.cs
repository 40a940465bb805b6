namespace Toolkit.Tests.Devices;

public class RecoveryTests
{
    public static TheoryData<string> OnI2c =>
        ["sh1106-128x64", "OEL9M1007-Y-E", "OED042-7240W006-H16", "ssd1309-128x64", "VGM256032A0W04", "RGS15128128WR000"];

    [Theory, Trait(FieldReport, "16 rm-hull/luma.oled#273")]
    [MemberData(nameof(OnI2c))]
    public void Each_write_of_a_run_fails_in_turn_and_the_glass_recovers(string name)
    {
        Surface[] frames = [];
        for (int failing = 0, writes = 1; failing < writes; failing++)
        {
            int count = 0;
            using var bench = new Bench(name, bus: fresh =>
            {
                fresh.I2c.Fails = _ =>
                {
                    if (count == failing && failing % 2 == 1)
                        fresh.Panel.PowerCycle();
                    return count++ == failing;
                };
                return DisplayBus.I2c(fresh.I2c);
            });
            if (failing == 0)
                frames = Frames(bench.Display);
            Array.ForEach(frames, frame => bench.Show(frame));

            // Long enough to hold a refresh, whose writes can fail too.
            bench.Clock.Advance(Seconds(61));
            AssertSame(frames[^1], bench.Panel.Capture(), $"write {failing}");
            Assert.Equal(ConnectionState.Connected, bench.Display.Connection);
            if (failing == 0)
                writes = count;
        }
    }

    [Theory]
    [MemberData(nameof(OnI2c))]
    public void A_chip_left_waiting_for_arguments_or_locked_is_brought_back(string name)
    {
        Chip chip = Chip.Of(OledModule.FromName(name).Controller);
        foreach (int opcode in Enumerable.Range(0, 256).Where(opcode => chip.Arguments(opcode) > 0 && opcode is not (>= 0x26 and <= 0x2D)))
        {
            using var bench = new Bench(name);
            Surface picture = bench.ShowNoise();
            int contrast = bench.Panel.Contrast;
            bench.Panel.Model.Receive(data: false, [(byte)opcode]);
            bench.Clock.Advance(Seconds(61));
            bench.AssertShows(picture, $"{opcode:X2}");
            Assert.Equal(contrast, bench.Panel.Contrast);
        }
    }

    [Fact, Trait(FieldReport, "16 rbenamotz/LEMPA#20")]
    public void A_display_started_without_its_panel_backs_off_and_logs_once()
    {
        bool plugged = false;
        using var bench = new Bench(OneBit, bus: fresh =>
        {
            fresh.I2c.Fails = _ => !plugged;
            return DisplayBus.I2c(fresh.I2c);
        });
        List<ConnectionState> states = [];
        bench.Display.ConnectionChanged += states.Add;
        Surface picture = bench.ShowNoise();
        bench.Clock.Advance(TimeSpan.FromHours(1));
        Assert.InRange(bench.I2c.Writes.Count, 1000, 2000);
        Assert.False(bench.Display.Flush(TimeSpan.Zero));

        plugged = true;
        bench.Clock.Advance(Seconds(2));
        AssertSame(picture, bench.Panel.Capture());
        Assert.Equal([ConnectionState.Disconnected, ConnectionState.Connected], states);
        Assert.Collection(
            bench.Log.Lines,
            lost => Assert.Contains("Nothing answers at address 0x3c on /dev/i2c-1", lost),
            back => Assert.EndsWith("connected.", back)
        );
    }

    [Fact]
    public void A_bus_that_fails_more_often_than_a_picture_takes_still_gets_there_and_does_not_flood_the_log()
    {
        using var bench = new Bench(FourBit, bus: fresh => DisplayBus.I2c(fresh.I2c, maxWrite: 32));
        bench.I2c.Fails = _ => bench.I2c.Writes.Count % 97 == 96;
        Surface picture = bench.ShowNoise();
        for (int minute = 0; minute < 30; minute++)
        {
            bench.Clock.Advance(Seconds(60));
            while (bench.Display.Connection != ConnectionState.Connected && bench.I2c.Writes.Count < 100_000)
                bench.Clock.Advance(Seconds(1));
            AssertSame(picture, bench.Panel.Capture());
        }
        Assert.InRange(bench.Log.Lines.Count, 2, 8);
    }

    [Theory, Trait(FieldReport, "17 olikraus/u8g2#2500")]
    [MemberData(nameof(AllModules), MemberType = typeof(Shorthand))]
    public void Corrupted_settings_and_RAM_heal_with_no_blink_no_reset_and_no_long_write(string name)
    {
        using var bench = new Bench(name, bus: Bench.OnSpi);
        var inverse = new Presentation { Inverted = true, Shift = new(1, 1) };
        bench.Show(bench.ShowNoise(), inverse);
        Surface good = bench.Panel.Capture();
        bench.Gpio.Changed += (line, _) => Assert.Equal(24, line);
        int writes = 0,
            wrong = 0;
        bench.Spi.Written = (_, bytes) =>
            (writes, wrong) = (writes + 1, wrong + (bytes.Length <= 256 && bench.Panel.Capture().Pixels.SequenceEqual(good.Pixels) ? 0 : 1));
        bench.Clock.Advance(Seconds(61));
        Assert.True(writes > 4 && wrong == 0, $"{wrong} of {writes}");

        bench.Spi.Written = (_, _) => { };
        bench.Panel.Model.Receive(data: false, bench.Display.Levels == 2 ? [0xD3, 9, 0xA5, 0xC0, 0xA8, 20] : [0xA5]);
        Array.Fill(bench.Panel.Model.Cells, (byte)1);
        bench.Clock.Advance(Seconds(60));
        bench.AssertShows(good);
    }

    [Fact]
    public void A_panel_that_lost_power_in_its_sleep_wakes_to_the_picture()
    {
        using var bench = new Bench(OneBit);
        Surface picture = bench.Show(bench.ShowNoise(), new() { Asleep = true });
        bench.Panel.PowerCycle();
        bench.Clock.Advance(TimeSpan.FromHours(1));
        bench.AssertShows(bench.Show(picture));
    }

    [Fact, Trait(FieldReport, "21 esphome/issues#3325"), Trait(FieldReport, "22 antiprism/mpd_oled#37")]
    public void A_stuck_bus_never_blocks_the_screen_and_the_newest_frame_wins()
    {
        OledModule module = OledModule.FromName(OneBit);
        var panel = new Emulator(module);
        var device = new FakeI2c(panel);
        using OledDisplay display = OledDisplay.Open(module, DisplayBus.I2c(device), new() { Clock = new VirtualClock(), HandleSignals = false });
        using var screen = new Screen(display, new() { Care = CarePolicy.Off });
        Label[] labels = [screen.Root.Add(new Label()), screen.Root.Add(new Label())];
        screen.Step();
        Assert.True(display.Flush(Patience));

        using ManualResetEventSlim stuck = new(),
            released = new();
        device.Written = _ =>
        {
            stuck.Set();
            released.Wait(Patience);
        };
        int frames = 0;
        labels[0].Text = "first";
        screen.Step();
        Assert.True(stuck.Wait(Patience, Cancellation));
        display.FrameSent += _ => frames++;
        for (int i = 0; i <= 100; i++)
        {
            labels[i == 50 ? 0 : 1].SetText($"{i}");
            screen.Step();
        }
        released.Set();
        Assert.True(display.Flush(Patience));
        device.Written = _ => { };
        Assert.InRange(frames, 1, 2);
        AssertSame(Draw(128, 64, canvas => canvas.DrawText("50\n100", canvas.ClipBounds, Font.Normal)), panel.Capture());
    }

    [Fact]
    public void A_hung_chip_that_answers_only_after_a_reset_gets_one()
    {
        using var bench = new Bench(OneBit, bus: fresh => DisplayBus.I2c(fresh.I2c, new ControlLines { Gpio = fresh.Gpio.Controller, Reset = 25 }));
        bench.ShowNoise();
        bool hung = true;
        bench.Gpio.Changed += (line, high) => hung &= line != 25 || high;
        bench.I2c.Fails = _ => hung;
        Surface newest = bench.ShowNoise(2);
        bench.Clock.Advance(Seconds(30));
        AssertSame(newest, bench.Panel.Capture());
    }

    [Fact]
    public void A_glitch_at_exit_does_not_leave_the_panel_lit()
    {
        (var bench, int writes) = (new Bench(OneBit), 0);
        bench.ShowNoise();
        bench.I2c.Fails = _ => writes++ == 0;
        bench.Dispose();
        Assert.False(bench.Panel.IsOn);
    }

    [Fact]
    public void A_logger_that_throws_does_not_stop_recovery()
    {
        (var bench, int writes) = (new Bench(OneBit), 0);
        (bench.Log.IsFull, bench.I2c.Fails) = (true, _ => writes++ < 5);
        Surface picture = bench.ShowNoise();
        bench.Clock.Advance(Seconds(10));
        AssertSame(picture, bench.Panel.Capture());
        bench.Dispose();
    }

    private static Surface[] Frames(OledDisplay display)
    {
        Surface noise = Noise(display.Size, display.Levels, new Random(1));
        return
        [
            .. Enumerable
                .Range(0, 4)
                .Select(step => Draw(noise.Width, noise.Height, canvas =>
                    {
                        canvas.DrawSurface(noise, 0, -3 * (step / 2));
                        canvas.DrawText($"step {step}", 5 * step, 7 * step, Font.Normal);
                    })),
        ];
    }
}
