using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>A character's ink, placed from the pen on the baseline. <see cref="Top"/> is negative above the baseline.</summary>
internal sealed class Glyph(Mask mask, int left, int top, int advance)
{
    public static readonly Glyph Nothing = Blank(0);

    public Mask Mask { get; } = mask;

    public int Left { get; } = left;

    public int Top { get; } = top;

    public int Advance { get; } = advance;

    /// <summary>Whether the font lacks the character, so that this is made of other glyphs or is the box.</summary>
    public bool IsStandIn { get; init; }

    /// <summary>Whether a character that should show has no ink. Font editors write such a glyph for each one that was never drawn.</summary>
    public bool IsLeftEmpty { get; init; }

    public Rect Ink => new(Left, Top, Mask.Width, Mask.Height);

    public static Glyph Blank(int advance) => new(Mask.Empty, 0, 0, advance);

    /// <summary>A glyph without the blank rows and columns round its ink, which would cost time at every blit.</summary>
    public static Glyph Trimmed(Mask mask, int left, int top, int advance) =>
        mask.InkBounds() is { IsEmpty: false } ink ? new Glyph(mask.Crop(ink), left + ink.X, top + ink.Y, advance) : Blank(advance);

    /// <summary>Makes a mask from rows with spaces between, in which # is lit.</summary>
    public static Mask Art(string rows) => Sprite.FromAscii(rows.Replace(' ', '\n')).Light;

    /// <summary>Several glyphs laid over each other, as one.</summary>
    public static Glyph Merge(ReadOnlySpan<Glyph> parts, int advance)
    {
        Rect ink = default;
        foreach (Glyph part in parts)
            ink = ink.Union(part.Ink);
        return new Glyph(Flatten(parts, ink), ink.X, ink.Y, advance);
    }

    /// <summary>The ink of several glyphs, in a rectangle that holds it all.</summary>
    public static Mask Flatten(ReadOnlySpan<Glyph> parts, Rect box)
    {
        byte[] bytes = Mask.Allocate(box.Width, box.Height);
        foreach (Glyph part in parts)
        {
            for (int y = 0; y < part.Mask.Height; y++)
            {
                Span<byte> row = bytes.AsSpan((part.Top + y - box.Y) * box.Width + part.Left - box.X);
                for (int x = 0; x < part.Mask.Width; x++)
                    row[x] = Math.Max(row[x], part.Mask.Row(y)[x]);
            }
        }
        return new Mask(box.Width, box.Height, bytes);
    }

    public static Glyph MissingBox(int ascent)
    {
        int height = Math.Max(3, ascent * 7 / 8);
        int width = Math.Max(3, (height * 2 + 2) / 3);
        byte[] bytes = Mask.Allocate(width, height);
        bytes.AsSpan(0, width * height).Fill(255);
        for (int y = 1; y < height - 1; y++)
            bytes.AsSpan(y * width + 1, width - 2).Clear();
        return new Glyph(new Mask(width, height, bytes), 0, -height, width + 1) { IsStandIn = true };
    }

    /// <summary>A copy whose advance holds all of its ink, for a narrow letter with a wide accent.</summary>
    public Glyph Spaced() => new(Mask, Math.Max(0, Left), Top, Math.Max(Advance - Math.Min(0, Left), Math.Max(0, Left) + Mask.Width));

    public Glyph Moved(int x, int y) => new(Mask, Left + x, Top + y, Advance);

    /// <summary>A shorter copy on the same bottom edge. It drops the rows that are most like their neighbours, which keeps the shape.</summary>
    public Glyph Squashed(int height)
    {
        List<int> rows = [.. Enumerable.Range(0, Mask.Height)];
        while (rows.Count > Math.Max(2, height))
            rows.RemoveAt(Enumerable.Range(1, rows.Count - 2).MinBy(at => (Loss(at), Math.Abs(at - rows.Count / 3))));
        Mask squashed = Mask.Sample(new Size(Mask.Width, rows.Count), (x, y) => rows[y] * Mask.Width + x);
        return new Glyph(squashed, Left, Top + Mask.Height - rows.Count, Advance);

        int Loss(int at) => Math.Min(Difference(rows[at], rows[at - 1]), Difference(rows[at], rows[at + 1]));
    }

    private int Difference(int row, int other) => Enumerable.Range(0, Mask.Width).Sum(x => Math.Abs(Mask.Row(row)[x] - Mask.Row(other)[x]));
}
