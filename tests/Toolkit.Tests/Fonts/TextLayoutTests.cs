namespace Toolkit.Tests.Fonts;

/// <summary>Direction, clusters, stand-ins and bad input, in the built-in fonts.</summary>
public class TextLayoutTests
{
    private static readonly Font[] BuiltIn = [Font.Tiny, Font.Normal, Font.Bold, Font.Proportional, Font.Large, Font.Clock];

    public static TheoryData<string> BadTexts =>
        [
            "a" + new string('\u0301', 1000) + "b",
            new string('\u0301', 1000),
            string.Concat(Enumerable.Repeat("\u2067\u202Eא(", 500)),
            string.Concat(Enumerable.Repeat("\u2069\u202Cx)", 500)),
            string.Concat(Enumerable.Repeat("😀\u200D", 500)),
            "\0\a\b\u007F\u0090 ok \u001B[",
        ];

    [Theory]
    [InlineData("אב 12", false, "12 בא")]
    [InlineData("אב (ג)", false, "(ג) בא")]
    [InlineData("ab אב cd", false, "ab בא cd")]
    [InlineData("ab אב", true, "בא ab")]
    [InlineData("-5 %", true, "-5 %")]
    public void Text_is_drawn_in_visual_order_with_mirrored_brackets(string text, bool rightToLeft, string visual)
    {
        var box = new Rect(Font.Normal.Measure(text));
        Surface expected = Draw(60, 10, canvas =>
        {
            foreach ((int index, char letter) in visual.Index())
                canvas.DrawText([letter], 6 * index, 0, Font.Normal);
        });
        Assert.True(Font.Normal.Contains('א'));
        AssertSame(expected, Draw(60, 10, canvas => canvas.DrawText(text, box, Font.Normal, options: new() { RightToLeft = rightToLeft })));
    }

    [Fact]
    public void Right_to_left_text_keeps_its_start_and_has_its_ellipsis_on_the_left() =>
        AssertSame(Line("\u202D…גבא"), Draw(200, 40, canvas => canvas.DrawText("אבגדהו", new Rect(0, 0, 24, 10), Font.Normal)));

    [Theory]
    [InlineData("10⁵")]
    [InlineData("10⁻³")]
    [InlineData("2½")]
    [InlineData("3/16")]
    [InlineData("1E\u22126")]
    [InlineData("12\u2009500")]
    [InlineData("12\u2019500")]
    public void A_number_in_any_notation_is_shown_whole_or_not_at_all(string number)
    {
        for (int cells = 3; cells < 3 + number.Length; cells++)
            AssertSame(Line("x…"), Draw(200, 40, canvas => canvas.DrawText($"x {number} units", new Rect(0, 0, 6 * cells, 10), Font.Normal)));
    }

    [Fact]
    public void An_ellipsis_never_splits_a_cluster() =>
        AssertSame(Line("aq\u0301…"), Draw(200, 40, canvas => canvas.DrawText("aq\u0301q\u0301cd", new Rect(0, 0, 18, 10), Font.Normal)));

    [Theory]
    [InlineData("\u001B[32mOK \u001B[0m", "OK ")]
    [InlineData("\u001B[1;38;5;196mhot\u001B(B\u001B[m", "hot")]
    [InlineData("\u001B]8;;file:///x\u001B\\link\u001B]0;title\a", "link")]
    [InlineData("a\0\ab\u001B[3", "ab")]
    [InlineData("21℃", "21°C")]
    [InlineData("５㎏", "5kg")]
    [InlineData("Vie\u0323\u0302t", "Việt")]
    [InlineData("👨\u200D👩\u200D👧", "漢")]
    public void Text_draws_as_its_plainer_twin(string text, string twin) => AssertSame(Line(twin), Line(text));

    [Fact]
    public void Every_Vietnamese_letter_is_drawn_apart_from_the_others_and_inside_its_line()
    {
        const string Letters = "aàáảãạăằắẳẵặâầấẩẫậeèéẻẽẹêềếểễệiìíỉĩịoòóỏõọôồốổỗộơờớởỡợuùúủũụưừứửữựyỳýỷỹỵđ";
        foreach (Font font in BuiltIn)
        {
            Assert.All(Letters + "ẤỆỞỰỸ℃₂", letter => Assert.True(font.Contains(letter), $"{font} {letter}"));
            Rect[] inks = [.. (Letters + "ẤỆỞỰỸ").Select(letter => font.GetGlyph(letter, smooth: false).Ink)];
            Assert.All(inks, ink => Assert.True(ink.Y >= -font.Ascent && ink.Bottom <= font.Descent, $"{font} {ink}"));
            Assert.Equal(Letters.Length, Letters.Select(letter => Line($" {letter}", font).ToAscii()).Distinct().Count());
        }
    }

    [Theory]
    [InlineData("10⁵", "105")]
    [InlineData("CO₂", "CO2")]
    [InlineData("1⅓", "11/3")]
    [InlineData("1②", "12")]
    public void A_stand_in_never_reads_as_another_number(string text, string wrong) =>
        Assert.All(BuiltIn, font =>
        {
            Assert.All(text, character => Assert.True(font.Contains(character)));
            Assert.NotEqual(Line(wrong, font).ToAscii(), Line(text, font).ToAscii());
        });

    [Fact]
    public void A_missing_space_is_blank()
    {
        Font font = FontFileTests.Load(FontFileTests.Bdf.Replace("ENCODING 32\n", "ENCODING 33\n"));
        Assert.Null(font.FaceFor(' '));
        Assert.Equal(2 * Line("L", font).Lit(), Line("L L", font).Lit());
        Assert.True(font.Measure("L L").Width > font.Measure("LL").Width);
    }

    [Fact]
    public void Transliteration_is_the_last_resort_and_only_when_asked_for()
    {
        AssertSame(Line("BeiJing é ệ"), Line("北京 é ệ", Font.Normal.WithTransliteration()));
        AssertSame(Line("漢漢"), Line("北京"));
    }

    [Theory, MemberData(nameof(BadTexts))]
    public void Bad_text_draws_something_and_only_inside_its_box(string text)
    {
        var box = new Rect(10, 10, 50, 20);
        foreach (string spoiled in (string[])[text, $"\uDC00{text}\uD800"])
        {
            Surface picture = Draw(80, 40, canvas => canvas.DrawText(spoiled, box, Font.Normal, options: new() { Wrap = true }));
            Assert.True(picture.Lit() > 0);
            new Canvas(picture, 2).FillRect(box, 0);
            Assert.Equal(0, picture.Lit());
        }
    }

    [Fact]
    public void Random_text_fits_the_room_that_it_measures()
    {
        string[] parts = ["a", "é", " ", "\n", "\t", "-", "12", ".", "א", "ل", "ا", "\u064E", "漢", "。", "(", "\u00AD", "\u200B", "\u202E", "\u2068", "\uD800"];
        var random = new Random(16);
        for (int round = 0; round < 500; round++)
        {
            string text = string.Concat(random.GetItems(parts, random.Next(30)));
            Size size = Font.Proportional.Measure(text, random.Next(14, 60));
            Assert.InRange(size.Width, 0, 59);
            Assert.InRange(Font.Proportional.Measure(text, size.Width).Height, 10, size.Height);
            Draw(60, 20, canvas => canvas.DrawText(text, new Rect(0, 0, round % 40, 20), Font.Normal, options: new() { Clip = round % 2 == 0 }));
        }
    }

    private static Surface Line(string text, Font? font = null) => Draw(200, 40, canvas => canvas.DrawText(text, 0, 0, font ?? Font.Normal));
}
