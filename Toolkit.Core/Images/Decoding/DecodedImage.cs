namespace Toolkit.Core;

/// <summary>A file's frames, reduced to fit but not yet enlarged, and how many times they play. 0 is for ever.</summary>
internal readonly record struct DecodedImage(List<AnimationFrame> Frames, int PlayCount = 0)
{
    /// <summary>For a still image, and for the delays of 10 ms or less that encoders write to mean "default".</summary>
    private static readonly TimeSpan DefaultDelay = TimeSpan.FromMilliseconds(100);

    public static DecodedImage Still(Sprite sprite) => new([new(sprite, DefaultDelay)]);

    public static TimeSpan Delay(double milliseconds) => milliseconds > 10 ? TimeSpan.FromMilliseconds(milliseconds) : DefaultDelay;
}
