namespace Toolkit.Core;

/// <summary>What the decoders refuse, from the header alone. docs/files.md states these.</summary>
internal static class ImageLimits
{
    public const int FileBytes = 256 << 20;
    private const int Side = 65_535;
    private const long Pixels = 80_000_000;
    private const int Frames = 10_000;
    private const long AnimationPixels = 250_000_000;

    public static void CheckImage(string name, long width, long height)
    {
        if (width < 1 || height < 1)
            throw new AssetException(name, $"the image is {width}x{height}, which holds no pixel. Export it again.");
        if (width > Side || height > Side || width * height > Pixels)
        {
            throw new AssetException(
                name,
                $"the image is {width}x{height}, past the limit of {Pixels / 1_000_000} megapixels and {Side} a side. Scale it down first."
            );
        }
    }

    public static void CheckAnimation(string name, Size size, int frames)
    {
        if (frames > Frames || frames * new Rect(size).Area > AnimationPixels)
        {
            throw new AssetException(
                name,
                $"{frames} frames of {size} are past the limit of {Frames} frames and {AnimationPixels / 1_000_000} megapixels in all. Shorten it or scale it down."
            );
        }
    }
}
