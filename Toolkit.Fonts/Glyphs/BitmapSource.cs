using System.Runtime.InteropServices;
using System.Text;
using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>Where one glyph's rows of bits lie, with the leftmost pixel in the top bit.</summary>
internal readonly record struct BitmapEntry(int Offset, short Stride, short Width, short Height, short Left, short Top, short Advance)
{
    public int Bottom => Top + Height;
}

/// <summary>A BDF, PCF or PSF face. It stays packed, and a glyph is expanded only when it is drawn.</summary>
internal sealed class BitmapSource : IGlyphSource
{
    private readonly byte[] _bits;
    private readonly List<int> _codePoints;
    private readonly List<BitmapEntry> _entries;

    public BitmapSource(string name, int ascent, int descent, byte[] bits, List<int> codePoints, List<BitmapEntry> entries)
    {
        if (entries.Count == 0)
            throw new AssetException(name, "the font has no character that maps to Unicode. Use its ISO10646 version.");

        // An editor whose baseline was never set leaves it at the top, with every glyph hanging from it.
        if (ascent <= 0 && Highest(entries) <= 0)
        {
            ascent = LowerBaseline(codePoints, entries);
            descent = Math.Max(0, descent) - ascent;
        }

        // Converters leave the metrics out, or write zero or the wrong sign. The glyphs still tell.
        Ascent = ascent > 0 ? ascent : Math.Max(1, Highest(entries));
        Descent = descent > 0 ? descent : Math.Max(0, Lowest(entries));
        if (Ascent > FontLimits.GlyphSide || Descent > FontLimits.GlyphSide)
        {
            throw new AssetException(
                name,
                $"an ascent of {Ascent} and a descent of {Descent} are outside the limit of {FontLimits.GlyphSide} pixels. Use a smaller font."
            );
        }
        _bits = bits;
        _codePoints = codePoints;
        _entries = entries;
        SortByCodePoint();
    }

    public int Ascent { get; }

    public int Descent { get; }

    public Glyph? Render(int codePoint, bool smooth)
    {
        int index = _codePoints.BinarySearch(codePoint);
        if (index < 0)
            return null;
        BitmapEntry entry = _entries[index];
        byte[] bytes = Mask.Allocate(entry.Width, entry.Height);
        for (int y = 0; y < entry.Height; y++)
        {
            for (int x = 0; x < entry.Width; x++)
                bytes[y * entry.Width + x] = (byte)(255 * (_bits[entry.Offset + y * entry.Stride + x / 8] >> (7 - x % 8) & 1));
        }
        Glyph glyph = Glyph.Trimmed(new Mask(entry.Width, entry.Height, bytes), entry.Left, entry.Top, entry.Advance);
        return glyph.Mask.Width == 0 && ShouldShow(codePoint) ? new Glyph(Mask.Empty, 0, 0, entry.Advance) { IsLeftEmpty = true } : glyph;
    }

    private static bool ShouldShow(int codePoint) =>
        Rune.TryCreate(codePoint, out Rune rune) && (Rune.IsLetter(rune) || Rune.IsNumber(rune) || Rune.IsPunctuation(rune) || Rune.IsSymbol(rune));

    /// <summary>Puts the baseline at the foot of the zero, or else of the lowest glyph, and returns how far that moved it.</summary>
    private static int LowerBaseline(List<int> codePoints, List<BitmapEntry> entries)
    {
        int zero = codePoints.IndexOf('0');
        int drop = zero >= 0 && entries[zero].Height > 0 ? entries[zero].Bottom : Lowest(entries);
        foreach (ref BitmapEntry entry in CollectionsMarshal.AsSpan(entries))
            entry = entry with { Top = (short)(entry.Top - drop) };
        return drop;
    }

    private static int Highest(List<BitmapEntry> entries) => entries.Max(entry => entry.Height > 0 ? -entry.Top : 0);

    private static int Lowest(List<BitmapEntry> entries) => entries.Max(entry => entry.Height > 0 ? entry.Bottom : 0);

    private void SortByCodePoint()
    {
        for (int i = 1; i < _codePoints.Count; i++)
        {
            if (_codePoints[i - 1] <= _codePoints[i])
                continue;
            CollectionsMarshal.AsSpan(_codePoints).Sort(CollectionsMarshal.AsSpan(_entries));
            return;
        }
    }
}
