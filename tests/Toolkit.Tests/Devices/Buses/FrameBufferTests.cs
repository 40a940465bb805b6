using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using static Toolkit.Devices.FrameBufferAbi;

namespace Toolkit.Tests.Devices;

/// <summary>The bus fb:N, on an ordinary file that answers as each of the kernel's drivers does.</summary>
public class FrameBufferTests
{
    // The pixels are white, gray 136 and black. Where the glass has no grays, 136 rounds to white.
    [Theory]
    [InlineData("Solomon SSD1307", 1, "", 2, "03")]
    [InlineData("fb_ssd1306", 16, "", 2, "FFFFFFFF0000")]
    [InlineData("ssd130xdrmfb", 32, "of:NoledT(null)Csolomon,ssd1306", 2, "FFFFFF00FFFFFF0000000000")]
    [InlineData("ssd130xdrmfb", 32, "of:NoledT(null)Csolomon,ssd1327", 16, "FFFFFF008888880000000000")]
    [InlineData("fb_st7735r", 16, "spi:st7735r", 16, "FFFF518C0000")]
    [InlineData("simple", 24, "", 16, "FFFFFF888888000000")]
    [InlineData("gray", 8, "", 16, "FF8800")]
    public void Each_drivers_format_gets_its_own_bytes(string driver, uint bits, string chip, int levels, string bytes)
    {
        using var fb = new FakeFrameBuffer(driver, bits) { Chip = chip };
        using OledDisplay display = fb.Open();
        Assert.Equal((new Size(40, 20), levels, "fb1"), (display.Size, display.Levels, display.Name));
        Show(display, Dots(display.Size, y: 9));
        byte[] expected = new byte[20 * fb.Stride];
        Convert.FromHexString(bytes).CopyTo(expected, 9 * fb.Stride);
        Assert.Equal(expected, fb.Bytes);
    }

    [Fact]
    public void Panning_alpha_and_a_white_zero_are_honoured()
    {
        using var panned = new FakeFrameBuffer("panned", 32);
        (panned.Mode.Left, panned.Mode.Top) = (1, 20);
        panned.Mode.Alpha = new Channel(24, 8);
        using OledDisplay first = panned.Open();
        Show(first, Dots(first.Size, y: 0));
        Assert.Equal("00000000FFFFFFFF888888FF000000FF", Convert.ToHexString(panned.Bytes, 20 * panned.Stride, 16));

        using var paper = new FakeFrameBuffer("paper", 1);
        paper.Device.Visual = Visual.OneIsBlack;
        using OledDisplay second = paper.Open();
        Show(second, Dots(second.Size, y: 0));
        Assert.Equal("FCFF", Convert.ToHexString(paper.Bytes, 0, 2));
    }

    [Fact]
    public void Only_changed_rows_are_written_and_care_is_drawn_into_the_pixels()
    {
        using var fb = new FakeFrameBuffer("gray", 8);
        List<TransferStats> sent = [];
        using (OledDisplay display = fb.Open())
        {
            display.FrameSent += sent.Add;
            Show(display, Dots(display.Size, y: 0));
            Show(display, Dots(display.Size, y: 0));
            Show(display, Dots(display.Size, y: 2));
            Assert.Equal([20 * fb.Stride, 0, 3 * fb.Stride], sent.Select(stats => (int)stats.Bytes));

            Surface picture = Dots(display.Size, y: 0);
            Show(display, picture, new() { Brightness = 0.5, Inverted = true });
            Assert.Equal([0, 59, 128], fb.Bytes[..3]);
            Show(display, picture, new() { Asleep = true });
            Assert.Equal((true, 0), (fb.Blanked, fb.Bytes.Max()));
            Show(display, picture);
            Assert.Equal((false, 255), (fb.Blanked, fb.Bytes[0]));

            File.WriteAllText(fb.Path, "a console's cursor");
            fb.Clock.Advance(Seconds(61));
            Assert.Equal([255, 136, 0], fb.Bytes[..3]);
        }
        Assert.Equal((false, 0), (fb.Blanked, fb.Bytes.Max()));
    }

    [Theory]
    [InlineData(2, "/dev/fb1 does not exist. Run 'cat /proc/fb'")]
    [InlineData(13, "No permission to open /dev/fb1. Run 'sudo usermod -aG video")]
    [InlineData(16, "/dev/fb1 is busy. Run 'sudo fuser")]
    public void A_device_that_cannot_be_opened_is_one_line_and_a_named_module_waits_for_it(int error, string message)
    {
        using var fb = new FakeFrameBuffer("Solomon SSD1307", 1, 128, 64) { OpenError = error };
        Assert.StartsWith(message, Assert.Throws<DisplayException>(() => fb.Open()).Message);

        using OledDisplay display = fb.Open("ssd1306-128x64-yellow-blue");
        Show(display, Dots(display.Size, y: 0));
        Assert.Contains(message, Assert.Single(fb.Log.Lines));
        fb.OpenError = 0;
        fb.Clock.Advance(Seconds(3));
        Assert.Equal((3, 2), (fb.Bytes[0], display.Bands.Count));
    }

    [Fact]
    public void The_device_outranks_a_module_of_another_size_and_a_mode_that_cannot_be_drawn_is_explained()
    {
        using var fb = new FakeFrameBuffer("vga", 8);
        using (OledDisplay display = fb.Open(OneBit))
            Assert.Equal((new Size(40, 20), 16), (display.Size, display.Levels));
        fb.Mode.Grayscale = 0;
        Assert.Contains("fbset -fb /dev/fb1 -depth 16", Assert.Throws<DisplayException>(() => fb.Open()).Message);
        fb.Mode.Width = 7680;
        Assert.Contains("1 to 4096", Assert.Throws<DisplayException>(() => fb.Open()).Message);
    }

    [Theory]
    [InlineData("fb", "names no frame buffer")]
    [InlineData("fb:1,levels=4", "Use 2 or 16")]
    [InlineData("fb:1,reset=4", "reset= is not a setting")]
    [InlineData("i2c:1", "needs a module")]
    public void A_bad_bus_string_names_the_cause(string bus, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => DisplayApp.Create(bus)).Message);

    [Fact]
    public async Task A_host_with_no_module_logs_a_missing_frame_buffer_once_and_draws_when_it_comes()
    {
        using var fb = new FakeFrameBuffer("gray", 8) { OpenError = Errno.NoEntry };
        ListLogger log = fb.Log;
        VirtualClock clock = fb.Clock;
        var drawn = new TaskCompletionSource<Size>(TaskCreationOptions.RunContinuationsAsynchronously);
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Configuration.AddInMemoryCollection([new("Display:Bus", "fb:1")]);
        builder.Services.AddSingleton<TimeProvider>(clock).AddSingleton<Microsoft.Extensions.Logging.ILoggerProvider>(log);
        builder.Services.AddDisplay(builder.Configuration.GetSection("Display"), new DisplayAppOptions { Kernel = fb }, Build);
        using IHost host = builder.Build();
        await host.StartAsync(Cancellation);
        clock.Advance(Seconds(10));
        Assert.False(host.Services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping.IsCancellationRequested);

        fb.OpenError = 0;
        WaitUntil(() =>
        {
            clock.Advance(Seconds(0.1));
            return drawn.Task.IsCompleted;
        });
        Assert.Equal(new Size(40, 20), await drawn.Task);
        Assert.Contains((byte)255, fb.Bytes);
        await host.StopAsync(Cancellation);
        Assert.Single(log.Lines, line => line.Contains("/dev/fb1 does not exist"));

        void Build(DisplayApp app, IServiceProvider services)
        {
            app.Root.Add(new Label("Late"));
            app.Display.FrameSent += _ => drawn.TrySetResult(app.Display.Size);
        }
    }

    private static Surface Dots(Size size, int y)
    {
        var picture = new Surface(size.Width, size.Height);
        picture[0, y] = 255;
        picture[1, y] = 136;
        return picture;
    }

    private static void Show(OledDisplay display, Surface picture, Presentation presentation = default) =>
        display.Present(picture, [new Rect(picture.Size)], presentation);

    private sealed class FakeFrameBuffer : Kernel, IDisposable
    {
        public VariableInfo Mode;
        public FixedInfo Device;
        private readonly Scratch _scratch = new();

        public FakeFrameBuffer(string driver, uint bits, uint width = 40, uint height = 20)
            : base(threaded: false)
        {
            Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux has frame buffers.");
            _scratch.Write("fb1", "");
            Mode = new VariableInfo { Width = width, Height = height, BitsPerPixel = bits, Grayscale = bits == 8 ? 1u : 0u };
            (Mode.Red, Mode.Green, Mode.Blue) = bits == 16
                ? (new Channel(11, 5), new Channel(5, 6), new Channel(0, 5))
                : (new Channel(16, 8), new Channel(8, 8), new Channel(0, 8));
            Encoding.ASCII.GetBytes(driver, Device.Id);
            Device.LineLength = (width + 8) * bits / 8;
            Device.Visual = bits switch
            {
                1 => Visual.OneIsWhite,
                8 => Visual.FixedPalette,
                _ => Visual.TrueColor,
            };
        }

        public VirtualClock Clock { get; } = new();

        public ListLogger Log { get; } = new();

        public string Chip { get; init; } = "";

        public int OpenError { get; set; }

        public bool Blanked { get; private set; }

        public string Path => _scratch["fb1"];

        public int Stride => (int)Device.LineLength;

        public byte[] Bytes => File.ReadAllBytes(Path);

        public OledDisplay Open(string? module = null)
        {
            var bus = new FrameBufferBus(this, 1, levels: null);
            var options = new DisplayOptions { Synchronous = true, Clock = Clock, Logger = Log, HandleSignals = false, Dither = Dither.None };
            return OledDisplay.Open(module is null ? bus.Describe(null) : OledModule.FromName(module), bus, options);
        }

        public override int Open(string path, int flags) => OpenError != 0 ? -OpenError : base.Open(Path, flags);

        public override int Ioctl(int descriptor, uint request, Span<byte> argument)
        {
            if (request == 0x4600)
                MemoryMarshal.Write(argument, Mode);
            else if (request == 0x4602)
                MemoryMarshal.Write(argument, Device);
            return 0;
        }

        public override int IoctlValue(int descriptor, uint request, int value)
        {
            Blanked = (request, value) == (0x4611, 4);
            return 0;
        }

        public override byte[]? ReadFile(string path) => path == "/sys/class/graphics/fb1/device/modalias" ? Encoding.ASCII.GetBytes(Chip) : null;

        public void Dispose() => _scratch.Dispose();
    }
}
