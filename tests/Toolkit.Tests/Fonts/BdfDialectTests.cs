namespace Toolkit.Tests.Fonts;

/// <summary>BDF as converters and editors write it.</summary>
public class BdfDialectTests
{
    private const string Arrow = """
        STARTCHAR arrow
        ENCODING 64
        DWIDTH 4 0
        BBX 3 3 0 -1
        BITMAP
        40
        E0
        40
        ENDCHAR

        """;

    private const string Cross = ".#..\n###.\n.#..";

    [Theory]
    [InlineData("")]
    [InlineData("FONTBOUNDINGBOX 16 16 0 0\nSTARTPROPERTIES 2\nFONT_ASCENT 0\nFONT_DESCENT 0\nENDPROPERTIES\n")]
    [InlineData("FONT_ASCENT 2\nFONT_DESCENT -1\n")]
    [InlineData("FONT_ASCENT \"2\"\nFONT_DESCENT 1.0\n")]
    [InlineData("STARTPROPERTIES 1\nFONT_ASCENT 2\n")]
    [InlineData("STARTPROPERTIES 4\nFONTBOUNDINGBOX \"3 3 0 0\"\nCHARS many\nBITMAP 1\nENDFONT 1\nENDPROPERTIES\n")]
    [InlineData("CHARS 1\n")]
    public void A_font_with_a_loose_header_and_no_ENDFONT_is_drawn(string header)
    {
        Font font = FontFileTests.Load($"STARTFONT 2.1\n{header}{Arrow}");
        Assert.Equal((2, 1), (font.Ascent, font.Descent));
        AssertArt(Cross, canvas => canvas.DrawText("@", 0, 0, font));
    }

    [Theory]
    [InlineData("40\nE0\n40", "4\nE\n4")]
    [InlineData("40\nE0\n40", "4000\nE000\n4000\n00")]
    [InlineData("DWIDTH 4 0\n", "")]
    [InlineData("ENDCHAR\n", "ENDCHAR\nSTARTCHAR space\nENCODING 32\nBBX 0 0 0 0\nENDCHAR\n")]
    public void A_loosely_written_glyph_is_drawn(string strict, string loose)
    {
        Font font = FontFileTests.Load($"STARTFONT 2.1\n{Arrow.Replace(strict, loose)}");
        AssertArt(Cross, canvas => canvas.DrawText("@", 0, 0, font));
        Assert.InRange(font.Measure("@").Width, 3, 4);
    }

    [Fact]
    public void A_font_cut_inside_a_glyph_or_short_of_its_count_is_refused()
    {
        string whole = $"STARTFONT 2.1\n{Arrow}{Arrow}";
        for (int length = whole.Length - Arrow.Length + 1; length < whole.Length - 1; length++)
            Assert.Throws<AssetException>(() => FontFileTests.Load(whole[..length]));
        Assert.Contains("after 1 of its 2 glyphs", Assert.Throws<AssetException>(() => FontFileTests.Load($"STARTFONT 2.1\nCHARS 2\n{Arrow}")).Message);
        Assert.True(FontFileTests.Load($"STARTFONT 2.1\nCHARS 2\n{Arrow}ENDFONT").Contains('@'));
    }

    [Theory]
    [InlineData("RAWIN", "R", 'П')]
    [InlineData("Windows", "1251", 'П')]
    [InlineData("CP1251", "0", 'П')]
    [InlineData("ISO-8859", "1", 'Ï')]
    [InlineData("iso_8859-1", "1", 'Ï')]
    [InlineData("ISO 8859", "5", 'Я')]
    [InlineData("koi8-r", "", 'о')]
    [InlineData("IBM", "CP437", '╧')]
    [InlineData("iso-10646", "1", 'Ï')]
    public void A_character_set_is_known_by_any_spelling(string registry, string encoding, char code207)
    {
        string header = $"STARTFONT 2.1\nCHARSET_REGISTRY \"{registry}\"\nCHARSET_ENCODING \"{encoding}\"\n";
        Font font = FontFileTests.Load(header + Arrow.Replace("ENCODING 64", "ENCODING 207"));
        AssertArt(Cross, canvas => canvas.DrawText($"{code207}", 0, 0, font));
    }

    [Theory]
    [InlineData("CHARSET_REGISTRY \"Klingon\"", "Klingon")]
    [InlineData("SIZE 12 75 75 4", "several bits a pixel")]
    [InlineData("BITS_PER_PIXEL 2", "several bits a pixel")]
    public void A_font_that_would_come_out_wrong_is_refused(string line, string cause) =>
        Assert.Contains(cause, Assert.Throws<AssetException>(() => FontFileTests.Load($"STARTFONT 2.1\n{line}\n{Arrow}")).Message);
}
