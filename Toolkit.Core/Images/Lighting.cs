namespace Toolkit.Core;

/// <summary>Which parts of a picture light the panel.</summary>
public enum Lighting
{
    /// <summary>The bright parts, as in a viewer with a black background.</summary>
    Light,

    /// <summary>The opaque parts, whatever their colour.</summary>
    Alpha,

    /// <summary>
    /// The dark parts. What is transparent stays so, except round a picture with no dark part, where it is lit.
    /// </summary>
    Inverted,

    /// <summary><see cref="Alpha"/> for a dark shape on a transparent ground, as most icons are; otherwise <see cref="Light"/>.</summary>
    Auto,
}

internal static class Relighter
{
    /// <summary>A colour is dark below a quarter of full light, which is 137 in sRGB.</summary>
    private const int DarkDivisor = 4;

    /// <summary>A shape is dark when under a fiftieth of it is not. Exported icons have stray light pixels at their edges.</summary>
    private const int StrayDivisor = 50;

    /// <summary>The change to make to each of some pictures, which are judged together. Null when there is none.</summary>
    public static Func<Sprite, Sprite>? For(Lighting lighting, IEnumerable<Sprite> sprites) =>
        lighting switch
        {
            Lighting.Light => null,
            Lighting.Alpha => FromAlpha,
            Lighting.Inverted => Survey(sprites) is { Transparent: true, Dark: false, Bright: true } ? Negative : InvertColors,
            Lighting.Auto => Survey(sprites) is { Transparent: true, Bright: false } ? FromAlpha : null,
            _ => throw new ArgumentOutOfRangeException(nameof(lighting), $"{lighting} is not a Lighting. Use one of its names."),
        };

    private static (bool Transparent, bool Dark, bool Bright) Survey(IEnumerable<Sprite> sprites)
    {
        long area = 0;
        long dark = 0;
        long bright = 0;
        foreach (Sprite sprite in sprites)
        {
            area += 255L * sprite.Width * sprite.Height;
            for (int i = 0; i < sprite.Width * sprite.Height; i++)
            {
                int alpha = AlphaAt(sprite, i);
                if (sprite.Light.Bytes[i] * DarkDivisor < alpha)
                    dark += alpha;
                else
                    bright += alpha;
            }
        }
        long strays = (dark + bright) / StrayDivisor;
        return (dark + bright < area, dark > strays, bright > strays);
    }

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
}
