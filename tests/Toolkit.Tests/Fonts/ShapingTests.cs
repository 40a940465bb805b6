using System.Diagnostics;
using System.Text.Json;

namespace Toolkit.Tests.Fonts;

public class ShapingTests
{
    private const int Em = 32;
    private const string Arabic = "السَّلَامُ عليكم ورحمة الله وبركاته";

    private static Font Unifont => field ??= Font.Load(DebianFiles.Shared("fonts/X11/misc/unifont.pcf.gz", "xfonts-unifont"));

    /// <summary>The reference is Debian's hb-shape, which shares no code with our run splitting, scaling or rounding.</summary>
    [Theory]
    [InlineData("Arabic", "السَّلَامُ عليكم")]
    [InlineData("Hebrew", "שָׁלוֹם עוֹלָם")]
    [InlineData("Devanagari", "हिन्दी क्षत्रिय धर्म")]
    [InlineData("Thai", "น้ำที่ญี่ปุ่น")]
    [InlineData("", "AVATAR office q\u0323\u0302")]
    public void A_picture_has_HarfBuzzs_own_glyphs_at_its_own_positions(string script, string text)
    {
        Font font = Font.Load(Noto(script), Em);
        List<(int Id, double X, double Y)> expected = Reference(Noto(script), text);
        List<PlacedGlyph> actual = InVisualOrder(ShapeCache.Get(text, font, rightToLeft: false));
        Assert.Equal(expected.Select(glyph => glyph.Id), actual.Select(glyph => glyph.Key - Font.FirstGlyphId));

        // Advances are hinted to whole pixels, so each step is compared, and not their sum.
        for (int i = 1; i < expected.Count; i++)
        {
            Assert.Equal(expected[i].X - expected[i - 1].X, actual[i].X - actual[i - 1].X, tolerance: 1.5);
            Assert.Equal(expected[i].Y, actual[i].Y, tolerance: 0.6);
        }
        Surface placed = Draw(400, 80, canvas =>
            actual.ForEach(glyph => canvas.DrawGlyph(font.GetGlyph(glyph.Key, smooth: false), 9 + glyph.X, font.Ascent + glyph.Y, 255))
        );
        Assert.True(placed.Lit() > 200);
        AssertSame(placed, Draw(400, 80, canvas => canvas.DrawText(text, 9, 0, font)));
    }

    [Fact]
    public void Letters_are_kerned_and_a_reading_is_not()
    {
        Font font = Font.Load(Noto(""), Em);
        Assert.True(font.Measure("AV").Width < font.Measure("A").Width + font.Measure("V").Width);
        Assert.Equal(font.Measure("00.0"), font.Measure("17.1"));
    }

    [Fact]
    public void A_fallback_shapes_its_own_part_of_a_line()
    {
        Font arabic = Font.Load(Noto("Arabic"), 14);
        Font chain = Font.Normal.WithFallback(arabic);
        AssertSame(
            Draw(90, 40, canvas =>
            {
                canvas.DrawText("ab ", 0, chain.Ascent - Font.Normal.Ascent, Font.Normal);
                canvas.DrawText("عليكم", 18, 0, arabic);
            }),
            Draw(90, 40, canvas => canvas.DrawText("ab عليكم", 0, 0, chain))
        );
    }

    [Theory]
    [InlineData("ببب", "\uFE91\uFE92\uFE90")]
    [InlineData("باب", "\uFE91\uFE8E\uFE8F")]
    [InlineData("سلام", "\uFEB3\uFEFC\uFEE1")]
    [InlineData("ب\u064Eب", "\uFE91\u064E\uFE90")]
    [InlineData("ب\u200Cب", "\uFE8F\uFE8F")]
    [InlineData("پی", "\uFB58\uFBFD")]
    public void A_bitmap_font_joins_Arabic_through_its_presentation_forms(string text, string forms) =>
        AssertSame(Draw(60, 16, canvas => canvas.DrawText(forms, 0, 0, Unifont)), Draw(60, 16, canvas => canvas.DrawText(text, 0, 0, Unifont)));

    [Fact]
    public void An_Arabic_marquee_allocates_nothing_in_a_steady_frame()
    {
        var canvas = new Canvas(new Surface(128, 64), 16);
        var marquee = new Marquee { Pause = TimeSpan.Zero };
        Font font = Font.Load(Noto("Arabic"), 14);
        Assert.Equal(0, Allocated(() =>
        {
            for (int second = 0; second < 10; second++)
                marquee.Draw(canvas, Arabic, new Rect(0, 0, 60, 30), font, 255, second * TimeSpan.TicksPerSecond);
        }));
    }

    [Fact]
    public void Long_text_is_shaped_and_drawn_only_as_far_as_it_shows()
    {
        Font font = Font.Load(DebianFiles.Shared("fonts/truetype/vlgothic/VL-Gothic-Regular.ttf", "fonts-vlgothic"), 64);
        string text = string.Concat(Enumerable.Range(0, 33_000).Select(index => (char)('ぁ' + index % 80)));
        Assert.InRange(font.Measure(text, new Size(128, 128)).Height, 129, 128 + font.LineHeight);
        Assert.True(Draw(128, 128, canvas => canvas.DrawText(text, canvas.ClipBounds, font, options: new() { Wrap = true })).Lit() > 0);
        Assert.InRange(ShapeCache.Get(text, font, rightToLeft: false).ShapedLength, 1, 500);
        Assert.InRange(font.CachedBytes, 1, 10 * 64 * 64);
    }

    [Fact]
    public void A_shrinking_outline_font_steps_down_through_its_own_sizes()
    {
        Font font = Font.Load(Noto("Arabic"), 24);
        Font fitted = font.Fit(Arabic, 200);
        Assert.Equal(font.Name, fitted.Name);
        Assert.InRange(fitted.Measure(Arabic).Width, 160, 200);
    }

    private static string Noto(string script) => DebianFiles.Shared($"fonts/truetype/noto/NotoSans{script}-Regular.ttf", "fonts-noto-core");

    private static List<PlacedGlyph> InVisualOrder(ShapedText shaped)
    {
        int[] clusters = [.. Enumerable.Range(0, shaped.Text.Length).Where(shaped.Has)];
        List<PlacedGlyph> glyphs = [];
        int pen = 0;
        foreach (int cluster in shaped.ReadsRightToLeft(0) ? Enumerable.Reverse(clusters) : clusters)
        {
            glyphs.AddRange(shaped.GlyphsOf(shaped[cluster]).ToArray().Select(glyph => glyph with { X = pen + glyph.X }));
            pen += shaped[cluster].Advance;
        }
        return glyphs;
    }

    private static List<(int Id, double X, double Y)> Reference(string font, string text)
    {
        const double Steps = 64;
        DebianFiles.Shared("../bin/hb-shape", "libharfbuzz-bin");
        string codes = string.Join(',', text.Select(unit => $"{(int)unit:X}"));
        string[] arguments = [font, $"--unicodes={codes}", $"--font-size={Em * Steps}", "--output-format=json", "--no-glyph-names"];
        using Process shape = Process.Start(new ProcessStartInfo("hb-shape", arguments) { RedirectStandardOutput = true })!;
        using JsonDocument json = JsonDocument.Parse(shape.StandardOutput.ReadToEnd());

        List<(int, double, double)> glyphs = [];
        double pen = 0;
        foreach (JsonElement glyph in json.RootElement.EnumerateArray())
        {
            glyphs.Add((glyph.GetProperty("g").GetInt32(), pen + Pixels("dx"), -Pixels("dy")));
            pen += Pixels("ax");

            double Pixels(string name) => glyph.GetProperty(name).GetDouble() / Steps;
        }
        return glyphs;
    }
}
