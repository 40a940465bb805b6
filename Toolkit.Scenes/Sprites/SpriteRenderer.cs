namespace Toolkit.Scenes;

/// <summary>Draws a sprite, turned and scaled by its object's transform.</summary>
/// <param name="sprite">The picture, or null for none.</param>
public sealed class SpriteRenderer(Sprite? sprite = null) : Renderer2D
{
    private Sprite? _sprite = sprite;

    /// <summary>Where it starts in the view, while <see cref="IsCopy"/>.</summary>
    private Point _topLeft;
    private DitheredSprite _dithered;

    /// <summary>The picture, or null for none. An <see cref="Scenes.Animator"/> sets it.</summary>
    public Sprite? Sprite
    {
        get => _sprite;
        set => SetAndRepaint(ref _sprite, value);
    }

    /// <summary>
    /// The point that sits at the object's position: (0, 0) is the bottom left, and (1, 1) the top right.
    /// </summary>
    public Vector2 Pivot { get; set => SetAndRepaint(ref field, value); } = new(0.5f);

    /// <summary>Whether left and right are swapped, about the pivot.</summary>
    public bool FlipX { get; set => SetAndRepaint(ref field, value); }

    /// <summary>Whether top and bottom are swapped, about the pivot.</summary>
    public bool FlipY { get; set => SetAndRepaint(ref field, value); }

    /// <summary>
    /// The gray of a one-pixel line round its shape, or null. At 1 bit, 0 keeps it apart from a busy background.
    /// </summary>
    public byte? Outline { get; set => SetAndRepaint(ref field, value); }

    internal Animator? Animator { get; set => SetAndRepaint(ref field, value); }

    internal override int Margin => 2;

    /// <summary>Out of view an animation is not stepped, so there must be room for any of its frames.</summary>
    internal override Bounds WorldBounds =>
        Animator?.Clip is { } clip ? Box(clip.LargestFrame).Transformed(Transform.ToWorld.Flat) : base.WorldBounds;

    /// <inheritdoc/>
    protected override Bounds LocalBounds => Box(_sprite?.Size ?? default);

    private Vector2 Flip => new(FlipX ? -1 : 1, FlipY ? -1 : 1);

    /// <summary>Whether it shows pixel for pixel, as most sprites do.</summary>
    private bool IsCopy => IsPlain && !FlipX && !FlipY && Outline is null;

    /// <summary>
    /// Whether it is only flipped or turned by quarters. Any other transform would spoil a dither made beforehand.
    /// </summary>
    private bool KeepsPixels =>
        ToView is { M11: 1 or -1, M12: 0, M21: 0, M22: 1 or -1 } or { M11: 0, M12: 1 or -1, M21: 1 or -1, M22: 0 };

    internal void Restart() => MarkDirtyRepaint();

    internal override Rect Place(in Viewpoint view, double now)
    {
        Due = double.PositiveInfinity;
        if (Animator?.Sample(now) is ({ } frame, double due))
        {
            LooksChanged |= frame != _sprite;
            _sprite = frame;
            Due = due;
        }
        return _sprite is null ? default : base.Place(view, now);
    }

    internal override void Paint(Canvas canvas)
    {
        if (IsCopy && Opacity == 1 && BlendMode == BlendMode.Normal && _sprite is not null)
            canvas.DrawSprite(_dithered.For(_sprite, canvas.Levels), _topLeft.X, _topLeft.Y);
        else
            base.Paint(canvas);
    }

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas, Matrix3x2 toView)
    {
        if (_sprite is null)
            return;
        Matrix3x2 placed = Placed(_sprite.Size);
        if (Outline is { } gray)
        {
            Sprite shape = SpriteVariants.Silhouette(_sprite, gray);
            foreach (Vector2 step in (ReadOnlySpan<Vector2>)[new(-1, 0), new(1, 0), new(0, -1), new(0, 1)])
                canvas.DrawSprite(shape, placed with { Translation = placed.Translation + step });
        }
        canvas.DrawSprite(KeepsPixels ? _dithered.For(_sprite, canvas.Levels) : _sprite, placed);
    }

    private protected override Rect Cover()
    {
        Size size = _sprite!.Size;
        if (!IsCopy || !float.IsFinite(Pivot.X + Pivot.Y))
            return CoverPlaced(size);
        int left = Exact.Pixel(ToView.M31 - Pivot.X * size.Width);
        int top = Exact.Pixel(ToView.M32 - (1 - Pivot.Y) * size.Height);
        _topLeft = new Point(left, top);
        return new Rect(left, top, size.Width, size.Height);
    }

    private Rect CoverPlaced(Size size)
    {
        Bounds box = new Bounds(default, new Vector2(size.Width, size.Height)).Transformed(Placed(size));
        return box.IsFinite ? Exact.Covering(box.Expand(Outline is null ? 0 : 1)) : default;
    }

    /// <summary>Takes a sprite's pixels to the view's.</summary>
    private Matrix3x2 Placed(Size size)
    {
        Vector2 pivot = new(Pivot.X * size.Width, (1 - Pivot.Y) * size.Height);
        Vector2 axes = Flip * new Vector2(1, -1);
        Matrix3x2 placed = new Matrix3x2(axes.X, 0, 0, axes.Y, -pivot.X * axes.X, -pivot.Y * axes.Y).Then(ToView);

        // The pivot of an odd size is in the middle of a pixel. It turns about that, where it would be if it were upright.
        Vector2 reach = pivot * new Vector2(Exact.Length(placed.X), Exact.Length(placed.Y));
        placed.Translation += reach + Exact.Snap(-reach);
        if (placed is { M12: 0, M21: 0 } or { M11: 0, M22: 0 })
            placed.Translation = Exact.Snap(placed.Translation);
        return placed;
    }

    private Bounds Box(Size size)
    {
        Vector2 whole = new Vector2(size.Width, size.Height) * Flip;
        return Bounds.Between(-Pivot * whole, (Vector2.One - Pivot) * whole);
    }
}
