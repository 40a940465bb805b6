using System.Text;
using Toolkit.Core;

namespace Toolkit.Fonts;

// The built-in fonts, and the steps from one font to its smaller and bolder relatives.
public sealed partial class Font
{
    /// <summary>Below this em size, in pixels, an outline font cannot be read.</summary>
    private const int SmallestOutline = 8;

    /// <summary>5x7, for the smallest panels.</summary>
    public static Font Tiny => EmbeddedFonts.Tiny.Value;

    /// <summary>6x10, the usual text font.</summary>
    public static Font Normal => EmbeddedFonts.Normal.Value;

    /// <summary>7x13 bold.</summary>
    public static Font Bold => EmbeddedFonts.Bold.Value;

    /// <summary><see cref="Normal"/> with each letter only as wide as it needs. Digits keep one width.</summary>
    public static Font Proportional => EmbeddedFonts.Proportional.Value;

    /// <summary>10x20 bold.</summary>
    public static Font Large => EmbeddedFonts.Large.Value;

    /// <summary>16x32 bold, for clocks and readings.</summary>
    public static Font Clock => EmbeddedFonts.Clock.Value;

    /// <summary>Proportional, on the 7-pixel line of <see cref="Tiny"/>. In all of the Sans fonts, digits have one width.</summary>
    public static Font SansSmall => SansFamily.Small.Value;

    /// <summary>The bold of <see cref="SansSmall"/>.</summary>
    public static Font SansSmallBold => SansFamily.SmallBold.Value;

    /// <summary>Proportional, on the 10-pixel line of <see cref="Normal"/>.</summary>
    public static Font Sans => SansFamily.Medium.Value;

    /// <summary>The bold of <see cref="Sans"/>.</summary>
    public static Font SansBold => SansFamily.MediumBold.Value;

    /// <summary>Proportional, on the 13-pixel line of <see cref="Bold"/>.</summary>
    public static Font SansLarge => SansFamily.Large.Value;

    /// <summary>The bold of <see cref="SansLarge"/>.</summary>
    public static Font SansLargeBold => SansFamily.LargeBold.Value;

    /// <summary>The next smaller or narrower font, or null.</summary>
    internal Font? Smaller => field ??= NextSmaller is not null ? NextSmaller() : FindSmaller();

    /// <summary>The smallest font in this one's style, for captions.</summary>
    internal Font Smallest => IsSans ? SansSmall : Tiny;

    /// <summary>The 10-pixel font in this one's style.</summary>
    internal Font Medium => IsSans ? Sans : Normal;

    /// <summary>The bold of its family. A font with none is made bold by drawing it twice.</summary>
    internal Font? Bolder => field ??= _faces[0] == this ? NextBolder?.Invoke() ?? (IsBold ? this : null) : WithFirstFace(_faces[0].Bolder);

    internal bool IsBold { private get; init; }

    /// <summary>Whether it is, or its chain starts with, a Sans font or the numerals. Widgets that pick a font then keep to those.</summary>
    internal bool IsSans
    {
        get => _faces[0] == this ? field : _faces[0].IsSans;
        init;
    }

    /// <summary>For a built-in font, in place of the rule that goes by size.</summary>
    internal Func<Font?>? NextSmaller { private get; init; }

    internal Func<Font>? NextBolder { private get; init; }

    /// <summary>Large figures of one width, smooth on a gray panel. It has the rest of ASCII too, for units.</summary>
    /// <param name="height">The height of a digit, from 12 to 256 pixels. The line is an eighth taller, so a letter's tail hangs below it.</param>
    public static Font Numerals(int height)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(height, NumeralFamily.Shortest);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(height, NumeralFamily.Tallest);
        return NumeralFamily.Get(height);
    }

    /// <summary>The largest font, from this one down, in which the text is no wider than a width; or else the smallest.</summary>
    internal Font Fit(ReadOnlySpan<char> text, int width) => Fit(text, new Size(width, int.MaxValue));

    /// <summary>The largest font, from this one down, in which the text fits a box; or else the smallest that has its characters.</summary>
    internal Font Fit(ReadOnlySpan<char> text, Size room, bool wrap = false)
    {
        Font chosen = this;
        while (!chosen.Fits(text, room, wrap) && chosen.Smaller is { } smaller && smaller.DrawsAsMuchAs(chosen, text))
            chosen = smaller;
        return chosen;
    }

    private bool Fits(ReadOnlySpan<char> text, Size room, bool wrap)
    {
        Size size = Measure(text, wrap ? room : room with { Width = int.MaxValue });
        return size.Width <= room.Width && size.Height <= room.Height;
    }

    private bool DrawsAsMuchAs(Font other, ReadOnlySpan<char> text)
    {
        foreach (Rune rune in text.EnumerateRunes())
        {
            if (!rune.IsAscii && !Contains(rune.Value) && other.Contains(rune.Value))
                return false;
        }
        return true;
    }

    private Font? FindSmaller()
    {
        if (_faces[0] != this)
            return _faces[0].Smaller is { } first ? SmallerChain(first) : null;
        if (Outline is not null)
            return Outline.Size > SmallestOutline && Outline.Smaller() is { } smaller ? new Font(Name, smaller) : null;
        return LineHeight switch
        {
            > 20 => Large,
            > 13 => Bold,
            > 10 => Normal,
            > 7 => Tiny,
            _ when CellWidth > 0 => EmbeddedFonts.Narrow.Value,
            _ => this == EmbeddedFonts.Narrow.Value ? EmbeddedFonts.Tight.Value : null,
        };
    }

    /// <summary>An outline fallback shrinks in step, and a bitmap one has only its own size.</summary>
    private Font SmallerChain(Font first)
    {
        Font[] faces = [first, .. _faces.Skip(1).Select(face => face.Outline is null ? face : face.Smaller ?? face)];
        int ascent = Math.Min(Ascent, faces.Max(face => face.Ascent));
        int descent = Math.Min(Descent, faces.Max(face => face.Descent));
        return Chain(faces, Transliterate, (ascent, descent));
    }

    private Font? WithFirstFace(Font? first) => first is null ? null : Chain([first, .. _faces[1..]], Transliterate, (Ascent, Descent));
}
