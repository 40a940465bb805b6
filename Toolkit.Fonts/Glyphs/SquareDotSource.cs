using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>Gives 6x10 a square full stop and colon. Its own dots are small crosses, which make "22.0" read as "22+0" on large pixels.</summary>
internal sealed class SquareDotSource(IGlyphSource cells) : IGlyphSource
{
    public int Ascent => cells.Ascent;

    public int Descent => cells.Descent;

    public Glyph? Render(int codePoint, bool smooth) =>
        cells.Render(codePoint, smooth) switch
        {
            { } stop when codePoint == '.' => Dots(height: 2, stop.Advance),
            { } colon when codePoint == ':' => Dots(height: 6, colon.Advance),
            var other => other,
        };

    /// <summary>A dot of 2x2 on the baseline, and another at the top.</summary>
    private static Glyph Dots(int height, int advance)
    {
        byte[] bytes = Mask.Allocate(2, height);
        bytes.AsSpan(0, 4).Fill(255);
        bytes.AsSpan(2 * height - 4, 4).Fill(255);
        return new Glyph(new Mask(2, height, bytes), (advance - 2) / 2, -height, advance);
    }
}
