using System.Device.I2c;

namespace Toolkit.Tests.Devices;

/// <summary>A panel that a kernel driver holds, that an earlier run left lit, or whose address is not known.</summary>
public class SharedBoardTests
{
    private static readonly DisplayOptions Keep = new() { Exit = ExitPolicy.Keep };

    [Fact, Trait(FieldReport, "66 Linux i2c-dev.c")]
    public void A_panel_that_a_kernel_driver_holds_is_left_alone_and_its_frame_buffer_offered()
    {
        using var sysfs = new Scratch();
        Bind(sysfs, "i2c/devices/9999-003c", "ssd1307fb");
        sysfs.Write("bus/i2c/devices/9999-003c/graphics/fb2/name", "");
        using var bench = new Bench(OneBit, bus: _ => OnKernelBus(sysfs, 0x3C));
        bench.ShowNoise();
        Assert.Contains(
            "The kernel driver ssd1307fb holds address 0x3c on /dev/i2c-9999. Draw through it with the bus fb:2,",
            Assert.Single(bench.Log.Lines)
        );
    }

    [Fact]
    public void Only_a_bound_driver_other_than_spidev_counts()
    {
        using var sysfs = new Scratch();
        sysfs.Write("bus/i2c/devices/1-003c/name", "ssd1306");
        Bind(sysfs, "spi/devices/spi0.0", "fb_ssd1306");
        Bind(sysfs, "spi/devices/spi0.1", "spidev");
        var kernel = new KernelDrivers(sysfs.Folder);
        Assert.Null(kernel.OnI2c(1, 0x3C));
        Assert.Null(kernel.OnSpi(0, 1));
        Assert.Contains("fb_ssd1306 holds SPI device 0.0. Draw through it with the bus fb:N", kernel.OnSpi(0, 0));
    }

    [Fact, Trait(FieldReport, "66 Linux fault-codes.rst")]
    public void EBUSY_is_a_stuck_bus() =>
        Assert.StartsWith(
            "The I2C bus is stuck",
            HardwareErrors.I2c(new IOException("Error 16 performing I2C data transfer."), new I2cConnectionSettings(1, 0x3C)).Message
        );

    [Theory, Trait(FieldReport, "67 nopnop2002/Raspberry-ssd1306#19")]
    [MemberData(nameof(AllModules), MemberType = typeof(Shorthand))]
    public void With_keep_a_cold_panel_shows_no_noise_and_a_second_start_never_darkens_it(string name)
    {
        using var first = new Bench(name, Keep, WithoutReset);
        Surface? firstLight = null;
        first.Spi.Written = (_, _) => firstLight ??= first.Panel.IsOn ? first.Panel.Capture() : null;
        Surface picture = first.ShowNoise();
        AssertSame(picture, firstLight!);
        first.Dispose();

        int writes = 0;
        int disturbed = 0;
        first.Spi.Written = (_, _) =>
        {
            writes++;
            disturbed += first.Panel.Capture().Pixels.SequenceEqual(picture.Pixels) ? 0 : 1;
        };
        using var second = new Bench(name, Keep, _ => WithoutReset(first));
        second.Show(picture);
        Assert.True(writes > 2 && disturbed == 0, $"{disturbed} of {writes}");
    }

    [Theory]
    [InlineData(ExitPolicy.Keep, null, false)]
    [InlineData(ExitPolicy.Keep, 25, true)]
    [InlineData(ExitPolicy.Off, null, true)]
    public void The_power_line_stays_up_only_where_the_picture_can_be_kept(ExitPolicy exit, int? reset, bool drops)
    {
        using var bench = new Bench(OneBit, new() { Exit = exit }, fresh => DisplayBus.Spi(fresh.Spi, fresh.Lines with { Power = 23, Reset = reset }));
        bool dropped = false;
        bench.Gpio.Changed += (line, high) => dropped |= line == 23 && !high;
        bench.AssertShows(bench.ShowNoise());
        Assert.Equal(drops, dropped);
    }

    [Theory]
    [InlineData(0x3C, "0x3c: answers|0x3d: no answer|Next: oled test --module ssd1306-128x64 --bus i2c:3,max-write=32|")]
    [InlineData(0x3D, "0x3c: no answer|0x3d: answers|Next: oled test --module ssd1306-128x64 --bus i2c:3,address=0x3d,max-write=32|")]
    [InlineData(0x48, "0x3c: no answer|0x3d: no answer|Check the power")]
    public void Detect_tries_two_addresses_and_sends_no_command(int present, string report)
    {
        var panel = new Emulator(OledModule.FromName(OneBit));
        List<FakeI2c> devices = [];
        PanelSearch search = PanelSearch.Run(
            address =>
            {
                devices.Add(new FakeI2c(panel, address) { Fails = _ => address != present });
                return (I2cPanelBus)DisplayBus.I2c(devices[^1]);
            },
            new BusString("/dev/i2c-3 max-write=32").WithAddress
        );
        Assert.StartsWith(report, string.Join('|', search.Report));
        Assert.Equal(present != 0x48, search.Found);
        Assert.Equal([0x3C, 0x3D], devices.Select(device => device.ConnectionSettings.DeviceAddress));
        Assert.All(devices, device => Assert.Equal([0x00], Assert.Single(device.Writes)));
    }

    [Fact]
    public void Detect_does_not_write_where_a_kernel_driver_is()
    {
        using var sysfs = new Scratch();
        Bind(sysfs, "i2c/devices/9999-003c", "ssd130x-i2c");
        Bind(sysfs, "i2c/devices/9999-003d", "ssd130x-i2c");
        PanelSearch search = PanelSearch.Run(address => OnKernelBus(sysfs, address), _ => "");
        Assert.True(search.Found);
        Assert.All(search.Report, line => Assert.Contains("ssd130x-i2c holds", line));
    }

    [Theory]
    [InlineData("i2c:9999", 1, "/dev/i2c-9999 does not exist")]
    [InlineData("i2c:9999,address=0x48", 2, "only 0x3c and 0x3d are tried")]
    [InlineData("spi:0.0,dc=24", 2, "only on I2C")]
    public async Task Detect_explains_a_bus_that_it_cannot_use(string bus, int status, string cause)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux has these buses.");
        var result = await ChildProgram.RunAsync("oled", ["detect", "--bus", bus]);
        Assert.Equal(status, result.Status);
        Assert.Contains(cause, result.Error);
    }

    private static DisplayBus WithoutReset(Bench bench) => DisplayBus.Spi(bench.Spi, bench.Lines with { Reset = null });

    private static I2cPanelBus OnKernelBus(Scratch sysfs, int address)
    {
        I2cPanelBus bus = new BusString("i2c:9999").I2cAt(address);
        bus.Drivers = new KernelDrivers(sysfs.Folder);
        return bus;
    }

    private static void Bind(Scratch sysfs, string device, string driver)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege there.");
        Directory.CreateDirectory(sysfs[$"bus/{device}"]);
        Directory.CreateSymbolicLink(sysfs[$"bus/{device}/driver"], Directory.CreateDirectory(sysfs[$"drivers/{driver}"]).FullName);
    }
}
