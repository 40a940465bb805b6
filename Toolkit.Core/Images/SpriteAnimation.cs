namespace Toolkit.Core;

/// <summary>One picture of an animation.</summary>
/// <param name="Sprite">The whole picture, with earlier frames already composed in.</param>
/// <param name="Duration">How long it shows.</param>
public readonly record struct AnimationFrame(Sprite Sprite, TimeSpan Duration);

/// <summary>An unchanging run of timed pictures.</summary>
public sealed class SpriteAnimation
{
    private readonly long[] _ends;

    /// <summary>Creates an animation from at least one frame, each with a duration above zero.</summary>
    public SpriteAnimation(IEnumerable<AnimationFrame> frames)
    {
        Frames = [.. frames];
        if (Frames.Count == 0 || Frames.Any(frame => frame.Sprite is null || frame.Duration <= TimeSpan.Zero))
        {
            throw new ArgumentException("An animation needs at least one frame, each with a sprite and a duration above zero.", nameof(frames));
        }
        long end = 0;
        _ends = [.. Frames.Select(frame => end = checked(end + frame.Duration.Ticks))];
    }

    /// <summary>The frames in order.</summary>
    public IReadOnlyList<AnimationFrame> Frames { get; }

    /// <summary>The length of one pass.</summary>
    public TimeSpan Duration => TimeSpan.FromTicks(_ends[^1]);

    /// <summary>Loads an animated GIF or WebP. A still image gives one frame.</summary>
    /// <param name="path">The file.</param>
    /// <param name="fit">A box to scale each frame into, as <see cref="Sprite.Fit"/> does.</param>
    /// <exception cref="AssetException">The file is missing, damaged, not an image or past a limit.</exception>
    public static SpriteAnimation Load(string path, Size? fit = null) =>
        new(ImageDecoder.Decode(AssetFile.Read(path, ImageLimits.FileBytes), path, fit, firstOnly: false));

    /// <summary>Loads an animation from a stream, which stays open. The name is for error messages.</summary>
    /// <exception cref="AssetException">The data is damaged, not an image or past a limit.</exception>
    public static SpriteAnimation Load(Stream stream, string name, Size? fit = null) =>
        new(ImageDecoder.Decode(AssetFile.Read(stream, name, ImageLimits.FileBytes), name, fit, firstOnly: false));

    /// <summary>The frame that shows after some ticks of looping, and the ticks until the next.</summary>
    internal (int Index, long Remaining) At(long ticks)
    {
        ticks %= _ends[^1];
        int found = Array.BinarySearch(_ends, ticks),
            index = found >= 0 ? found + 1 : ~found;
        return (index, _ends[index] - ticks);
    }
}
