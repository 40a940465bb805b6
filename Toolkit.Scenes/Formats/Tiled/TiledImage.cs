using System.Globalization;
using SkiaSharp;

namespace Toolkit.Scenes;

internal static class TiledImage
{
    /// <summary>The image of a tileset, a tile or a layer, or null if it has none.</summary>
    public static Sprite? Load(Node owner, SpriteCutter cutter)
    {
        if (owner["image"] is not { } image || image is { Text: "", Children.Count: 0 })
            return null;
        if (image["data"] is not null)
            throw image.Error("an image is embedded, which is not read. Keep it in a file beside the map.");
        Node source = image["source"] ?? image;
        Sprite sprite = cutter.Load(source);
        return (image["trans"] ?? owner["transparentcolor"]) is { } key
            ? WithoutColor(sprite, source, key, cutter)
            : sprite;
    }

    /// <summary>
    /// A sprite has lost its colours, so the file is decoded again to find the one that stands for clear.
    /// </summary>
    private static Sprite WithoutColor(Sprite sprite, Node source, Node key, SpriteCutter cutter)
    {
        if (!uint.TryParse(key.Text?.TrimStart('#'), NumberStyles.HexNumber, CultureInfo.InvariantCulture, out uint rgb))
            throw key.Error($"{AssetStream.Quote(key.Text)} is not a colour such as ff00ff.");

        // The bitmap takes twice the room of a sprite.
        cutter.Spend(source, sprite.Size with { Height = 2 * sprite.Height });
        using SKBitmap? bitmap = SKBitmap.Decode(source.Path());
        if (bitmap is null || bitmap.Width != sprite.Width || bitmap.Height != sprite.Height)
            throw key.Error(
                "a transparent colour cannot be applied to this image. Save the image as a PNG with transparency.");
        SKColor clear = new SKColor(rgb).WithAlpha(byte.MaxValue);
        return cutter.Make(source, sprite, sprite.Size, (x, y) => bitmap.GetPixel(x, y) == clear ? null : new Point(x, y));
    }
}
