namespace Toolkit.Scenes;

/// <summary>A named run of sprites for an <see cref="Animator"/>. It never changes, so objects can share it.</summary>
public sealed class AnimationClip
{
    private readonly Sprite[] _sprites;

    /// <summary>The tick at which each frame ends.</summary>
    private readonly long[] _ends;

    /// <summary>Creates a clip whose frames last equally long.</summary>
    public AnimationClip(string name, double framesPerSecond, params IEnumerable<Sprite> sprites)
        : this(name, Evenly(sprites, Errors.InRange(framesPerSecond, 0.001, 1000, nameof(framesPerSecond)))) { }

    /// <summary>Creates a clip from timed frames, such as a GIF's.</summary>
    public AnimationClip(string name, SpriteAnimation animation)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(animation);
        Name = name;
        PlayCount = animation.PlayCount;
        AnimationFrame[] frames = [.. animation.Frames];
        long end = 0;
        _sprites = [.. frames.Select(frame => frame.Sprite)];
        _ends = [.. frames.Select(frame => end += frame.Duration.Ticks)];
        LargestFrame = new Size(_sprites.Max(sprite => sprite.Width), _sprites.Max(sprite => sprite.Height));
    }

    /// <summary>What <see cref="Animator.Play"/> calls it.</summary>
    public string Name { get; }

    /// <summary>
    /// How many times it plays before its last frame stays. 0 is for ever, which is the default unless it was made from
    /// an animation that has a count.
    /// </summary>
    public int PlayCount { get; init => field = Errors.InRange(value, 0, int.MaxValue); }

    /// <summary>The length of one pass.</summary>
    public TimeSpan Duration => new(_ends[^1]);

    /// <summary>The frames' pictures, in order.</summary>
    public IReadOnlyList<Sprite> Sprites => _sprites;

    internal Size LargestFrame { get; }

    /// <summary>The picture after some seconds, and the seconds until the next.</summary>
    internal (Sprite Sprite, double Remaining) At(double seconds)
    {
        // The extra tick lets a frame that is due exactly now show, whichever way its time was rounded.
        long ticks = (long)Math.Min(seconds * TimeSpan.TicksPerSecond + 1.5, long.MaxValue / 2);
        long pass = ticks / _ends[^1];
        bool isLastPass = PlayCount > 0 && pass >= PlayCount - 1;
        ticks = isLastPass && pass >= PlayCount ? _ends[^1] - 1 : ticks - pass * _ends[^1];
        int found = Array.BinarySearch(_ends, ticks);
        int index = found >= 0 ? found + 1 : ~found;
        bool last = _ends.Length == 1 || (isLastPass && index == _ends.Length - 1);
        return (_sprites[index], last ? double.PositiveInfinity : (double)(_ends[index] - ticks) / TimeSpan.TicksPerSecond);
    }

    private static SpriteAnimation Evenly(IEnumerable<Sprite> sprites, double rate) =>
        new(sprites.Select(sprite => new AnimationFrame(sprite, TimeSpan.FromSeconds(1 / rate))));
}
