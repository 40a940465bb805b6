using System.Text;

namespace Toolkit.Fonts;

/// <summary>Makes a character that a font lacks from those that it has: by its accents, its compatibility form or a look-alike.</summary>
internal sealed class StandIns(IGlyphSource source, bool smooth)
{
    /// <summary>Pairs that are one character to a reader. Vendors map the same code of an older standard to one or the other.</summary>
    private const string Twins = "\u00B5\u03BC" + "\u301C\uFF5E" + "\u2016\u2225" + "\u2212\uFF0D" + "\u30FB\u00B7" + "\u2015\u2014"
        + "\u00AF\u203E" + "\u00A2\uFFE0" + "\u00A3\uFFE1" + "\u00AC\uFFE2";

    /// <summary>Digits for above and below the line, where a shortened digit of a small font would be a blot.</summary>
    private static readonly string[] SmallDigits =
    [
        "### #.# #.# #.# ###",
        ".#. ##. .#. .#. ###",
        "##. ..# .#. #.. ###",
        "##. ..# .#. ..# ##.",
        "#.# #.# ### ..# ..#",
        "### #.. ##. ..# ##.",
        ".## #.. ### #.# ###",
        "### ..# .#. .#. .#.",
        "### #.# ### #.# ###",
        "### #.# ### ..# ##.",
    ];

    private int CapHeight => Font.CapHeightFrom(source.Render('0', smooth), source.Ascent);

    /// <summary>Null when there is no way to draw it.</summary>
    public Glyph? For(int code) =>
        Make(code) is { } glyph ? new Glyph(glyph.Mask, glyph.Left, glyph.Top, glyph.Advance) { IsStandIn = true } : null;

    private static string? LookAlike(int code) =>
        code switch
        {
            (>= 0x2010 and <= 0x2015) or 0x2212 => "-",
            0x2018 or 0x2019 or 0x201B or 0x02BC or 0x2032 => "'",
            0x201C or 0x201D or 0x201E or 0x201F => "\"",
            0x201A => ",",
            0x2039 => "<",
            0x203A => ">",
            0x2044 or 0x2215 => "/",
            0x2022 or 0x2219 or 0x22C5 => "·",
            0x2236 => ":",
            0x20AB => "đ",
            _ => null,
        };

    private Glyph? Get(int code) => source.Render(code, smooth) ?? Make(code);

    private Glyph? Make(int code)
    {
        if (!Rune.IsValid(code))
            return null;
        if (code == ' ')
            return Glyph.Blank(source.Render('0', smooth)?.Advance ?? Math.Max(2, (source.Ascent + source.Descent) / 2));
        if (code == '\u3000')
            return Spell("  ");
        if (Rune.IsWhiteSpace(new Rune(code)))
            return Get(' ');

        if (code <= char.MaxValue && Twins.IndexOf((char)code) is >= 0 and int at && source.Render(Twins[at ^ 1], smooth) is { } twin)
            return twin;
        if (LookAlike(code) is { } alike)
            return Spell(alike);

        ReadOnlySpan<char> parts = UnicodeTables.Decompose(code, out DecompositionKind kind);
        return kind switch
        {
            _ when parts.IsEmpty => null,
            DecompositionKind.Canonical when parts.Length > 1 && !char.IsLowSurrogate(parts[^1]) =>
                new Accents(source.Ascent, source.Descent).Compose(code, Get),

            // On the line, these would make another number: 105 of 10⁵, and 11/2 of 1½.
            DecompositionKind.Superscript => Spell(parts, Raised),
            DecompositionKind.Subscript => Spell(parts, Lowered),
            DecompositionKind.Fraction => Fraction(parts),
            DecompositionKind.Circled => Spell($"({parts})"),
            _ => Spell(parts),
        };
    }

    private Glyph? Fraction(ReadOnlySpan<char> parts)
    {
        int slash = parts.IndexOf('\u2044');
        return Join([Spell(parts[..slash], Raised), Get('/'), Spell(parts[(slash + 1)..], Lowered)]);
    }

    private Glyph? Raised(int code) => Small(code) is { } small ? small.Moved(0, SmallHeight() - Math.Min(source.Ascent, CapHeight + 1)) : null;

    private Glyph? Lowered(int code) => Small(code)?.Moved(0, Math.Min(source.Descent, SmallHeight() / 3 + 1));

    private int SmallHeight() => 5 * Math.Max(1, (CapHeight + 3) / 8);

    private Glyph? Small(int code)
    {
        int height = SmallHeight();
        if (code is >= '0' and <= '9')
            return new Glyph(Glyph.Art(SmallDigits[code - '0']).Enlarge(height / 5), 0, -height, height * 4 / 5);
        return Get(code) is { } glyph ? glyph.Squashed(Math.Max(3, glyph.Mask.Height * height / CapHeight)) : null;
    }

    private Glyph? Spell(ReadOnlySpan<char> text, Func<int, Glyph?>? get = null)
    {
        List<Glyph?> glyphs = [];
        bool rightToLeft = false;
        foreach (Rune rune in text.EnumerateRunes())
        {
            glyphs.Add((get ?? Get)(rune.Value));
            rightToLeft |= UnicodeTables.Info(rune.Value).Bidi is BidiClass.R or BidiClass.AL;
        }
        if (rightToLeft)
            glyphs.Reverse();
        return Join(glyphs);
    }

    private static Glyph? Join(List<Glyph?> glyphs)
    {
        List<Glyph> placed = [];
        int pen = 0;
        foreach (Glyph? glyph in glyphs)
        {
            if (glyph is null)
                return null;
            placed.Add(glyph.Moved(pen, 0));
            pen += glyph.Advance;
        }
        return pen <= FontLimits.GlyphSide ? Glyph.Merge([.. placed], pen) : null;
    }
}
