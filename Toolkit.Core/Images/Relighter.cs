namespace Toolkit.Core;

/// <summary>Applies a <see cref="Lighting"/>.</summary>
internal static class Relighter
{
    /// <summary>The change to make to each of some pictures, which are judged together. Null when there is none.</summary>
    public static Func<Sprite, Sprite>? For(Lighting lighting, IEnumerable<Sprite> sprites) =>
        lighting switch
        {
            Lighting.Light => null,
            Lighting.Alpha => FromAlpha,
            Lighting.Inverted => new Tones(sprites).IsLightShape ? Negative : InvertColors,
            Lighting.Auto => new Tones(sprites).IsDarkShape ? FromAlpha : null,
            _ => throw new ArgumentOutOfRangeException(nameof(lighting), $"{lighting} is not a Lighting. Use one of its names."),
        };

    private static Sprite FromAlpha(Sprite sprite) => new(sprite.Alpha ?? Map(sprite, (_, alpha) => alpha), sprite.Alpha);

    private static Sprite InvertColors(Sprite sprite) => new(Map(sprite, (light, alpha) => Math.Max(0, alpha - light)), sprite.Alpha);

    private static Sprite Negative(Sprite sprite) => new(Map(sprite, (light, _) => 255 - light), null);

    private static Mask Map(Sprite sprite, Func<int, int, int> fromLightAndAlpha)
    {
        byte[] bytes = Mask.Allocate(sprite.Width, sprite.Height);
        for (int i = 0; i < sprite.Width * sprite.Height; i++)
            bytes[i] = (byte)fromLightAndAlpha(sprite.Light.Bytes[i], AlphaAt(sprite, i));
        return new Mask(sprite.Width, sprite.Height, bytes);
    }

    private static int AlphaAt(Sprite sprite, int index) => sprite.Alpha is { } alpha ? alpha.Bytes[index] : 255;

    /// <summary>How much of the opaque part of some pictures has each sixteenth of full light.</summary>
    private sealed class Tones
    {
        // In sRGB, these are 71, 137 and 188.
        private const int Black = 1;
        private const int Dark = 4;
        private const int Middle = 8;

        /// <summary>Exported icons have stray pixels of other colours at their edges.</summary>
        private const double NearlyAll = 0.98;
        private const double Most = 2 / 3.0;

        private readonly long[] _coverage = new long[17];
        private readonly bool _transparent;

        public Tones(IEnumerable<Sprite> sprites)
        {
            foreach (Sprite sprite in sprites)
            {
                for (int i = 0; i < sprite.Width * sprite.Height; i++)
                {
                    int alpha = AlphaAt(sprite, i);
                    _transparent |= alpha < 255;
                    if (alpha > 0)
                        _coverage[Math.Min(16, 16 * sprite.Light.Bytes[i] / alpha)] += alpha;
                }
            }
        }

        /// <summary>All dark, or black with an accent in colour, on a transparent ground.</summary>
        public bool IsDarkShape => _transparent && (ShareBelow(Dark) > NearlyAll || (ShareBelow(Black) > Most && ShareBelow(Middle) > NearlyAll));

        public bool IsLightShape => _transparent && ShareBelow(Dark) < 1 - NearlyAll;

        /// <summary>NaN when nothing is opaque, which makes the picture neither kind of shape.</summary>
        private double ShareBelow(int sixteenths) => (double)_coverage.Take(sixteenths).Sum() / _coverage.Sum();
    }
}
