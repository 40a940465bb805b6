namespace Toolkit.Fonts;

/// <summary>Sets a fixed-width face with one pixel between letters. Digits keep their cell, so numbers do not jiggle.</summary>
internal sealed class ProportionalSource(IGlyphSource cells) : IGlyphSource
{
    public int Ascent => cells.Ascent;

    public int Descent => cells.Descent;

    public Glyph? Render(int codePoint, bool smooth) =>
        cells.Render(codePoint, smooth) switch
        {
            null => null,
            { } glyph when codePoint is >= '0' and <= '9' || CharacterShaping.IsMark(codePoint) => glyph,

            // Thai's marks are drawn to meet the stems of letters in their cells.
            { } glyph when codePoint is >= 0x0E00 and <= 0x0E7F => glyph,
            { Mask.Width: 0 } space => new Glyph(space.Mask, 0, 0, space.Advance / 2),
            { } glyph => new Glyph(glyph.Mask, 0, glyph.Top, glyph.Mask.Width + 1),
        };
}
