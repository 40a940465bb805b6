using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>Makes a bitmap face bold: each stroke gains a pixel on its right, unless that would close a gap.</summary>
internal sealed class BoldSource(IGlyphSource regular) : IGlyphSource
{
    public int Ascent => regular.Ascent;

    public int Descent => regular.Descent;

    public Glyph? Render(int codePoint, bool smooth)
    {
        Glyph? glyph = regular.Render(codePoint, smooth);
        if (glyph is not { Mask.Width: > 0 })
            return glyph;
        int width = glyph.Mask.Width + 1;
        byte[] bytes = Mask.Allocate(width, glyph.Mask.Height);
        for (int y = 0; y < glyph.Mask.Height; y++)
        {
            ReadOnlySpan<byte> row = glyph.Mask.Row(y);
            for (int x = 0; x < width; x++)
                bytes[y * width + x] = IsLit(row, x) || (IsLit(row, x - 1) && !IsLit(row, x + 1)) ? byte.MaxValue : byte.MinValue;
        }
        return new Glyph(new Mask(width, glyph.Mask.Height, bytes), glyph.Left, glyph.Top, glyph.Advance + 1);
    }

    private static bool IsLit(ReadOnlySpan<byte> row, int x) => (uint)x < (uint)row.Length && row[x] != 0;
}
