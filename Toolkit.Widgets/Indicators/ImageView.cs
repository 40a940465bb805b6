namespace Toolkit.Widgets;

/// <summary>A picture or an animation, scaled to fit its room as <see cref="Sprite.Fit"/> does and dithered for the panel.</summary>
public sealed class ImageView : Widget
{
    private SpriteAnimation? _animation;
    private Sprite?[] _prepared = [];
    private (Size Room, int Levels, ErrorDiffusion? Diffusion) _preparedFor;
    private Enlarger? _enlarger;
    private long _shownSince;

    /// <summary>Creates a view of a picture.</summary>
    public ImageView(Sprite? sprite = null) => Sprite = sprite;

    /// <summary>Creates a view of an animation.</summary>
    public ImageView(SpriteAnimation animation) => Animation = animation;

    /// <summary>The picture, or an animation's first frame. Setting it replaces any animation.</summary>
    public Sprite? Sprite
    {
        get => _animation?.Frames[0].Sprite;
        set
        {
            if (value != Sprite || _animation?.Frames.Count > 1)
                Animation = value is null ? null : new([new(value, TimeSpan.FromSeconds(1))]);
        }
    }

    /// <summary>The animation. A picture is an animation of one frame.</summary>
    public SpriteAnimation? Animation
    {
        get => _animation;
        set
        {
            if (!SetAndRemeasure(ref _animation, value))
                return;
            _prepared = new Sprite?[value?.Frames.Count ?? 0];
            _shownSince = Screen?.Time.UnscaledTicks ?? 0;
        }
    }

    /// <summary>How many times the animation plays before its last frame stays. 0 is for ever, and null takes the animation's own count.</summary>
    public int? PlayCount
    {
        get;
        set
        {
            if (value < 0)
                throw new ArgumentOutOfRangeException(nameof(value), $"An animation cannot play {value} times. Use 0 for ever, or more.");
            SetAndRepaint(ref field, value);
        }
    }

    /// <summary>How a still picture is dithered. Null leaves it to the display's pattern, as for animations, which would otherwise flicker.</summary>
    public ErrorDiffusion? Diffusion
    {
        get;
        set => SetAndRepaint(ref field, value);
    } = ErrorDiffusion.FloydSteinberg;

    /// <inheritdoc/>
    protected override Size Measure(Size available) =>
        Sprite is not { } sprite || available.Width < 1 || available.Height < 1
            ? default
            : Resampler.FitSize(sprite.Size, Within(new Size(Math.Min(sprite.Width, available.Width), Math.Min(sprite.Height, available.Height))));

    /// <inheritdoc/>
    protected override void OnAttached() => _shownSince = Screen!.Time.UnscaledTicks;

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        if (_animation is null)
            return;
        Size room = ContentSize;
        if (Set(ref _preparedFor, (room, canvas.Levels, Diffusion)))
            Array.Clear(_prepared);
        (int index, long? remaining) = _prepared.Length == 1
            ? (0, null)
            : _animation.At(Screen!.Time.UnscaledTicks - _shownSince, PlayCount ?? _animation.PlayCount);
        Sprite sprite = _prepared[index] ?? Prepare(_animation, index, Within(room), canvas.Levels);
        canvas.DrawSprite(sprite, (room.Width - sprite.Width) / 2, (room.Height - sprite.Height) / 2);
        if (remaining is { } ticks)
            RepaintAfter(new TimeSpan(ticks));
    }

    private Sprite Prepare(SpriteAnimation animation, int index, Size room, int levels)
    {
        Sprite stored = animation.Stored[index].Sprite;
        Size size = Resampler.FitSize(stored.Size, room);
        bool still = _prepared.Length == 1;
        if (!still && size.Width > stored.Width && _prepared.Length * new Rect(size).Area > Enlarger.KeptPixels)
            return (_enlarger ??= new()).Enlarge(stored, size.Width / stored.Width);
        Sprite fitted = stored.Fit(room);
        return _prepared[index] = still && Diffusion is { } method ? fitted.Diffuse(levels, method) : fitted;
    }

    private static Size Within(Size room) => new(Math.Min(room.Width, Surface.MaxSide), Math.Min(room.Height, Surface.MaxSide));
}
