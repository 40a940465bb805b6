namespace Toolkit.Tests.Devices;

/// <summary>Power order, drive settings and timings, against figures typed from the datasheets.</summary>
public class DatasheetTests
{
    [Theory, Trait(FieldReport, "9 olikraus/u8g2#1047")]
    [InlineData("OEL9M0085-Y-E", "33 8140 A83F AD8B D580 D91F DA12 DB40 A1 C8")]
    [InlineData("OEL9M1007-Y-E", "81FA D956 D550 DB35 AD80 A0 C0")]
    [InlineData("OED042-7240W006-H16", "D5F0 A827 8D14 DA12 AD30 81AF D91F DB20")]
    [InlineData("VGM256032A0W04", "FD12 8127 87 A007 A81F B171 B3F0 B7 BB35FF BC1F BE0F")]
    [InlineData("RGS15128128WR000", "FD12 8177 A051 AB01 A87F")]
    public void The_vendors_settings_are_in_force_at_the_start_and_after_a_power_loss(string name, string settings)
    {
        using var bench = new Bench(name);
        bench.ShowNoise();
        for (int pass = 0; pass < 2; pass++)
        {
            Assert.All(settings.Split(' ').Select(Convert.FromHexString), command =>
                Assert.Equal(command[1..], bench.Panel.Model.Registers[command[0]])
            );
            bench.Panel.PowerCycle();
            bench.Clock.Advance(Seconds(61));
        }
    }

    [Fact]
    public void Each_SSD1306_preset_has_one_of_the_datasheets_three_VCOMH_levels() =>
        Assert.All(OledModule.All.Where(module => module.Controller == OledController.Ssd1306), module =>
        {
            using var bench = new Bench(module);
            bench.ShowNoise();
            Assert.Contains(bench.Panel.Model.Registers[0xDB][0], (byte[])[0x00, 0x20, 0x30]);
        });

    [Fact]
    public void Power_comes_up_and_goes_down_in_the_datasheets_order()
    {
        using var bench = new Bench("RGS15128128WR000", bus: fresh => DisplayBus.Spi(fresh.Spi, fresh.Lines with { Power = 23 }));
        bench.Gpio.Changed += (line, high) =>
            bench.Events.AddRange(line == 24 ? [] : [$"{(line == 23 ? "power" : "reset")} {(high ? "high" : "low")}"]);
        bench.Spi.Written = (data, bytes) =>
        {
            string? what =
                data ? "RAM"
                : bytes is [0xAF] ? "on"
                : bytes is [0xAE] ? "off"
                : bytes.Length > 20 ? "settings"
                : null;
            if (what is not null && what != bench.Events[^1])
                bench.Events.Add(what);
        };
        bench.Show(bench.Show(bench.ShowNoise(), new() { Asleep = true }));
        bench.Dispose();
        Assert.Equal(
            "power low, wait 300000 us, reset low, wait 100 us, reset high, wait 100 us, settings, RAM, power high, wait 100000 us, on, "
                + "off, power low, power high, wait 100000 us, on, off, power low, wait 100000 us",
            string.Join(", ", bench.Events)
        );
    }

    [Theory]
    [InlineData("OED042-7240W006-H16", PanelSupply.External, 0x8D, 0x10)]
    [InlineData("OED042-7240W006-H16", PanelSupply.Pump8V5, 0x8D, 0x94)]
    [InlineData("OED042-7240W006-H16", PanelSupply.Pump9V, 0x8D, 0x95)]
    [InlineData("OEL9M0085-Y-E", PanelSupply.External, 0xAD, 0x8A)]
    [InlineData("OEL9M1007-Y-E", PanelSupply.Pump, 0xAD, 0x81)]
    public void The_supply_is_a_setting(string name, PanelSupply supply, byte opcode, byte argument)
    {
        using var bench = new Bench(name, new() { Supply = supply });
        bench.ShowNoise();
        Assert.Equal([argument], bench.Panel.Model.Registers[opcode]);
    }

    [Fact]
    public void Contrast_brightness_and_standby_set_the_register()
    {
        using var bench = new Bench("RGS15128128WR000", new() { Contrast = 0x9B });
        Surface picture = bench.ShowNoise();
        Assert.Equal(
            [0x9B, 78, 0x14, 1],
            new Presentation[]
            {
                default,
                new() { Brightness = 0.5 },
                new() { Dimmed = true },
                new() { Brightness = 0 },
            }.Select(presentation =>
            {
                bench.Show(picture, presentation);
                return bench.Panel.Contrast;
            })
        );
    }

    [Theory]
    [InlineData(OneBit, 0xA6)]
    [InlineData(FourBit, 0xA4)]
    [InlineData("ssd1326-256x32", 0xA4)]
    [InlineData("ssd1322-256x64", 0xA6)]
    public void Inverse_is_one_command_and_each_chip_has_its_own_way_back(string name, byte normal)
    {
        using var bench = new Bench(name, bus: Bench.OnSpi);
        Surface picture = bench.ShowNoise();
        bench.Show(picture, new() { Inverted = true });
        Assert.Equal(picture.Pixels.ToArray().Select(gray => (byte)~gray), bench.Panel.Capture().Pixels.ToArray());
        byte last = 0;
        bench.Spi.Written = (_, bytes) => last = bytes[^1];
        bench.AssertShows(bench.Show(picture));
        Assert.Equal((normal, 3), (last, bench.Last.Bytes));
    }

    [Theory, Trait(FieldReport, "19 rm-hull/luma.oled#140")]
    [InlineData(ExitPolicy.Off)]
    [InlineData(ExitPolicy.Keep)]
    public void The_exit_policy_holds_on_dispose(ExitPolicy exit)
    {
        var bench = new Bench(OneBit, new() { Exit = exit });
        bench.ShowNoise();
        bench.Dispose();
        Assert.Equal(exit == ExitPolicy.Keep, bench.Panel.IsOn);
    }

    [Theory, Trait(FieldReport, "19 antiprism/mpd_oled#6")]
    [InlineData("app", "off", "TERM", "off")]
    [InlineData("app", "off", "INT", "off")]
    [InlineData("app", "keep", "TERM", "")]
    [InlineData("app", "last", "TERM", "white")]
    [InlineData("display", "off", "TERM", "off")]
    [InlineData("display", "keep", "INT", "")]
    public async Task The_exit_policy_holds_on_a_signal(string owner, string policy, string signal, string afterwards)
    {
        using var child = new ChildProgram("Toolkit.Probe", ["signal", owner, policy]);
        Assert.Equal("picture", await child.ReadLineAsync());
        child.Signal(signal);
        Assert.Equal(afterwards, (await child.EndAsync()).Output.Trim());
    }

    [Fact]
    public async Task A_signal_turns_the_panel_off_even_when_a_handler_is_stuck()
    {
        using var child = new ChildProgram("Toolkit.Probe", ["signal", "app", "stuck"]);
        Assert.Equal(("picture", "stuck"), (await child.ReadLineAsync(), await child.ReadLineAsync()));
        child.Signal("TERM");
        Assert.Equal("off", await child.ReadLineAsync());
        child.Signal("TERM");
        Assert.Equal(143, (await child.EndAsync()).Status);
    }

    [Theory]
    [InlineData("A8", "ends inside command A8")]
    [InlineData("A8 3F 8D 14", "8D at byte 3, which is not an SH1106 command")]
    [InlineData("A8 3G", "is not hex")]
    public void A_wrong_init_is_explained(string init, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<ArgumentException>(() => new Emulator(OledModule.FromName("sh1106-128x64") with { Init = init })).Message
        );

    [Fact]
    public void Impossible_settings_are_explained()
    {
        Assert.Contains("X of 0 to 4", Assert.Throws<ArgumentException>(() => new Bench("sh1106-128x64", new() { Offset = new(9, 0) })).Message);
        Assert.Contains(
            "no supply setting Pump9V",
            Assert.Throws<ArgumentException>(() => new Bench(OneBit, new() { Supply = PanelSupply.Pump9V })).Message
        );
        Assert.Contains("ssd1306-128x32", Assert.Throws<ArgumentException>(() => OledModule.FromName("SSD1306")).Message);
    }
}
