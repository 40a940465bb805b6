using System.Device.I2c;
using Iot.Device.Graphics;

namespace Toolkit.Tests.Devices;

public class BusTests
{
    [Theory, Trait(FieldReport, "12 dotnet/iot#1483")]
    [InlineData(4096)]
    [InlineData(32)]
    [InlineData(4)]
    public void A_frame_arrives_whole_through_a_limit_on_writes(int limit)
    {
        using Bench spi = new(FourBit, bus: fresh => DisplayBus.Spi(new FakeSpi(fresh.Panel, fresh.Gpio, limit), fresh.Lines, limit));
        using Bench i2c = new(FourBit, bus: fresh => DisplayBus.I2c(fresh.I2c, maxWrite: limit == 4096 ? 100_000 : limit));
        foreach (Bench bench in (Bench[])[spi, i2c])
        {
            bench.ShowNoise();
            bench.AssertShows(bench.ShowNoise(2));
        }
        Assert.Equal(limit == 4096 ? 8192 : limit, i2c.I2c.Writes.Max(write => write.Length));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_parallel_buses_latch_stable_data_on_the_right_edge(bool is8080)
    {
        const int Strobe = 20,
            Select = 21;
        int[] data = [4, 5, 6, 12, 13, 16, 17, 3];
        using var bench = new Bench("OEL9M1007-Y-E", bus: fresh =>
            is8080 ? DisplayBus.Parallel8080(data, Strobe, fresh.Lines, Select) : DisplayBus.Parallel6800(data, Strobe, fresh.Lines, Select)
        );
        FakeGpio gpio = bench.Gpio;
        int movedDuringStrobe = 0;
        gpio.Changed += (line, high) =>
        {
            if (gpio[Select])
                return;
            if (line == Strobe && high == is8080)
                bench.Panel.Model.Receive(gpio[24], [(byte)data.Select((pin, bit) => gpio[pin] ? 1 << bit : 0).Sum()]);
            if (line != Strobe && gpio[Strobe] != is8080)
                movedDuringStrobe++;
        };
        bench.AssertShows(bench.ShowNoise());
        Assert.Equal((0, true), (movedDuringStrobe, gpio[Select]));
    }

    [Fact, Trait(FieldReport, "18 rm-hull/luma.oled#250")]
    public void Two_panels_share_their_DC_and_reset_lines()
    {
        var gpio = new FakeGpio();
        var lines = new ControlLines
        {
            Gpio = gpio.Controller,
            DataCommand = 24,
            Reset = 25,
        };
        Emulator[] panels = [new(OledModule.FromName(OneBit)), new(OledModule.FromName("sh1106-128x64"))];
        FakeSpi[] devices = [.. panels.Select(panel => new FakeSpi(panel, gpio))];
        using OledDisplay first = Open(0);
        Surface kept = Show(first, 0);
        using OledDisplay second = Open(1);
        Show(second, 0);
        AssertSame(kept, panels[0].Capture());

        Parallel.ForEach([first, second], (display, _, index) =>
        {
            for (int seed = 1; seed < 30; seed++)
                AssertSame(Show(display, seed + 100 * (int)index), panels[index].Capture());
        });
        first.Dispose();
        AssertSame(Show(second, 7), panels[1].Capture());

        OledDisplay Open(int index) => OledDisplay.Open(panels[index].Module, DisplayBus.Spi(devices[index], lines), new() { HandleSignals = false });

        static Surface Show(OledDisplay display, int seed)
        {
            Surface picture = Noise(display.Size, 2, new Random(seed));
            display.Present(picture, [new Rect(picture.Size)], default);
            Assert.True(display.Flush(Patience));
            return picture;
        }
    }

    [Fact, Trait(FieldReport, "13 dotnet/iot#2262")]
    public void A_busy_line_is_named_and_tried_again()
    {
        using var bench = new Bench(OneBit, bus: Bench.OnSpi);
        bench.Gpio.BusyLine = 24;
        Surface picture = bench.ShowNoise();
        Assert.Contains("GPIO line 24 of the given GpioController is busy", bench.Display.LastError!.Message);
        bench.Gpio.BusyLine = null;
        bench.Clock.Advance(Seconds(1));
        bench.AssertShows(picture);
    }

    [Fact, Trait(FieldReport, "14 dotnet/iot#2441")]
    public void I2C_alone_touches_no_GPIO_chip()
    {
        // Opening the board's GPIO would fail here for want of a chip 9999.
        using var bench = new Bench(OneBit, bus: fresh => DisplayBus.I2c(fresh.I2c, new() { Chip = 9999 }));
        bench.AssertShows(bench.ShowNoise());
    }

    [Theory, Trait(FieldReport, "15 dotnet/iot#2025")]
    [InlineData(2, "/dev/i2c-1 does not exist. Enable I2C")]
    [InlineData(13, "No permission to open /dev/i2c-1. Run 'sudo usermod -aG i2c")]
    [InlineData(121, "Nothing answers at address 0x3d on /dev/i2c-1")]
    [InlineData(95, "Add max-write=32")]
    public void Each_I2C_error_has_its_own_next_step(int number, string message) =>
        Assert.Contains(
            message,
            HardwareErrors.I2c(new IOException($"Error {number} (text) performing I2C data transfer."), new I2cConnectionSettings(1, 0x3D)).Message
        );

    [Theory]
    [InlineData("i2c", "names no bus number")]
    [InlineData("i2c:one", "the I2C bus number is 'one'")]
    [InlineData("i2c:1,address=0x78", "use address=0x3c")]
    [InlineData("i2c:1,adress=0x3d", "adress= is not a setting")]
    [InlineData("i2c:1,reset=4,reset=5", "given twice")]
    [InlineData("spi:0", "bus and a chip select")]
    [InlineData("spi:0.0", "Add dc=")]
    [InlineData("spi:0.0,dc=24,reset=24", "line 24 is given twice")]
    [InlineData("spi:0.0,dc=24,hz=8000000", "Use 2000000 or less")]
    [InlineData("8080:data=4-9,wr=23,dc=24", "needs 8 data lines")]
    [InlineData("6800:data=4-11,dc=24", "it needs data=, e= and dc=")]
    [InlineData("i2c:1", "has no I2C interface. Use SPI, or module sh1106-128x64")]
    [InlineData("file:", "names no file")]
    [InlineData("file:a.png,scale=0", "from 1 to 32")]
    [InlineData("usb:1", "not known")]
    [InlineData("", "not known")]
    public void A_bad_bus_string_names_the_cause(string bus, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => DisplayApp.Create("OEL9M0085-Y-E", bus)).Message);

    [Fact]
    public void Any_dotnet_iot_display_is_a_target_with_no_image_factory()
    {
        using var target = new RecordingDisplay();
        Surface picture = Noise(new Size(241, 150), 16, new Random(1));
        using (OledDisplay display = OledDisplay.Open(target, new() { Synchronous = true, HandleSignals = false }))
        {
            display.Present(picture, [new Rect(picture.Size)], default);
            AssertSame(picture, target.Shown);
        }
        Assert.Equal(0, target.Shown.Lit());
    }

    private sealed class RecordingDisplay : GraphicDisplay
    {
        public Surface Shown { get; } = new(241, 150);

        public override int ScreenWidth => 241;

        public override int ScreenHeight => 150;

        public override PixelFormat NativePixelFormat => PixelFormat.Format16bppRgb565;

        public override bool CanConvertFromPixelFormat(PixelFormat format) => format == PixelFormat.Format32bppArgb;

        public override BitmapImage GetBackBufferCompatibleImage() => throw new InvalidOperationException("No image factory is registered.");

        public override void DrawBitmap(BitmapImage image)
        {
            for (int i = 0; i < Shown.Pixels.Length; i++)
                Shown.Pixels[i] = image[i % 241, i / 241].G;
        }
    }
}
