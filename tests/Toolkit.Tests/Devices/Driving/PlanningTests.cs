namespace Toolkit.Tests.Devices;

/// <summary>Frames cost few bytes.</summary>
public class PlanningTests
{
    [Fact]
    public void One_pixel_is_one_transfer_and_addresses_that_are_already_set_are_not_sent()
    {
        using var bench = new Bench("sh1106-128x64");
        Surface picture = bench.Show(new Surface(128, 64));
        picture[20, 9] = 255;
        bench.Show(picture);
        Assert.Equal(Convert.FromHexString("80B1800680114002"), bench.I2c.Writes[^1]);
        Assert.Equal(new TransferStats(8, 1, TimeSpan.FromMicroseconds(11 * 22.5)), bench.Last);

        picture[21, 9] = picture[23, 8] = 255;
        bench.Show(picture);
        Assert.Equal(Convert.FromHexString("40020001"), bench.I2c.Writes[^1]);
    }

    [Fact, Trait(FieldReport, "20 rm-hull/luma.oled#210")]
    public void Changing_one_digit_sends_under_a_twentieth_of_a_frame()
    {
        using var tester = new ScreenTester("RGS15128128WR000");
        Label label = tester.Root.Add(new Label("12:47") { Font = Font.Clock });
        tester.Capture();
        TransferStats sent = default;
        tester.Display.FrameSent += stats => sent = stats;
        label.Text = "12:48";
        tester.Capture();
        Assert.InRange(sent.Bytes, 1, 8192 / 20);
        Assert.InRange(sent.BusTime, TimeSpan.FromMicroseconds(22.5 * sent.Bytes), TimeSpan.FromMilliseconds(10));
    }

    [Theory]
    [MemberData(nameof(AllModules), MemberType = typeof(Shorthand))]
    public void Scrolling_at_any_step_either_way_under_a_header_uses_the_start_line(string name)
    {
        using Bench scrolling = new(name),
            plain = new(name, new() { UseStartLine = false });
        (Size size, bool sideways) = (scrolling.Display.Size, scrolling.Panel.Module.Controller == OledController.Sh1107);
        Surface world = Noise(new Size(size.Width + 40, size.Height + 40), scrolling.Display.Levels, new Random(1));
        foreach ((int index, int at) in ((int[])[20, 21, 24, 19, 18, 23]).Index())
        {
            Surface frame = Draw(size.Width, size.Height, canvas =>
            {
                canvas.DrawSurface(world, sideways ? -at : 0, sideways ? 0 : -at);
                canvas.FillRect(sideways ? new Rect(0, 0, 3, size.Height) : new Rect(0, 0, size.Width, 3));
            });
            scrolling.AssertShows(scrolling.Show(frame));
            plain.AssertShows(plain.Show(frame));

            // With two pages, the header is in one and the new rows are in the other, so there is nothing to save.
            if (index > 0 && size.Height > 16)
                Assert.InRange(scrolling.Last.Bytes, 1, plain.Last.Bytes * (size.Height <= 40 ? 0.85 : 0.5));
        }
        Assert.Equal(0, plain.Panel.Model.StartLine);
    }

    [Fact]
    public void A_thin_column_on_the_SH1107_goes_down_the_pages()
    {
        using var bench = new Bench("sh1107-128x128");
        bench.Show(new Surface(128, 128));
        bench.AssertShows(bench.Show(Draw(128, 128, canvas => canvas.DrawLine(50, 0, 50, 127))));
        Assert.InRange(bench.Last.Bytes, 16, 26);
    }

    [Fact]
    public void The_bus_decides_which_gaps_are_worth_bridging()
    {
        using Bench i2c = new(OneBit),
            spi = new(OneBit, bus: Bench.OnSpi);
        foreach (Bench bench in (Bench[])[i2c, spi])
        {
            bench.Show(new Surface(128, 64));
            bench.Show(Draw(128, 64, canvas => canvas.FillPattern(new Rect(0, 0, 41, 1), Sprite.FromAscii("#".PadRight(40)))));
        }
        Assert.InRange(i2c.Last.Bytes, 1, 16);
        Assert.Equal((2, 44), (spi.Last.Transfers, spi.Last.Bytes));
    }

    [Theory]
    [MemberData(nameof(AllModules), MemberType = typeof(Shorthand))]
    public void Planning_allocates_nothing_even_for_the_most_broken_up_frame(string name)
    {
        OledModule module = OledModule.FromName(name);
        Chip chip = Chip.Of(module.Controller);
        (var planner, var script) = (new TransferPlanner(chip, RamLayout.For(chip, module.Size, module.Offset), scrolls: true), new Script(chip));
        var frame = new PackedFrame(module.Size, new InitSequence(module).Packing);
        var random = new Random(1);
        planner.ResetAddressing(script);
        Assert.Equal(
            0,
            Allocated(() =>
            {
                for (int stride = 1; stride < 12; stride++)
                {
                    for (int i = 0; i < frame.Bytes.Length; i += stride)
                        frame.Bytes[i] = (byte)random.Next(256);
                    script.Clear();
                    planner.Plan(script, frame, null, stride % 2 == 0 ? BusCost.Parallel : BusCost.I2c(400_000));
                }
            })
        );
    }
}
