namespace Toolkit.Fonts;

/// <summary>A face whose line is known beforehand, so that it is not read until one of its glyphs is needed.</summary>
internal sealed class LazySource(int ascent, int descent, Func<IGlyphSource> read) : IGlyphSource
{
    private readonly Lazy<IGlyphSource> _face = new(read);

    public int Ascent => ascent;

    public int Descent => descent;

    public Glyph? Render(int codePoint, bool smooth) => _face.Value.Render(codePoint, smooth);
}
