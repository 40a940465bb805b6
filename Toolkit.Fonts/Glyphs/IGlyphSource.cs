namespace Toolkit.Fonts;

/// <summary>Makes the glyphs of one face at one size. Any thread may call it.</summary>
internal interface IGlyphSource
{
    int Ascent { get; }

    int Descent { get; }

    /// <summary>Null when the face lacks the character. The advance is the same crisp and smooth, so a layout suits both.</summary>
    Glyph? Render(int codePoint, bool smooth);
}
