namespace Toolkit.Fonts;

/// <summary>Two faces on one baseline.</summary>
internal sealed class FallbackSource(IGlyphSource first, IGlyphSource second) : IGlyphSource
{
    public int Ascent => Math.Max(first.Ascent, second.Ascent);

    public int Descent => Math.Max(first.Descent, second.Descent);

    public Glyph? Render(int codePoint, bool smooth) => first.Render(codePoint, smooth) ?? second.Render(codePoint, smooth);
}
