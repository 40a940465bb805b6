using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>The smallest piece that a line is broken or cut into: a grapheme cluster, or several that a ligature joins.</summary>
internal struct Cluster
{
    /// <summary>The index of its first character.</summary>
    public int Start;
    public int FirstGlyph;
    public int GlyphCount;
    public int Advance;

    /// <summary>The index of its <see cref="TextRun"/>.</summary>
    public int Run;

    /// <summary>The character at <see cref="Start"/>, which breaking a line asks of every cluster.</summary>
    public char FirstChar;

    /// <summary>Whether it is a space that can hang past the end of a line.</summary>
    public readonly bool IsSpace => FirstChar is ' ' or '\t' or '\u3000';
}

/// <summary>A glyph, by its key in a font, at an offset from its cluster's left edge on the baseline.</summary>
internal record struct PlacedGlyph(Font Face, int Key, int X, int Y);

/// <summary>A stretch of text with one look, which ends at the index <paramref name="End"/>.</summary>
internal readonly record struct TextRun(int End, Font Font, bool Thickened = false, bool Inverse = false, byte? Gray = null, Sprite? Icon = null)
{
    /// <summary>How far above the baseline an icon starts, so that it is centred on the capitals.</summary>
    public int IconRise => Icon is null ? 0 : (Font.CapHeight + Icon.Height) / 2;
}

/// <summary>A range of clusters, and a hyphen or an ellipsis to follow them, or 0. The width counts that too.</summary>
internal readonly record struct TextLine(int First, int End, int Width, char Tail = '\0');
