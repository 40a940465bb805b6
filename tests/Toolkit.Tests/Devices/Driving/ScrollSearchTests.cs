namespace Toolkit.Tests.Devices;

/// <summary>The start-line search looks at a sample, and rests during animation. Neither may lose a real scroll.</summary>
public class ScrollSearchTests
{
    [Theory]
    [InlineData("sh1106-128x64")]
    [InlineData("sh1107-128x128")]
    [InlineData("ssd1327-128x128")]
    [InlineData("VGM256032A0W04")]
    public void A_scroll_is_found_soon_after_a_long_animation(string name)
    {
        using var bench = new Bench(name);
        var random = new Random(1);
        Size size = bench.Display.Size;
        for (int frame = 0; frame < 30; frame++)
            bench.Show(Noise(size, bench.Display.Levels, random));
        long whole = bench.Last.Bytes;

        Surface world = Noise(new Size(size.Width + 12, size.Height + 12), bench.Display.Levels, random);
        bool sideways = bench.Panel.Module.Controller == OledController.Sh1107;
        for (int at = 0; at < 12; at++)
        {
            bench.AssertShows(bench.Show(Draw(size.Width, size.Height, canvas => canvas.DrawSurface(world, sideways ? -at : 0, sideways ? 0 : -at))));
            if (at > 8)
                Assert.InRange(bench.Last.Bytes, 1, whole / 5);
        }
    }

    [Fact]
    public void A_new_scroll_is_found_after_a_steady_one_has_dirtied_more_bytes_than_an_int_counts()
    {
        OledModule module = OledModule.FromName("ssd1327-128x128");
        RamLayout layout = RamLayout.For(Chip.Of(module.Controller), module.Size, module.Offset);
        var ram = new RamShadow(layout);
        var finder = new ScrollFinder(ram);
        new Random(1).NextBytes(ram.Shown);
        ram.Shown.CopyTo(ram.Wanted, 0);

        // Nothing is committed, so one diff serves for every frame, and hours of them take a moment.
        PackedFrame steady = ScrolledBy(1);
        int frames = int.MaxValue / (2 * ram.DirtyBytes) + 100;
        for (int frame = 0; frame < frames; frame++)
            Assert.Equal(1, finder.BestStart(steady, current: 0).Start);

        Assert.Equal((5, 0), finder.BestStart(ScrolledBy(5), current: 0));

        PackedFrame ScrolledBy(int lines)
        {
            var frame = new PackedFrame(module.Size, Packing.HighNibbleFirst);
            for (int i = 0; i < frame.Rows * frame.Stride; i++)
                frame.Bytes[i] = ram.Shown[(i + lines * frame.Stride) % (frame.Rows * frame.Stride)];
            var rows = new RowSet(frame.Rows);
            rows.AddAll();
            ram.Diff(frame, rows, start: 0);
            return frame;
        }
    }

    [Fact]
    public void A_moving_highlight_is_a_scroll_although_its_text_is_not()
    {
        using var bench = new Bench("VGM256032A0W04");
        foreach (int selected in (int[])[0, 1, 2])
        {
            bench.AssertShows(bench.Show(Draw(256, 32, canvas =>
            {
                canvas.FillRect(new Rect(0, 10 * selected, 256, 10));
                for (int row = 0; row < 3; row++)
                    canvas.DrawText($"{(InputKey)row}", 2, 10 * row, Font.Normal, (byte)(row == selected ? 0 : 255));
            })));
            if (selected > 0)
                Assert.InRange(bench.Last.Bytes, 1, 128 * 10);
        }
    }
}
