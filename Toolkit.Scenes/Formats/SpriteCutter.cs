namespace Toolkit.Scenes;

/// <summary>Loads a file's images and cuts sprites from them, and counts their pixels against one limit.</summary>
internal sealed class SpriteCutter
{
    /// <summary>At two bytes each, 96 MB. A 4,096 by 4,096 sheet and all its frames fit.</summary>
    private const long MostPixels = 48 << 20;

    /// <summary>What a sprite costs apart from its pixels.</summary>
    private const int PixelsPerSprite = 128;

    private long _pixels;

    public Sprite Load(Node source)
    {
        Sprite image = Sprite.Load(source.Path());
        Spend(source, image.Size);
        return image;
    }

    /// <summary>
    /// Makes a sprite of a size. Each pixel comes from the place in an image that a function gives, or is clear.
    /// </summary>
    public Sprite Make(Node source, Sprite image, Size size, Func<int, int, Point?> from)
    {
        Spend(source, size);
        var light = new byte[size.Width * size.Height];
        var alpha = new byte[light.Length];
        for (int i = 0; i < light.Length; i++)
        {
            if (from(i % size.Width, i / size.Width) is not (int x, int y))
                continue;
            light[i] = image[x, y];
            alpha[i] = image.GetAlpha(x, y);
        }
        return Sprite.FromPixels(size, light, alpha.ContainsAnyExcept(byte.MaxValue) ? alpha : []);
    }

    public static Rect Inside(Node source, Rect part, Sprite image) =>
        part.Intersect(new Rect(image.Size)) == part
            ? part
            : throw source.Error($"a picture of {part} is not inside the {image.Size} image. Export the two together.");

    public void Spend(Node source, Size size)
    {
        _pixels += (long)size.Width * size.Height + PixelsPerSprite;
        if (_pixels > MostPixels)
            throw source.Error(
                $"its pictures come to more than the limit of {MostPixels >> 20} megapixels. Use fewer or smaller ones.");
    }
}
