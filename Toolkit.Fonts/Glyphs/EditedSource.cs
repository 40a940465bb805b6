using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>A bitmap face with a change made to each of its glyphs.</summary>
internal sealed class EditedSource(IGlyphSource face, Func<int, Glyph, Glyph> edit) : IGlyphSource
{
    public int Ascent => face.Ascent;

    public int Descent => face.Descent;

    /// <summary>Sets a fixed-width face with one pixel between letters. Digits keep their cell, so numbers do not jiggle.</summary>
    public static EditedSource Proportional(IGlyphSource cells) => new(cells, Tightened);

    /// <summary>Each stroke gains a pixel on its right, unless that would close a gap.</summary>
    public static EditedSource Bold(IGlyphSource regular) => new(regular, (_, glyph) => glyph.Mask.Width > 0 ? Thickened(glyph) : glyph);

    /// <summary>Gives 6x10 a square full stop and colon. Its own are small crosses, which make "22.0" read as "22+0".</summary>
    public static EditedSource SquareDots(IGlyphSource cells) =>
        new(cells, (code, glyph) => code is '.' or ':' ? Dots(height: code == '.' ? 2 : 6, glyph.Advance) : glyph);

    /// <summary>Makes the full stop and colon one pixel wide. That fits any IPv4 address in a menu's row on a 72-pixel panel.</summary>
    public static EditedSource ThinDots(IGlyphSource face) => new(face, (code, glyph) => code is '.' or ':' ? FirstColumn(glyph) : glyph);

    public Glyph? Render(int codePoint, bool smooth) => face.Render(codePoint, smooth) is { } glyph ? edit(codePoint, glyph) : null;

    private static Glyph Tightened(int code, Glyph glyph) =>
        code switch
        {
            _ when code is >= '0' and <= '9' || CharacterShaping.IsMark(code) => glyph,

            // Thai's marks are drawn to meet the stems of letters in their cells.
            >= 0x0E00 and <= 0x0E7F => glyph,
            _ when glyph.Mask.Width == 0 => Glyph.Blank(glyph.Advance / 2),
            _ => new Glyph(glyph.Mask, 0, glyph.Top, glyph.Mask.Width + 1),
        };

    private static Glyph Thickened(Glyph glyph)
    {
        int width = glyph.Mask.Width + 1;
        byte[] bytes = Mask.Allocate(width, glyph.Mask.Height);
        for (int y = 0; y < glyph.Mask.Height; y++)
        {
            ReadOnlySpan<byte> row = glyph.Mask.Row(y);
            for (int x = 0; x < width; x++)
                bytes[y * width + x] = IsLit(row, x) || (IsLit(row, x - 1) && !IsLit(row, x + 1)) ? byte.MaxValue : byte.MinValue;
        }
        return new Glyph(new Mask(width, glyph.Mask.Height, bytes), glyph.Left, glyph.Top, glyph.Advance + 1);

        static bool IsLit(ReadOnlySpan<byte> row, int x) => (uint)x < (uint)row.Length && row[x] != 0;
    }

    /// <summary>A dot of 2x2 on the baseline, and another at the top.</summary>
    private static Glyph Dots(int height, int advance)
    {
        byte[] bytes = Mask.Allocate(2, height);
        bytes.AsSpan(0, 4).Fill(255);
        bytes.AsSpan(2 * height - 4, 4).Fill(255);
        return new Glyph(new Mask(2, height, bytes), (advance - 2) / 2, -height, advance);
    }

    private static Glyph FirstColumn(Glyph glyph) => new(glyph.Mask.Crop(new Rect(0, 0, 1, glyph.Mask.Height)), 0, glyph.Top, 2);
}
