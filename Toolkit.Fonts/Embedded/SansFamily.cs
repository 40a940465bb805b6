namespace Toolkit.Fonts;

/// <summary>
/// The proportional family. Its Latin, Greek and Cyrillic are drawn in the sans*.txt files, and a bold file has only the letters
/// that thickening would spoil. The rest comes from the fixed-width font with the same line.
/// </summary>
internal static class SansFamily
{
    private static readonly Lazy<IGlyphSource> SmallFace = new(() => Face("sans-small", "5x7", ascent: 6, descent: 1, space: 2));
    private static readonly Lazy<IGlyphSource> MediumFace = new(() => Face("sans", "6x10", ascent: 8, descent: 2, space: 3));
    private static readonly Lazy<IGlyphSource> LargeFace = new(() => Face("sans-large", "7x13", ascent: 11, descent: 2, space: 4));

    public static readonly Lazy<Font> Small = new(() => Regular("sans-small", SmallFace.Value, () => null, () => Font.SansSmallBold));
    public static readonly Lazy<Font> Medium = new(() => Regular("sans", MediumFace.Value, () => Font.SansSmall, () => Font.SansBold));
    public static readonly Lazy<Font> Large = new(() => Regular("sans-large", LargeFace.Value, () => Font.Sans, () => Font.SansLargeBold));
    public static readonly Lazy<Font> SmallBold = new(() => Bold("sans-small-bold", SmallFace.Value, () => Font.SansSmall));
    public static readonly Lazy<Font> MediumBold = new(() => Bold("sans-bold", MediumFace.Value, () => Font.Sans));
    public static readonly Lazy<Font> LargeBold = new(() => Bold("sans-large-bold", LargeFace.Value, () => Font.SansBold));

    private static ArtSource Face(string name, string fixedWidth, int ascent, int descent, int space) =>
        new(EmbeddedFonts.Text(name), new LazySource(ascent, descent, () => EditedSource.Proportional(EmbeddedFonts.Read(fixedWidth))), space);

    private static Font Regular(string name, IGlyphSource face, Func<Font?> smaller, Func<Font> bolder) =>
        new(name, face) { IsSans = true, NextSmaller = smaller, NextBolder = bolder };

    private static Font Bold(string name, IGlyphSource regular, Func<Font?> smaller)
    {
        var face = new ArtSource(EmbeddedFonts.Text(name), EditedSource.Bold(regular), regular.Render(' ', smooth: false)!.Advance);
        return new Font(name, face) { IsSans = true, IsBold = true, NextSmaller = smaller };
    }
}
