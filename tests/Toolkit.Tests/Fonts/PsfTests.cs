namespace Toolkit.Tests.Fonts;

public class PsfTests
{
    [Fact]
    public void Version_1_maps_its_glyphs_by_its_table()
    {
        Font font = Load(Version1(table: true));
        AssertArt("#......##......#\n.######..######.\n...#.......#....", canvas => canvas.DrawText("Ж€", 0, 0, font));
        Assert.False(font.Contains('e'));
    }

    [Fact]
    public void A_font_with_no_table_is_in_the_order_of_the_console() =>
        AssertArt("#......#\n.######.\n...#....", canvas => canvas.DrawText("é", 0, 0, Load(Version1(table: false))));

    [Fact]
    public void Version_2_has_any_width_and_stands_on_the_foot_of_its_H()
    {
        Font font = Load(Version2());
        Assert.Equal((2, 1), (font.Ascent, font.Descent));
        AssertArt("#........#..........\n##########..........\n..........#.#.#.#.##", canvas => canvas.DrawText("H😀", 0, 0, font));
    }

    [Fact]
    public void A_damaged_font_throws_only_the_documented_exception()
    {
        foreach (byte[] file in (byte[][])[Version1(table: true), Version1(table: false), Version2()])
            Mutations.Survive(file, bytes => Draw(30, 10, canvas => canvas.DrawText("HЖ😀é", 0, 0, Load(bytes))), 1000);
        Assert.Contains("cut short", Assert.Throws<AssetException>(() => Load(Version2()[..^1])).Message);
    }

    [Theory]
    [InlineData("Uni2-TerminusBold20x10.psf.gz", 20)]
    [InlineData("Uni2-TerminusBold32x16.psf.gz", 32)]
    public void Debians_console_fonts_draw_as_their_PCF_twins(string file, int height)
    {
        Font console = Font.Load(DebianFiles.Shared($"consolefonts/{file}", "console-setup-linux"));
        Font twin = height == 20 ? Font.Large : Font.Clock;
        Assert.Equal((twin.Ascent, twin.Descent), (console.Ascent, console.Descent));
        AssertSame(
            Draw(200, height, canvas => canvas.DrawText("Grüße Жук 42", 0, 0, twin)),
            Draw(200, height, canvas => canvas.DrawText("Grüße Жук 42", 0, 0, console))
        );
    }

    private static Font Load(byte[] file) => Font.Load(new MemoryStream(file), "font.psf");

    /// <summary>Glyph 130, which is é in code page 437, stands for Ж, € and the sequence of e and an accent.</summary>
    private static byte[] Version1(bool table)
    {
        const int Glyph = 130;
        byte[] bits = new byte[256 * 3];
        ((byte[])[0x81, 0x7E, 0x10]).CopyTo(bits, Glyph * 3);
        string codes = $"{new string('\uFFFF', Glyph)}Ж€\uFFFEe\u0301{new string('\uFFFF', 256 - Glyph)}";
        return table ? [0x36, 0x04, 2, 3, .. bits, .. codes.SelectMany(BitConverter.GetBytes)] : [0x36, 0x04, 0, 3, .. bits];
    }

    private static byte[] Version2()
    {
        int[] header = [unchecked((int)0x864AB572), 0, 32, 1, 2, 6, 3, 10];
        byte[] bits = [0x80, 0x40, 0xFF, 0xC0, 0, 0, 0, 0, 0, 0, 0xAA, 0xC0];
        return [.. header.SelectMany(BitConverter.GetBytes), .. bits, .. "H"u8, 0xFF, .. "😀"u8, 0xFE, .. "H\u0301"u8, 0xFF];
    }
}
