using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Toolkit.Scenes;

/// <summary>Sprites that are derived from others. Each is made once, and lives as long as its source.</summary>
internal static class SpriteVariants
{
    private const int BayerCells = 64;

    private static readonly ConditionalWeakTable<Sprite, ConcurrentDictionary<byte, Sprite>> Silhouettes = [];
    private static readonly ConditionalWeakTable<Sprite, ConcurrentDictionary<int, Sprite>> Dithers = [];

    /// <summary>Its shape in one gray, for an outline.</summary>
    public static Sprite Silhouette(Sprite sprite, byte gray) =>
        Silhouettes.GetOrCreateValue(sprite).GetOrAdd(gray, MakeSilhouette, sprite);

    /// <summary>
    /// The sprite in a panel's own levels. The display's dither is fixed to the glass, so it would crawl over a moving
    /// sprite, and a pan would not be a plain scroll. This one moves with the sprite.
    /// </summary>
    public static Sprite Dithered(Sprite sprite, int levels) =>
        Dithers.GetOrCreateValue(sprite).GetOrAdd(levels, MakeDithered, sprite);

    private static Sprite MakeSilhouette(byte gray, Sprite sprite) =>
        Map(sprite, (x, y) => sprite.GetAlpha(x, y) < 128 ? default : (gray, byte.MaxValue));

    private static Sprite MakeDithered(int levels, Sprite sprite) =>
        Map(sprite, (x, y) =>
        {
            // Rounding both the same way keeps the light within the alpha.
            int rank = BayerRank(x, y);
            return (Rounded(sprite[x, y], levels, rank), Rounded(sprite.GetAlpha(x, y), levels, rank));
        });

    private static byte Rounded(byte value, int levels, int rank)
    {
        int steps = levels - 1;
        int level = (value * steps + (2 * rank + 1) * byte.MaxValue / (2 * BayerCells)) / byte.MaxValue;
        return (byte)(level * byte.MaxValue / steps);
    }

    /// <summary>A pixel's place in the order in which an 8 by 8 Bayer pattern lights.</summary>
    private static int BayerRank(int x, int y)
    {
        int rank = 0;
        for (int bit = 0; bit < 3; bit++)
            rank = (rank << 2) | ((((x ^ y) >> bit) & 1) << 1) | ((y >> bit) & 1);
        return rank;
    }

    /// <summary>Gives the sprite itself if nothing differs.</summary>
    private static Sprite Map(Sprite sprite, Func<int, int, (byte Light, byte Alpha)> pixel)
    {
        var light = new byte[sprite.Width * sprite.Height];
        var alpha = new byte[light.Length];
        bool differs = false;
        for (int i = 0; i < light.Length; i++)
        {
            (int y, int x) = Math.DivRem(i, sprite.Width);
            (light[i], alpha[i]) = pixel(x, y);
            differs |= light[i] != sprite[x, y] || alpha[i] != sprite.GetAlpha(x, y);
        }
        return differs
            ? Sprite.FromPixels(sprite.Size, light, alpha.ContainsAnyExcept(byte.MaxValue) ? alpha : [])
            : sprite;
    }
}
