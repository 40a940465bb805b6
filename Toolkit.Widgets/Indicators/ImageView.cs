namespace Toolkit.Widgets;

/// <summary>A picture or a looping animation, scaled to fit its room as <see cref="Sprite.Fit"/> does and dithered for the panel.</summary>
public sealed class ImageView : Widget
{
    private SpriteAnimation? _animation;
    private Sprite?[] _prepared = [];
    private (Size Room, int Levels, ErrorDiffusion? Diffusion) _preparedFor;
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
            if (SetAndRemeasure(ref _animation, value))
                (_prepared, _shownSince) = (new Sprite?[value?.Frames.Count ?? 0], Screen?.Time.UnscaledTicks ?? 0);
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
        bool still = _prepared.Length == 1;
        if (Set(ref _preparedFor, (room, canvas.Levels, Diffusion)))
            Array.Clear(_prepared);
        (int index, long remaining) = _animation.At(Screen!.Time.UnscaledTicks - _shownSince);
        if (_prepared[index] is not { } sprite)
        {
            sprite = _animation.Frames[index].Sprite.Fit(Within(room));
            _prepared[index] = sprite = still && Diffusion is { } method ? sprite.Diffuse(canvas.Levels, method) : sprite;
        }
        canvas.DrawSprite(sprite, (room.Width - sprite.Width) / 2, (room.Height - sprite.Height) / 2);
        if (!still)
            RepaintAfter(new TimeSpan(remaining));
    }

    private static Size Within(Size room) => new(Math.Min(room.Width, Surface.MaxSide), Math.Min(room.Height, Surface.MaxSide));
}
