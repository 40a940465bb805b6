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
        AnimationFrame[] frames = [.. animation.Frames];
        long end = 0;
        _sprites = [.. frames.Select(frame => frame.Sprite)];
        _ends = [.. frames.Select(frame => end += frame.Duration.Ticks)];
        LargestFrame = new Size(_sprites.Max(sprite => sprite.Width), _sprites.Max(sprite => sprite.Height));
    }

    /// <summary>What <see cref="Animator.Play"/> calls it.</summary>
    public string Name { get; }

    /// <summary>Whether it starts again at its end. If not, its last frame stays.</summary>
    public bool Loop { get; init; } = true;

    /// <summary>The seconds that one pass takes.</summary>
    public double Length => (double)_ends[^1] / TimeSpan.TicksPerSecond;

    /// <summary>The frames' pictures, in order.</summary>
    public IReadOnlyList<Sprite> Sprites => _sprites;

    internal Size LargestFrame { get; }

    /// <summary>The picture after some seconds, and the seconds until the next.</summary>
    internal (Sprite Sprite, double Remaining) At(double seconds)
    {
        // The extra tick lets a frame that is due exactly now show, whichever way its time was rounded.
        long ticks = (long)Math.Min(seconds * TimeSpan.TicksPerSecond + 1.5, long.MaxValue / 2);
        ticks = Loop ? ticks % _ends[^1] : Math.Min(ticks, _ends[^1] - 1);
        int found = Array.BinarySearch(_ends, ticks);
        int index = found >= 0 ? found + 1 : ~found;
        bool last = _ends.Length == 1 || (!Loop && index == _ends.Length - 1);
        return (_sprites[index], last ? double.PositiveInfinity : (double)(_ends[index] - ticks) / TimeSpan.TicksPerSecond);
    }

    private static SpriteAnimation Evenly(IEnumerable<Sprite> sprites, double rate) =>
        new(sprites.Select(sprite => new AnimationFrame(sprite, TimeSpan.FromSeconds(1 / rate))));
}
