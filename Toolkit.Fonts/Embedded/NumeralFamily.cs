namespace Toolkit.Fonts;

/// <summary>Large figures at any size, from the outline that tools/Numerals makes.</summary>
internal static class NumeralFamily
{
    public const int Shortest = 12;
    public const int Tallest = 256;

    /// <summary>The height of the face's zero, in ems.</summary>
    private const double DigitHeight = 0.712;

    private static readonly Lazy<OutlineFace> Face = new(() => OutlineFace.Of(EmbeddedFonts.Bytes("numerals.ttf"), "numerals"));
    private static readonly Font?[] ByHeight = new Font?[Tallest + 1];

    public static Font Get(int height)
    {
        if (ByHeight[height] is null)
            Interlocked.CompareExchange(ref ByHeight[height], Create(height), null);
        return ByHeight[height]!;
    }

    /// <summary>The outline is read on first use, so a theme that only names a size does not load Skia.</summary>
    private static Font Create(int height)
    {
        var face = new LazySource(height, descent: height / 8 + 1, () => new OutlineSource(Face.Value, (int)(height / DigitHeight)));
        return new Font($"numerals-{height}", face)
        {
            IsSans = true,
            NextSmaller = () => height > Shortest ? Get(Math.Max(Shortest, height - Math.Max(2, height / 12))) : Font.SansLargeBold,
        };
    }
}
