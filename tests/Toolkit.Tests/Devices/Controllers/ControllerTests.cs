namespace Toolkit.Tests.Devices;

/// <summary>The controllers' command tables, and the presets that are written in them.</summary>
public class ControllerTests
{
    public static TheoryData<OledController> Controllers => [.. Enum.GetValues<OledController>()];

    [Theory]
    [MemberData(nameof(Controllers))]
    public void The_drivers_table_and_the_emulators_agree(OledController controller)
    {
        Chip chip = Chip.Of(controller);
        ChipModel model = ChipModel.Of(controller);
        Assert.All(Enumerable.Range(0, 256), opcode => Assert.Equal(model.Arguments(opcode), chip.Arguments(opcode)));
        Assert.Equal((model.Lines, model.Segments, model.Levels), (chip.Lines, chip.Segments, chip.Levels));
        Assert.All(chip.Defaults, command => Assert.Equal(model.Arguments(command.Opcode), command.Arguments.Length));
    }

    [Theory]
    [MemberData(nameof(AllModules), MemberType = typeof(Shorthand))]
    public void Every_preset_keeps_within_the_datasheets_limits(string name)
    {
        using var bench = new Bench(name);
        bench.ShowNoise();
        ChipModel model = bench.Panel.Model;
        byte phases = model.Registers.GetValueOrDefault(model.Levels == 2 ? (byte)0xD9 : (byte)0xB1)![0];
        Assert.InRange(phases & 15, model.Name == "SSD1322" ? 2 : 1, 15);
        Assert.InRange(phases >> 4, model.Name == "SSD1322" ? 3 : 1, 15);
        Assert.InRange(model.Multiplex, 16, model.Lines);
        if (model.Registers.TryGetValue(0xA3, out byte[]? scrollArea))
            Assert.InRange(scrollArea[0] + scrollArea[1], model.Lines, model.Multiplex);
    }

    [Theory]
    [InlineData("ssd1322-256x64", "B1E2 A01411 B3F2 CA3F B4A0FD C70F D18220 B8070F161E252D343C434B525A616970")]
    [InlineData("ssd1315-128x64", "AD10 817F 8D14 D590 D922 DB30 A30040")]
    [InlineData("ssd1306-128x32", "D580 A81F 8D14 DA02 81CF D9F1 DB30 A1 C8")]
    [InlineData("ssd1309-128x64", "D5A0 816F D9D3 DB20 FD12")]
    [InlineData("ssd1327-128x128", "A051 B1F1 B300 BC08 BE07 B60F D562 B802040607090B0D0F11131516181A1C")]
    [InlineData("sh1107-80x128", "A84F D368 D580 AD81")]
    public void Named_commands_make_the_bytes_of_the_datasheet(string name, string settings)
    {
        using var bench = new Bench(name);
        bench.ShowNoise();
        foreach (byte[] command in settings.Split(' ').Select(Convert.FromHexString))
            Assert.Equal(command[1..], bench.Panel.Model.Registers[command[0]]);
    }

    [Fact]
    public void A_pasted_init_replaces_the_defaults_and_loses_what_the_driver_manages()
    {
        var init = new InitSequence(OledModule.FromName("ssd1306-128x32") with { Init = "0xAE, 20 00 40 A8 1F C0 C8 81 33 A7 AF" });
        Assert.Equal("2E A0 C8 A8 1F D3 00 D9 22 DA 12 D5 80 DB 20 8D 10", ChipCommand.ToHex([.. init.Commands]));
        Assert.Equal(0x33, init.Contrast);
    }
}
