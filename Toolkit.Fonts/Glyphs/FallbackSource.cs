namespace Toolkit.Fonts;

/// <summary>Several faces on one baseline.</summary>
internal sealed class FallbackSource(IGlyphSource[] faces, int ascent, int descent) : IGlyphSource
{
    public int Ascent => ascent;

    public int Descent => descent;

    public Glyph? Render(int codePoint, bool smooth)
    {
        Glyph? empty = null;
        foreach (IGlyphSource face in faces)
        {
            Glyph? glyph = face.Render(codePoint, smooth);
            if (glyph is { IsLeftEmpty: false })
                return glyph;
            empty ??= glyph;
        }
        return empty;
    }
}
