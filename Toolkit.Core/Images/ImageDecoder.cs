namespace Toolkit.Core;

/// <summary>Picks a decoder by a file's content.</summary>
internal static class ImageDecoder
{
    /// <summary>For a still image, and for the delays of 10 ms or less that GIF encoders write to mean "default".</summary>
    public static readonly TimeSpan DefaultDelay = TimeSpan.FromMilliseconds(100);

    public static List<AnimationFrame> Decode(ArraySegment<byte> file, string name, Size? fit, bool firstOnly)
    {
        ReadOnlySpan<byte> text = TextBytes.ToUtf8(file);
        Sprite? still =
            NetpbmDecoder.Matches(text) ? NetpbmDecoder.Decode(text, name, fit)
            : XbmDecoder.Matches(text) ? XbmDecoder.Decode(text, name, fit)
            : null;
        List<AnimationFrame> frames = still is null ? SkiaDecoder.Decode(file, name, fit, firstOnly) : [new(still, DefaultDelay)];
        if (fit is not { } box || frames[0].Sprite.Width * 2 > box.Width || frames[0].Sprite.Height * 2 > box.Height)
            return frames;
        ImageLimits.CheckAnimation(name, Resampler.FitSize(frames[0].Sprite.Size, box), frames.Count);
        return [.. frames.Select(frame => frame with { Sprite = frame.Sprite.Fit(box) })];
    }

    /// <summary>The size to decode to. Enlarging comes afterwards.</summary>
    public static Size Reduced(Size size, Size? fit) =>
        fit is { } box && Resampler.FitSize(size, box) is var fitted && fitted.Width <= size.Width ? fitted : size;
}
