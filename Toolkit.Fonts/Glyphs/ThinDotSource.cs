using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>Makes a face's full stop and colon one pixel wide. That fits any IPv4 address in a menu's row on a 72-pixel panel.</summary>
internal sealed class ThinDotSource(IGlyphSource face) : IGlyphSource
{
    public int Ascent => face.Ascent;

    public int Descent => face.Descent;

    public Glyph? Render(int codePoint, bool smooth) =>
        face.Render(codePoint, smooth) switch
        {
            { } dots when codePoint is '.' or ':' => new Glyph(dots.Mask.Crop(new Rect(0, 0, 1, dots.Mask.Height)), 0, dots.Top, 2),
            var other => other,
        };
}
