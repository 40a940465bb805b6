using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>One picture of an animation.</summary>
/// <param name="Sprite">The whole picture, with earlier frames already composed in.</param>
/// <param name="Duration">How long it shows.</param>
public readonly record struct AnimationFrame(Sprite Sprite, TimeSpan Duration);

/// <summary>An unchanging run of timed pictures.</summary>
[SuppressMessage("ApiDesign", "RS0027", Justification = "The overloads with options rank lower, so no older call changes.")]
public sealed class SpriteAnimation
{
    private readonly long[] _ends;

    /// <summary>Creates an animation from at least one frame, each with a duration above zero.</summary>
    public SpriteAnimation(IEnumerable<AnimationFrame> frames)
        : this([.. frames], enlargeTo: null) { }

    private SpriteAnimation(AnimationFrame[] frames, Size? enlargeTo)
    {
        if (frames.Length == 0 || frames.Any(frame => frame.Sprite is null || frame.Duration <= TimeSpan.Zero))
        {
            throw new ArgumentException("An animation needs at least one frame, each with a sprite and a duration above zero.", nameof(frames));
        }
        Stored = frames;
        Frames = enlargeTo is { } box ? new EnlargedFrames(frames, box) : frames.AsReadOnly();
        long end = 0;
        _ends = [.. frames.Select(frame => end = checked(end + frame.Duration.Ticks))];
    }

    /// <summary>The frames in order. A long animation that was enlarged to fit a box makes each when it is asked for.</summary>
    public IReadOnlyList<AnimationFrame> Frames { get; }

    /// <summary>The length of one pass.</summary>
    public TimeSpan Duration => TimeSpan.FromTicks(_ends[^1]);

    /// <summary>How many times the file asks to be played. 0 is for ever, as for an animation made in code.</summary>
    public int PlayCount { get; private init; }

    /// <summary>The frames as they are kept, which may be smaller than <see cref="Frames"/>.</summary>
    internal AnimationFrame[] Stored { get; }

    /// <summary>Loads an animated GIF, PNG or WebP. A still image gives one frame.</summary>
    /// <param name="path">The file.</param>
    /// <param name="fit">A box to scale each frame into, as <see cref="Sprite.Fit"/> does.</param>
    /// <exception cref="AssetException">The file is missing, damaged, not an image or past a limit.</exception>
    public static SpriteAnimation Load(string path, Size? fit = null) => Load(path, new ImageOptions { Fit = fit });

    /// <summary>Loads an animation from a stream, which stays open. The name is for error messages.</summary>
    /// <exception cref="AssetException">The data is damaged, not an image or past a limit.</exception>
    public static SpriteAnimation Load(Stream stream, string name, Size? fit = null) => Load(stream, name, new ImageOptions { Fit = fit });

    /// <summary>Loads an animation, with options.</summary>
    /// <exception cref="AssetException">The file is missing, damaged, not an image or past a limit.</exception>
    [OverloadResolutionPriority(-1)]
    public static SpriteAnimation Load(string path, ImageOptions options) => AssetFile.Open(path, stream => Load(stream, path, options));

    /// <summary>Loads an animation from a stream, which stays open, with options.</summary>
    /// <exception cref="AssetException">The data is damaged, not an image or past a limit.</exception>
    [OverloadResolutionPriority(-1)]
    public static SpriteAnimation Load(Stream stream, string name, ImageOptions options)
    {
        (List<AnimationFrame> frames, int playCount) = ImageDecoder.Decode(stream, name, options, firstOnly: false);
        Size size = frames[0].Sprite.Size;
        if (options.Fit is not { } box || !Resampler.Enlarges(size, box))
            return new([.. frames], enlargeTo: null) { PlayCount = playCount };
        if (frames.Count > 1 && frames.Count * new Rect(Resampler.FitSize(size, box)).Area > Enlarger.KeptPixels)
            return new([.. frames], box) { PlayCount = playCount };
        return new([.. frames.Select(frame => Enlarged(frame, box))], enlargeTo: null) { PlayCount = playCount };
    }

    /// <summary>The frame that shows after some ticks, and the ticks until the next. None follows the last frame of the last play.</summary>
    internal (int Index, long? Remaining) At(long ticks, int playCount)
    {
        (long play, long within) = Math.DivRem(ticks, _ends[^1]);
        int found = Array.BinarySearch(_ends, within);
        int index = found >= 0 ? found + 1 : ~found;
        int last = _ends.Length - 1;
        bool ended = playCount > 0 && (play >= playCount || (play == playCount - 1 && index == last));
        return ended ? (last, null) : (index, _ends[index] - within);
    }

    private static AnimationFrame Enlarged(AnimationFrame frame, Size box) => frame with { Sprite = frame.Sprite.Fit(box) };

    private sealed class EnlargedFrames(AnimationFrame[] frames, Size box) : IReadOnlyList<AnimationFrame>
    {
        /// <summary>Layout asks for the first frame again and again.</summary>
        private readonly AnimationFrame _first = Enlarged(frames[0], box);

        public int Count => frames.Length;

        public AnimationFrame this[int index] => index == 0 ? _first : Enlarged(frames[index], box);

        public IEnumerator<AnimationFrame> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
