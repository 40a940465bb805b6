using System.Runtime.InteropServices;
using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>Where one glyph's rows of bits lie, with the leftmost pixel in the top bit.</summary>
internal readonly record struct BitmapEntry(int Offset, short Stride, short Width, short Height, short Left, short Top, short Advance);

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

        // Converters leave the metrics out, or write zero or the wrong sign. The glyphs still tell.
        Ascent = ascent > 0 ? ascent : Math.Max(1, entries.Max(entry => entry.Height > 0 ? -entry.Top : 0));
        Descent = descent > 0 ? descent : Math.Max(0, entries.Max(entry => entry.Height > 0 ? entry.Top + entry.Height : 0));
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
        return Glyph.Trimmed(new Mask(entry.Width, entry.Height, bytes), entry.Left, entry.Top, entry.Advance);
    }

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
