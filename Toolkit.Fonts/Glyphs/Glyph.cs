using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>A character's ink, placed from the pen on the baseline. <see cref="Top"/> is negative above the baseline.</summary>
internal sealed class Glyph(Mask mask, int left, int top, int advance)
{
    public static readonly Glyph Nothing = new(Mask.Empty, 0, 0, 0);

    public Mask Mask { get; } = mask;

    public int Left { get; } = left;

    public int Top { get; } = top;

    public int Advance { get; } = advance;

    /// <summary>A glyph without the blank rows and columns round its ink, which would cost time at every blit.</summary>
    public static Glyph Trimmed(Mask mask, int left, int top, int advance) =>
        mask.InkBounds() is { IsEmpty: false } ink
            ? new Glyph(mask.Crop(ink), left + ink.X, top + ink.Y, advance)
            : new Glyph(Mask.Empty, 0, 0, advance);

    public static Glyph MissingBox(int ascent)
    {
        int height = Math.Max(3, ascent * 7 / 8),
            width = Math.Max(3, (height * 2 + 2) / 3);
        byte[] bytes = Mask.Allocate(width, height);
        bytes.AsSpan(0, width * height).Fill(255);
        for (int y = 1; y < height - 1; y++)
            bytes.AsSpan(y * width + 1, width - 2).Clear();
        return new Glyph(new Mask(width, height, bytes), 0, -height, width + 1);
    }
}
