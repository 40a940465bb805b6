using System.IO.Compression;
using System.Text;

namespace Toolkit.Tests.Fonts;

public class FontFileTests
{
    /// <summary>A proportional A, a j that hangs left and below, a character beyond the BMP, and code E1.</summary>
    public const string Bdf = """
        STARTFONT 2.1
        FONT test
        FONTBOUNDINGBOX 9 4 -1 -1
        STARTPROPERTIES 4
        FONT_ASCENT 3
        FONT_DESCENT 1
        CHARSET_REGISTRY "ISO10646"
        CHARSET_ENCODING "1"
        ENDPROPERTIES
        CHARS 4
        STARTCHAR j
        ENCODING 106
        DWIDTH 2 0
        BBX 2 3 -1 -1
        BITMAP
        40
        40
        80
        ENDCHAR
        STARTCHAR A
        ENCODING 65
        DWIDTH 10 0
        BBX 9 2 0 1
        BITMAP
        FF80
        a480
        ENDCHAR
        STARTCHAR face
        ENCODING 128512
        DWIDTH 3 0
        BBX 2 1 0 0
        BITMAP
        C0
        ENDCHAR
        STARTCHAR high
        ENCODING 225
        DWIDTH 2 0
        BBX 1 1 0 2
        BITMAP
        80
        ENDCHAR
        ENDFONT
        """;

    private const string Expected = """
        #########......
        #.#..#..#.#....
        ..........#.##.
        .........#.....
        """;

    public static Font Load(string text) => Load(Encoding.UTF8.GetBytes(text));

    [Theory, Trait(FieldReport, "28 dotnet/iot#1767")]
    [InlineData("plain")]
    [InlineData("CRLF")]
    [InlineData("CR")]
    [InlineData("byte-order mark")]
    [InlineData("UTF-16")]
    [InlineData("gzip")]
    public void A_BDF_matches_its_source_bit_for_bit_at_every_position(string form)
    {
        Font font = Load(
            form switch
            {
                "CRLF" or "CR" => Encoding.UTF8.GetBytes(Bdf.ReplaceLineEndings(form == "CR" ? "\r" : "\r\n")),
                "byte-order mark" => [0xEF, 0xBB, 0xBF, .. Encoding.UTF8.GetBytes(Bdf)],
                "UTF-16" => [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(Bdf)],
                "gzip" => Gzip(Encoding.UTF8.GetBytes(Bdf)),
                _ => Encoding.UTF8.GetBytes(Bdf),
            }
        );
        for (int x = -9; x < 18; x++)
        {
            AssertSame(
                Draw(24, 8, canvas => canvas.DrawSprite(Sprite.FromAscii(Expected), x, x % 5)),
                Draw(24, 8, canvas => canvas.DrawText("Aj😀", x, x % 5, font), 16)
            );
        }
    }

    [Theory, Trait(FieldReport, "28 slint-ui/slint#2394")]
    [InlineData(0x00)]
    [InlineData(0x0E)]
    [InlineData(0x06)]
    [InlineData(0x2A)]
    [InlineData(0x15)]
    public void A_PCF_reads_in_any_byte_order_bit_order_and_padding(int format) =>
        AssertArt("#########.\n#.#..#..#.\n..........", canvas => canvas.DrawText("A", 0, 0, Load(Pcf(format))));

    [Theory]
    [InlineData("tis620-0", 0xA1, 'ก')]
    [InlineData("Big5.ETen-0", 0xA440, '一')]
    [InlineData("homemade-0", 0x41, 'A')]
    public void A_PCF_with_no_character_set_property_has_it_in_its_name(string charset, int code, char character) =>
        Assert.NotNull(Load(Pcf(0, code, charset)).FaceFor(character));

    [Fact]
    public void Unknown_two_byte_codes_are_not_taken_for_Unicode() =>
        Assert.Contains("CNS11643.1992-1", Assert.Throws<AssetException>(() => Load(Pcf(0, 0x4421, "CNS11643.1992-1"))).Message);

    [Theory]
    [InlineData("KOI8", "R", 'А')]
    [InlineData("ISO8859", "5", 'с')]
    [InlineData("ISO8859", "7", 'α')]
    [InlineData("microsoft", "cp1251", 'б')]
    public void A_legacy_encoding_is_mapped_to_Unicode(string registry, string encoding, char codeE1)
    {
        Font font = Load(Bdf.Replace("ISO10646", registry).Replace("\"1\"", $"\"{encoding}\""));
        Assert.True(font.Contains(codeE1) && font.Contains('A'));
        Assert.False(font.Contains('á'));
    }

    [Theory]
    [InlineData("a480", "a4", 26, "hex digits")]
    [InlineData("DWIDTH 10 0", "DWIDTH ten 0", 22, "whole number")]
    [InlineData("BBX 9 2 0 1", "BBX 9 90000 0 1", 23, "limit of 512")]
    [InlineData("ENDCHAR\nENDFONT", "", 40, "cut short")]
    public void A_damaged_BDF_is_refused_with_its_line(string good, string bad, int line, string cause)
    {
        var error = Assert.Throws<AssetException>(() => Load(Bdf.Replace(good, bad)));
        Assert.Equal(("font.dat", line), (error.FileName, error.Line));
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void A_damaged_font_throws_only_the_documented_exception()
    {
        foreach (byte[] file in (byte[][])[Encoding.UTF8.GetBytes(Bdf), Pcf(0x0E), Pcf(0x15), Gzip(Pcf(0))])
        {
            Mutations.Survive(file, bytes => Draw(30, 10, canvas => canvas.DrawText("Aj😀é\u0301?", new Rect(0, 0, 30, 10), Load(bytes))), 2000);
        }
    }

    [Fact]
    public void A_gzip_bomb_is_refused_before_it_is_unpacked()
    {
        byte[] bomb = Gzip(new byte[FontLimits.FileBytes + 1]);
        Assert.InRange(
            Allocated(() => Assert.Contains("limit of 64 MB", Assert.Throws<AssetException>(() => Load(bomb)).Message)),
            0,
            2 * bomb.Length
        );
    }

    [Fact, Trait(FieldReport, "27 mono/SkiaSharp#4303")]
    public void An_unknown_font_is_reported()
    {
        Assert.Contains("DejaVu Sans: no such file", Assert.Throws<AssetException>(() => Font.Load("DejaVu Sans")).Message);
        Assert.Contains("not a font", Assert.Throws<AssetException>(() => Load("<html>404</html>")).Message);
    }

    [Fact]
    public async Task An_outline_font_that_is_dropped_gives_back_its_native_memory()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Other systems may keep freed memory resident.");
        (int status, string output, string error) = await ChildProgram.RunAsync("Toolkit.Probe", ["fonts"]);
        Assert.True(status == 0, error);
        Assert.InRange(int.Parse(output, provider: null), int.MinValue, Probe.FontProbe.Loads / 3);
    }

    [Fact]
    public void Debians_legacy_fonts_draw_as_their_Unicode_twins()
    {
        Font koi = Font.Load(DebianFiles.Shared("fonts/X11/misc/6x10-KOI8-R.pcf.gz", "xfonts-base"));
        AssertSame(
            Draw(70, 10, canvas => canvas.DrawText("Привет, мир", 0, 0, Font.Normal)),
            Draw(70, 10, canvas => canvas.DrawText("Привет, мир", 0, 0, koi))
        );
        Assert.True(Font.Load(DebianFiles.Shared("fonts/X11/misc/k14.pcf.gz", "xfonts-base")).Contains('漢'));
    }

    [Fact, Trait(FieldReport, "30 embedded-graphics/embedded-graphics#633")]
    public void Unifont_backs_the_normal_font_for_CJK_within_a_bounded_cache()
    {
        Font font = Font.Normal.WithFallback(Font.Load(DebianFiles.Shared("fonts/X11/misc/unifont.pcf.gz", "xfonts-unifont")));
        Assert.Equal(new Size(6 + 6 + 16 + 16, 16), font.Measure("aЖ漢한"));
        Assert.Equal(font.Measure("한が"), font.Measure("\u1112\u1161\u11ABか\u3099"));
        Assert.Equal(0x5200, Enumerable.Range(0x4E00, 0x5200).Count(font.Contains));
        Assert.InRange(font.CachedBytes, 1, GlyphCache.MaxBytes);
    }

    [Fact]
    public void An_outline_font_is_crisp_at_one_bit_and_smooth_on_gray()
    {
        string path = DebianFiles.Shared("fonts/truetype/dejavu/DejaVuSans.ttf", "fonts-dejavu-core");
        Font font = Font.Load(path, 14);
        Surface crisp = Draw(80, 18, canvas => canvas.DrawText("Oled Ж 42", 0, 0, font));
        Assert.InRange(crisp.Lit(), 100, 400);
        Assert.DoesNotContain('+', crisp.ToAscii());
        Assert.Contains('+', Draw(80, 18, canvas => canvas.DrawText("Oled Ж 42", 0, 0, font), 16).ToAscii());
        Assert.Contains("cut short", Assert.Throws<AssetException>(() => Load(File.ReadAllBytes(path)[..400_000])).Message);
    }

    private static Font Load(byte[] file) => Font.Load(new MemoryStream(file), "font.dat");

    private static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
            gzip.Write(bytes);
        return packed.ToArray();
    }

    /// <summary>
    /// The BDF's A as a PCF. The format's bits are padding (0-1), big-endian (2), leftmost pixel in the top bit (3) and scan unit (4-5).
    /// </summary>
    private static byte[] Pcf(int format, int code = 'A', string charset = "ISO10646-1")
    {
        byte[] strings = Encoding.ASCII.GetBytes($"FONT\0-test-test-medium-r-normal--4-40-75-75-p-90-{charset}\0");
        bool big = (format & 4) != 0,
            leftFirst = (format & 8) != 0;
        int stride = Math.Max(2, 1 << (format & 3)),
            unit = 1 << (format >> 4);
        IEnumerable<byte> rows = new byte[][] { [0xFF, 0x80], [0xA4, 0x80] }
            .SelectMany(row => row.Concat(new byte[stride - 2]))
            .Select(value => leftFirst ? value : (byte)Enumerable.Range(0, 8).Sum(bit => (value >> bit & 1) << (7 - bit)))
            .Chunk(unit)
            .SelectMany(chunk => big == leftFirst ? chunk : Enumerable.Reverse(chunk));
        (int Type, byte[] Body)[] tables =
        [
            (1, [.. Numbers(4, 1, 0), 1, .. Numbers(4, 5), 0, 0, 0, .. Numbers(4, strings.Length), .. strings]),
            (2, Numbers(4, 0, 0, 3, 1)),
            (4, [.. Numbers(4, 1), .. Numbers(2, 0, 9, 10, 3, -1, 0)]),
            (8, [.. Numbers(4, 1, 0, 2 * stride, 2 * stride, 2 * stride, 2 * stride), .. rows]),
            (32, Numbers(2, code & 255, code & 255, code >> 8, code >> 8, 0, 0)),
        ];
        List<byte> head = [1, .. "fcp"u8, .. BitConverter.GetBytes(tables.Length)],
            body = [];
        foreach ((int type, byte[] bytes) in tables)
        {
            head.AddRange(new[] { type, format, bytes.Length + 4, 8 + 16 * tables.Length + body.Count }.SelectMany(BitConverter.GetBytes));
            body.AddRange([.. BitConverter.GetBytes(format), .. bytes]);
        }
        return [.. head, .. body];

        byte[] Numbers(int size, params int[] values) =>
            [.. values.Select(value => BitConverter.GetBytes(value)[..size]).SelectMany(bytes => big ? Enumerable.Reverse(bytes) : bytes)];
    }
}
