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
    [InlineData("JISX0208.1983", "0", 0x2141, "〜～")]
    [InlineData("JISX0208.1983", "0", 0x215D, "−－")]
    [InlineData("JISX0208.1983", "0", 0x2172, "£￡")]
    [InlineData("GB2312.1980", "0", 0x2124, "・·")]
    [InlineData("KSC5601.1987", "0", 0x3453, "닒")]
    [InlineData("ISO8859", "7", 0xA2, "’")]
    [InlineData("ISO8859", "7", 0xA4, "€")]
    public void A_code_that_vendors_map_differently_is_found_by_each_mapping(string registry, string encoding, int code, string characters)
    {
        string header = $"STARTFONT 2.1\nCHARSET_REGISTRY \"{registry}\"\nCHARSET_ENCODING \"{encoding}\"\n";
        Font font = FontFileTests.Load(header + Glyph(code));
        Assert.All(characters, character => AssertArt(Cross, canvas => canvas.DrawText([character], 0, 0, font)));
    }

    [Fact]
    public void A_font_that_hangs_from_its_top_stands_on_the_foot_of_its_zero()
    {
        Font font = FontFileTests.Load($"STARTFONT 2.1\nFONT_ASCENT 0\nFONT_DESCENT 5\n{Glyph('0', bottom: -4)}");
        Assert.Equal((4, 1, 3), (font.Ascent, font.Descent, font.CapHeight));
        AssertArt($"....\n{Cross}", canvas => canvas.DrawText("0", 0, 0, font));
    }

    [Fact]
    public void A_zero_below_the_baseline_does_not_give_the_height_of_capitals()
    {
        Font font = FontFileTests.Load($"STARTFONT 2.1\nFONT_ASCENT 4\n{Glyph('0', bottom: -3)}{Glyph('n')}");
        Assert.Equal(4, font.CapHeight);
        Assert.True(font.Contains('ⁿ'));
    }

    [Fact]
    public void A_letter_that_an_editor_left_empty_comes_from_the_fallback()
    {
        Font font = FontFileTests.Load($"STARTFONT 2.1\n{Arrow}{Empty('C')}{Empty(' ')}");
        Font outline = Font.Load(DebianFiles.Shared("fonts/truetype/dejavu/DejaVuSans.ttf", "fonts-dejavu-core"));
        Assert.Equal(9, font.Measure("C").Width);
        Assert.All([Font.Normal, outline], fallback =>
        {
            Font chain = font.WithFallback(fallback);
            Assert.Equal(9, chain.Measure(" ").Width);
            Assert.All(["C", "C\u200B"], text =>
                AssertSame(Draw(20, 20, canvas => canvas.DrawText(text, 0, 0, fallback)), Draw(20, 20, canvas => canvas.DrawText(text, 0, 0, chain)))
            );
        });

        static string Empty(int code) => $"STARTCHAR empty\nENCODING {code}\nDWIDTH 9 0\nBBX 0 0 0 0\nBITMAP\nENDCHAR\n";
    }

    [Theory]
    [InlineData("CHARSET_REGISTRY \"Klingon\"", "Klingon")]
    [InlineData("SIZE 12 75 75 4", "several bits a pixel")]
    [InlineData("BITS_PER_PIXEL 2", "several bits a pixel")]
    public void A_font_that_would_come_out_wrong_is_refused(string line, string cause) =>
        Assert.Contains(cause, Assert.Throws<AssetException>(() => FontFileTests.Load($"STARTFONT 2.1\n{line}\n{Arrow}")).Message);

    private static string Glyph(int code, int bottom = -1) =>
        Arrow.Replace("ENCODING 64", $"ENCODING {code}").Replace("BBX 3 3 0 -1", $"BBX 3 3 0 {bottom}");
}
