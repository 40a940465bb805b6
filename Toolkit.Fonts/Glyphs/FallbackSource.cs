namespace Toolkit.Fonts;

/// <summary>Several faces on one baseline.</summary>
internal sealed class FallbackSource(IGlyphSource[] faces, int ascent, int descent) : IGlyphSource
{
    public int Ascent => ascent;

    public int Descent => descent;

    public Glyph? Render(int codePoint, bool smooth) =>
        faces.Select(face => face.Render(codePoint, smooth)).FirstOrDefault(glyph => glyph is not null);
}
