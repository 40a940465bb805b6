namespace Toolkit.Tests.Fonts;

/// <summary>The proportional family, the numerals, the large icons and the theme that uses them.</summary>
public class SansTests
{
    private static readonly Font[] Family = [Font.SansSmall, Font.SansSmallBold, Font.Sans, Font.SansBold, Font.SansLarge, Font.SansLargeBold];

    [Fact]
    public void No_two_ASCII_characters_look_the_same_and_all_keep_inside_the_line() =>
        Assert.All(Family, font =>
        {
            Glyph[] glyphs = [.. Enumerable.Range('!', '~' - ' ').Select(code => font.GetGlyph(code, smooth: false))];
            Assert.Distinct(glyphs.Select(glyph => $"{glyph.Ink} {Convert.ToHexString(glyph.Mask.Bytes)}"));
            Assert.All(glyphs, glyph => Assert.True(glyph.Top >= -font.Ascent && glyph.Ink.Bottom <= font.Descent, $"{font} {glyph.Ink}"));
            Assert.True(font.Measure("m").Width > font.Measure("n").Width && font.Measure("w").Width > font.Measure("u").Width, font.Name);
            Assert.All("Åéñßłệ€ΩάжЯ°…℃", letter => Assert.True(font.Contains(letter), $"{font} {letter}"));
        });

    [Theory]
    [InlineData("АБВГҐДЕЄЖЗИКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгґдеєжзийклмнопрстуфхцчшщъыьэюяљњџ", "авгежзиклмнопрстхчшъыьэюя")]
    [InlineData("ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΆΈΌΏαβγδεζηθικλμνξοπρςστυφχψω", "αεικνοπστυω")]
    [InlineData("dďtťlľLĽgģ", "æœı")]
    public void Letters_beyond_ASCII_differ_and_match_the_Latin_ones(string letters, string small) =>
        Assert.All(Family, font =>
        {
            Glyph[] glyphs = [.. letters.Select(letter => font.GetGlyph(letter, smooth: false))];
            Assert.Distinct(glyphs.Select(glyph => $"{glyph.Ink} {Convert.ToHexString(glyph.Mask.Bytes)}"));
            Assert.All(glyphs, glyph => Assert.True(glyph.Top >= -font.Ascent && glyph.Ink.Bottom <= font.Descent, $"{font} {glyph.Ink}"));
            Assert.All(small, letter => Assert.Equal(font.GetGlyph('x', smooth: false).Top, font.GetGlyph(letter, smooth: false).Top));
            Assert.True(font.Measure("м").Width >= font.Measure("и").Width && font.Measure("ď").Width > font.Measure("d").Width, font.Name);
        });

    [Fact]
    public void Digits_have_one_width() =>
        Assert.All([.. Family, Font.Numerals(12), Font.Numerals(17), Font.Numerals(56)], font =>
            Assert.Single("0123456789".Select(digit => font.Measure([digit]).Width).Distinct())
        );

    [Fact]
    public void A_reading_in_numerals_keeps_inside_its_line()
    {
        Font font = Font.Numerals(50);
        Assert.All("0123456789-.,:°C%", character =>
        {
            Rect ink = font.GetGlyph(character, smooth: false).Ink;
            Assert.True(ink.Y >= -font.Ascent && ink.Bottom <= font.Descent, $"{character} {ink}");
        });
    }

    [Fact]
    public void The_released_fonts_keep_their_metrics()
    {
        Font[] released = [Font.Tiny, Font.Normal, Font.Bold, Font.Proportional, Font.Large, Font.Clock];
        Assert.Equal("45x7 54x10 63x13 48x10 90x20 144x32", string.Join(' ', released.Select(font => font.Measure("Mem 21.5é"))));
    }

    [Theory]
    [InlineData(OneBit, 56, 1)]
    [InlineData(FourBit, 112, 12)]
    public void A_reading_fills_its_panel_and_is_smooth_where_the_panel_allows(string module, int leastHeight, int leastGrays)
    {
        using var tester = new ScreenTester(module, new() { Care = CarePolicy.Off });
        tester.Screen.Theme = Theme.Sans(tester.Screen);
        tester.Root.Add(new BigNumber { Value = 8, Grow = 1 });
        Surface shown = tester.Capture();
        Assert.InRange(Sprite.FromSurface(shown).Light.InkBounds().Height, leastHeight, shown.Height - 2);
        Assert.True(shown.Pixels.ToArray().Distinct().Count(gray => gray > 0) >= leastGrays);
    }

    [Fact]
    public void A_reading_is_never_cut_at_any_size()
    {
        var random = new Random(6);
        for (int round = 0; round < 150; round++)
        {
            var box = new Rect(20, 20, random.Next(8, 130), random.Next(7, 70));
            string text = random.GetItems(["8", "-21.5", "12:48", "12345", "0,5"], 1)[0];
            Surface picture = Draw(180, 120, canvas => BigText.Draw(canvas, box, text, "°C", Font.Sans, grows: true, Alignment.Center, 255));
            Rect ink = Sprite.FromSurface(picture).Light.InkBounds();
            Assert.True(!ink.IsEmpty && ink.X >= box.X && ink.Right <= box.Right && ink.Y >= box.Y - 1, $"{text}: {ink} in {box}");
        }
    }

    [Fact]
    public void Each_icon_has_a_large_form_of_its_own()
    {
        Sprite[] icons = [.. typeof(Icons).GetProperties().Select(property => (Sprite)property.GetValue(null)!)];
        Assert.All(icons, icon =>
        {
            Assert.Equal(new Size(16, 16), Icons.Large(icon).Size);
            Assert.Equal(icon == Icons.Blank, icon.Fit(new Size(16, 16)).Light.Bytes.SequenceEqual(Icons.Large(icon).Light.Bytes));
        });
        Assert.Distinct(icons.Select(icon => Convert.ToHexString(Icons.Large(icon).Light.Bytes)));
    }

    [Fact]
    public void A_character_of_any_font_can_be_an_icon()
    {
        Font font = Font.Load(DebianFiles.Shared("fonts/truetype/dejavu/DejaVuSans.ttf", "fonts-dejavu-core"), 16);
        AssertSame(Draw(30, 30, canvas => canvas.DrawText("☂", 0, 0, font)), Draw(30, 30, canvas => canvas.DrawStencil(font.GetIcon('☂'), 0, 0)));
        Assert.False(font.GetIcon('☂', levels: 16).Light.IsBinary);
        Assert.Contains("U+E999", Assert.Throws<ArgumentException>(() => font.GetIcon(0xE999)).Message);
    }

    [Fact]
    public void Changing_Latin_text_allocates_nothing_even_when_it_is_cut()
    {
        using var screen = new Screen(new NoDisplay(levels: 2), new() { Care = CarePolicy.Off, Clock = new VirtualClock() });
        screen.Theme = Theme.Sans(screen);
        Label fits = screen.Root.Add(new Label());
        Label cut = screen.Root.Add(new Label());

        // Made beforehand, since whether .NET's formatting allocates depends on how far the JIT has got with it.
        string[] rooms = [.. Enumerable.Range(100, 25).Select(number => $"Küche {number} °C")];
        string[] copies = [.. Enumerable.Range(100, 25).Select(number => $"{number} files have been copied to the second disk")];
        int frame = 0;
        Assert.Equal(0, Allocated(() =>
        {
            for (int i = 0; i < 5; i++, frame++)
            {
                fits.SetText(rooms[frame]);
                cut.SetText(copies[frame]);
                screen.Step();
            }
        }));
    }
}
