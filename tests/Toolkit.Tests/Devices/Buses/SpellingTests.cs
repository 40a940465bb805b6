namespace Toolkit.Tests.Devices;

/// <summary>Buses, modules and times, written as people write them.</summary>
public class SpellingTests
{
    [Theory]
    [InlineData("/dev/i2c-1", "i2c|1|")]
    [InlineData("i2c-11", "i2c|11|")]
    [InlineData("I2C1", "i2c|1|")]
    [InlineData("i2c:/dev/i2c-1,address=3C", "i2c|1|address=3C")]
    [InlineData("i2c: 1, address = 0x3d,", "i2c|1|address=0x3d")]
    [InlineData("i2c 1;reset=4;", "i2c|1|reset=4")]
    [InlineData("/dev/spidev0.0,dc=24", "spi|0.0|dc=24")]
    [InlineData("spidev1.2 dc=24  reset=25", "spi|1.2|dc=24|reset=25")]
    [InlineData("/dev/fb1", "fb|1|")]
    [InlineData("8080:data=4-11; wr=23; dc=24", "8080||data=4-11|wr=23|dc=24")]
    [InlineData("terminal,", "terminal||")]
    [InlineData("file:my shots/a,b=c;d.png", "file|my shots/a,b=c;d.png|")]
    [InlineData("file:i2c-1.png; scale=2,", "file|i2c-1.png|scale=2")]
    [InlineData("file:a.png, scale = 2", "file|a.png|scale=2")]
    public void A_bus_string_has_many_spellings(string text, string parts)
    {
        BusSyntax bus = BusSyntax.Split(text);
        Assert.Equal(parts, $"{bus.Kind}|{bus.Target}|{string.Join('|', bus.Settings)}");
    }

    [Theory]
    [InlineData("3C", 0x3C)]
    [InlineData("3d", 0x3D)]
    [InlineData("0x3D", 0x3D)]
    [InlineData("61", 0x3D)]
    public void An_address_with_a_hex_letter_is_hex(string text, int address)
    {
        using var sysfs = new Scratch();
        sysfs.Write($"bus/i2c/devices/1-{address:x4}/driver", "");
        var bus = (I2cPanelBus)DisplayBus.Parse($"/dev/i2c-1 address={text}", OledModule.FromName(OneBit));
        bus.Drivers = new KernelDrivers(sysfs.Folder);
        Assert.Contains($"address 0x{address:x2} on /dev/i2c-1", bus.Holder());
    }

    [Theory]
    [InlineData("i2c:1,0x3d", "'0x3d' is not understood")]
    [InlineData("i2c:1,address=7A", "use address=0x3d")]
    [InlineData("/dev/spidev0,dc=24", "bus and a chip select")]
    [InlineData("/dev/ttyS0", "not known")]
    public void What_is_still_wrong_gets_the_right_reason(string bus, string cause) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => DisplayBus.Parse(bus, OledModule.FromName(OneBit))).Message);

    [Theory]
    [InlineData("ssd1306_128x64", "ssd1306-128x64")]
    [InlineData("SSD1306 128×32", "ssd1306-128x32")]
    [InlineData("OEL9M0085", "OEL9M0085-Y-E")]
    [InlineData("oed042", "OED042-7240W006-H16")]
    [InlineData("RGS15128128", "RGS15128128WR000")]
    [InlineData("ssd1309", "ssd1309-128x64")]
    public void A_module_has_many_spellings(string text, string name) => Assert.Equal(name, OledModule.FromName(text).Name);

    [Theory]
    [InlineData("sh1107", "fits more than one module. Use one of: sh1107-128x128, sh1107-64x128, sh1107-80x128.")]
    [InlineData("ssd1306-128x6", "Unknown module")]
    [InlineData("R", "Unknown module")]
    [InlineData("", "Unknown module")]
    public void An_unclear_module_is_not_guessed(string text, string message) =>
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => OledModule.FromName(text)).Message);

    [Theory]
    [InlineData("24:00:00", 24)]
    [InlineData("168:30:00", 168.5)]
    [InlineData("1.12:00:00", 36)]
    [InlineData("1800", 0.5)]
    public void Hours_may_pass_a_day(string text, double hours) => Assert.Equal(TimeSpan.FromHours(hours), Setting.Time(text));

    [Theory]
    [InlineData("5:00")]
    [InlineData("0:60:00")]
    [InlineData("9000:00:00")]
    [InlineData("NaN")]
    public void An_unclear_time_is_refused(string text) => Assert.Throws<ArgumentException>(() => Setting.Time(text));

    [Fact]
    public void Quiet_hours_may_end_at_24_00() =>
        Assert.Equal(new QuietHours(new TimeOnly(22, 0), TimeOnly.MaxValue), Setting.Hours("22:00-24:00"));
}
