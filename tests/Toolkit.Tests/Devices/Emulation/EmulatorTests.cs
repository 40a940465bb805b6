namespace Toolkit.Tests.Devices;

/// <summary>The emulator against bytes typed by hand, so that it and the driver cannot simply agree on a mistake.</summary>
public class EmulatorTests
{
    [Theory]
    [InlineData("sh1106-128x64", "A1 C8 B1 05 10", "04", 3, 10)]
    [InlineData("sh1106-128x64", "A0 C0 B0 02 10", "01", 127, 63)]
    [InlineData("sh1106-128x64", "A1 C8 43 B0 02 10", "01", 0, 61)]
    [InlineData("OEL9M1007-Y-E", "B2 01 11", "02", 1, 1)]
    [InlineData("OEL9M1007-Y-E", "DC 70 21 B2 00 10", "00 01", 0, 8)]
    [InlineData("OED042-7240W006-H16", "A8 27 A1 C8 20 00 21 1C 1D 22 01 02", "00 00 80", 0, 23)]
    [InlineData("RGS15128128WR000", "A0 51 15 02 02 75 07 09", "00 0F", 5, 8)]
    [InlineData("RGS15128128WR000", "A0 53 15 02 02 75 07 09", "0F", 4, 7)]
    [InlineData("RGS15128128WR000", "A0 42 15 00 3F 75 00 7F", "F0", 127, 127)]
    [InlineData("VGM256032A0W04", "A0 07 A1 02 15 01 01 75 05 05", "F0", 3, 3)]
    public void Commands_put_one_pixel_where_the_datasheet_says(string name, string commands, string data, int x, int y)
    {
        var emulator = new Emulator(OledModule.FromName(name));
        Array.Clear(emulator.Model.Cells);

        // A byte to a transfer: the parser's state survives a stop.
        foreach (byte command in Convert.FromHexString(commands.Replace(" ", "") + "AF"))
            emulator.Model.ReceiveI2c([0x00, command]);
        emulator.Model.ReceiveI2c([0x40, .. Convert.FromHexString(data.Replace(" ", ""))]);
        Surface glass = emulator.Capture();
        Assert.Equal((1, 255), (glass.Lit(), glass[x, y]));
    }

    [Fact]
    public void It_starts_off_with_noise_and_complains_of_a_command_that_the_chip_lacks()
    {
        var emulator = new Emulator(OledModule.FromName("sh1106-128x64"));
        Assert.Equal(0, emulator.Capture().Lit());
        emulator.Model.ReceiveI2c([0x80, 0x8D, 0x80, 0xAF]);
        Assert.InRange(emulator.Capture().Lit(), 3000, 5000);
        Assert.Equal("SH1106 has no command 8D", emulator.Model.Complaint);
    }
}
