namespace Toolkit.Fonts;

/// <summary>What the font readers refuse. docs/files.md states these.</summary>
internal static class FontLimits
{
    /// <summary>Packed or unpacked. Unifont is 10 MB as BDF.</summary>
    public const int FileBytes = 64 << 20;

    public const int GlyphSide = 512;

    public static bool Fits(int width, int height, int left, int top, int advance) =>
        (uint)width <= GlyphSide
        && (uint)height <= GlyphSide
        && left is >= -GlyphSide and <= GlyphSide
        && top is >= -2 * GlyphSide and <= GlyphSide
        && advance is >= -GlyphSide and <= GlyphSide;

    public static string TooLarge(int width, int height) =>
        $"a glyph of {width}x{height}, or its position, is outside the limit of {GlyphSide} pixels. Use a smaller font.";
}
