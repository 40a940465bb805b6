namespace Toolkit.Tests.Fonts;

public class TextTests
{
    [Fact, Trait(FieldReport, "27 mono/SkiaSharp#1131")]
    public void A_default_label_lights_pixels_from_an_embedded_font()
    {
        using var tester = new ScreenTester(OneBit);
        tester.Root.Add(new Label("Hi"));
        Assert.Equal(
            """
            ............
            #...#...#...
            #...#.......
            #...#..##...
            #####...#...
            #...#...#...
            #...#...#...
            #...#..###..
            """,
            string.Join('\n', tester.Capture().ToAscii().Split('\n')[..8].Select(line => line[..12]))
        );
    }

    [Fact]
    public void The_embedded_family_has_Latin_Greek_and_Cyrillic_in_under_400_KB()
    {
        Assert.All([Font.Tiny, Font.Normal, Font.Bold, Font.Proportional, Font.Large, Font.Clock], font =>
            Assert.All("AzÅéñßłΩάжЯ°…", c => Assert.True(font.Contains(c), $"{font} {c}"))
        );
        System.Reflection.Assembly assembly = typeof(Font).Assembly;
        Assert.InRange(assembly.GetManifestResourceNames().Sum(name => assembly.GetManifestResourceStream(name)!.Length), 1, 400_000);
        Assert.True(Font.Proportional.Measure("ill").Width < Font.Proportional.Measure("WWW").Width);
        Assert.Equal(Font.Proportional.Measure("111"), Font.Proportional.Measure("808"));
    }

    [Fact, Trait(FieldReport, "30 antiprism/mpd_oled#83")]
    public void A_fallback_chain_shares_a_baseline_and_a_missing_glyph_is_a_box()
    {
        Font chain = FontFileTests.Load(FontFileTests.Bdf).WithFallback(Font.Tiny);
        AssertArt(
            """
            #............
            #.....####...
            #.....#..#...
            #.....#..#...
            #.....#..#...
            ####..####.##
            .............
            """,
            canvas =>
            {
                canvas.DrawText("L", 0, 0, chain);
                canvas.DrawText("漢😀", 6, 0, chain);
            }
        );
    }

    [Theory]
    [InlineData("e\u0301", "é")]
    [InlineData("и\u0306", "й")]
    [InlineData("a\u200Db\uFE0F", "ab")]
    [InlineData("😀", "漢")]
    public void Text_that_means_the_same_draws_the_same(string text, string twin)
    {
        Assert.Equal(Font.Normal.Measure(twin), Font.Normal.Measure(text));
        AssertSame(
            Draw(20, 10, canvas => canvas.DrawText(twin, 0, 0, Font.Normal)),
            Draw(20, 10, canvas => canvas.DrawText(text, 0, 0, Font.Normal))
        );
    }

    [Fact]
    public void Half_a_surrogate_pair_is_one_replacement_character() => Assert.Equal(Font.Normal.Measure("\uFFFDa"), Font.Normal.Measure("\uD83Da"));

    [Fact]
    public void An_accent_with_no_composed_form_goes_on_its_letter()
    {
        Assert.Equal(6, Font.Normal.Measure("q\u0301").Width);
        Assert.True(
            Draw(6, 10, canvas => canvas.DrawText("q\u0301", 0, 0, Font.Normal)).Lit()
                > Draw(6, 10, canvas => canvas.DrawText("q", 0, 0, Font.Normal)).Lit()
        );
    }

    [Theory]
    [InlineData("one two three", 8, "one two|three")]
    [InlineData("one   two", 4, "one|two")]
    [InlineData("well-known", 7, "well-|known")]
    [InlineData("unbreakable", 4, "unbr|eaka|ble")]
    [InlineData("a\r\n\nb", 9, "a||b")]
    [InlineData("ab", 0, "a|b")]
    [InlineData("Outside -18 C", 9, "Outside|-18 C")]
    [InlineData("Outside \u201318 C", 9, "Outside|\u201318 C")]
    [InlineData("Cost $12.50", 8, "Cost|$12.50")]
    [InlineData("size=123456", 8, "size=|123456")]
    [InlineData("see (this) too", 9, "see|(this)|too")]
    [InlineData("a 10\u00A0kg", 5, "a|10\u00A0kg")]
    [InlineData("今天天气。好", 4, "今天天|气。好")]
    [InlineData("あいう「えお」", 4, "あいう|「えお」")]
    [InlineData("Donau\u00ADdampf\u00ADschiff", 11, "Donaudampf-|schiff")]
    [InlineData("Donau\u00ADdampf\u00ADschiff", 10, "Donau-|dampf-|schiff")]
    [InlineData("Donau\u00ADdampf", 10, "Donaudampf")]
    [InlineData("some\u200Blongword", 9, "some|longword")]
    [InlineData("one\u2028two", 9, "one|two")]
    public void Words_wrap(string text, int cells, string expected)
    {
        List<string> lines = Lines(text, Font.Normal, 6 * cells);
        Assert.Equal(expected, string.Join('|', lines));
        Assert.Equal(new Size(6 * lines.Max(line => line.Length), 10 * lines.Count), Font.Normal.Measure(text, 6 * cells));
    }

    [Theory]
    [InlineData("ab", Alignment.End, Alignment.End, false, "ab", 24, 5)]
    [InlineData("ab", Alignment.Center, Alignment.Center, false, "ab", 12, 2)]
    [InlineData("abcdefghij", Alignment.Start, Alignment.Start, false, "abcde…", 0, 0)]
    [InlineData("abc defghij", Alignment.Start, Alignment.Start, true, "abc…", 0, 0)]
    public void Text_is_aligned_and_ellipsised_in_its_box(string text, Alignment across, Alignment down, bool wrap, string shown, int x, int y) =>
        AssertSame(Draw(50, 30, canvas => canvas.DrawText(shown, x, y, Font.Normal)), Draw(50, 30, canvas => canvas.DrawText(
                    text,
                    new Rect(0, 0, 36, 15),
                    Font.Normal,
                    options: new()
                    {
                        Horizontal = across,
                        Vertical = down,
                        Wrap = wrap,
                    }
                )));

    [Fact]
    public void Measuring_and_drawing_allocate_nothing_once_cached()
    {
        const string Text = "Grüße, мир e\u0301 😀 and a line long enough to be cut";
        var canvas = new Canvas(new Surface(128, 64), 16);
        Assert.Equal(
            0,
            Allocated(() =>
            {
                Font.Proportional.Measure(Text, 60);
                canvas.DrawText(Text, new Rect(0, 0, 60, 20), Font.Proportional, options: new() { Wrap = true });
            })
        );
    }

    private static List<string> Lines(string text, Font font, int width)
    {
        ShapedText shaped = ShapeCache.Get(text, font, rightToLeft: false);
        List<string> lines = [];
        for (var breaker = new LineBreaker(shaped, width, wrap: true); breaker.MoveNext();)
        {
            TextLine line = breaker.Line;
            string shown = $"{shaped.Text[shaped.StartOf(line.First)..shaped.StartOf(line.End)]}{line.Tail}";
            lines.Add(string.Concat(shown.Where(unit => unit is not ('\0' or '\u00AD' or '\u200B'))));
        }
        return lines;
    }
}
