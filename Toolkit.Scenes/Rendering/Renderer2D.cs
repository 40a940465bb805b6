namespace Toolkit.Scenes;

/// <summary>
/// A flat picture at an object's position, which is snapped to whole pixels. In perspective it faces the camera.
/// To make your own, override <see cref="LocalBounds"/> and <see cref="Draw"/>.
/// </summary>
public abstract class Renderer2D : Renderer
{
    /// <summary>Axes are rounded to this part of a pixel, so that a quarter turn is exact.</summary>
    private const float AxisSteps = 1 << 14;

    private Matrix3x2 _toView;

    /// <summary>Creates a renderer.</summary>
    protected Renderer2D() { }

    /// <summary>Higher orders are drawn on top. Within an order the nearest is on top, and then the newest.</summary>
    public int SortingOrder { get; set => SetAndRepaint(ref field, value); }

    /// <summary>How much it scrolls with the camera along x and y: less than 1 is a distant layer, and zero is fixed to the view.</summary>
    public Vector2 Parallax { get; set => SetAndRepaint(ref field, value); } = Vector2.One;

    /// <summary>How strongly it shows, from 0 to 1.</summary>
    public double Opacity { get; set => SetAndRepaint(ref field, value > 0 ? Math.Min(value, 1) : 0); } = 1;

    /// <summary>How it combines with what is behind it.</summary>
    public BlendMode BlendMode { get; set => SetAndRepaint(ref field, value); }

    /// <summary>What it was last sorted by.</summary>
    internal DrawOrder Order { get; private set; }

    /// <summary>Counts the renderers that joined its scene before it.</summary>
    internal long Age { get; private set; }

    internal override Bounds WorldBounds => LocalBounds.Transformed(Transform.ToWorld.Flat);

    internal override Vector2 ParallaxFactor => Parallax;

    /// <summary>The box that holds all that it draws, in its object's coordinates. Drawing is clipped to it.</summary>
    protected abstract Bounds LocalBounds { get; }

    private protected ref readonly Matrix3x2 ToView => ref _toView;

    /// <summary>Whether it shows upright, at one pixel to a unit.</summary>
    private protected bool IsPlain { get; private set; }

    internal override Rect Place(in Viewpoint view, double now)
    {
        (Matrix3x2 toView, float depth) = Locate(view);
        float area = toView.M11 * toView.M22 - toView.M12 * toView.M21;
        if (area == 0 || !float.IsFinite(area + toView.M31 + toView.M32 + depth))
            return default;
        LooksChanged |= toView != _toView;
        _toView = toView;
        IsPlain = toView is { M11: 1, M12: 0, M21: 0, M22: -1 };
        Sort(depth);
        return Cover();
    }

    internal virtual void Paint(Canvas canvas)
    {
        using CanvasScope saved = canvas.Save();
        canvas.Clip(Shown);
        canvas.Opacity *= Opacity;
        canvas.BlendMode = BlendMode;
        Draw(canvas, _toView);
    }

    /// <summary>Draws it. This may be called several times a frame with different clips, and must draw the same each time.</summary>
    /// <param name="canvas">The view's canvas.</param>
    /// <param name="toView">Takes the object's coordinates, where y runs up, to the canvas's.</param>
    protected abstract void Draw(Canvas canvas, Matrix3x2 toView);

    /// <summary>The pixels that it covers where it has just been placed.</summary>
    private protected virtual Rect Cover()
    {
        Bounds box = LocalBounds.Transformed(_toView).Expand(Margin);
        return box.IsFinite ? Exact.Covering(box) : default;
    }

    private protected void Sort(float depth) => Order = new DrawOrder(SortingOrder, depth, Age);

    private protected override void OnLiveChanged(World world)
    {
        if (Age == 0)
            Age = world.Renderers.NextAge();
        base.OnLiveChanged(world);
    }

    private static float Rounded(float axis) => MathF.Round(axis * AxisSteps) / AxisSteps;

    private (Matrix3x2 ToView, float Depth) Locate(in Viewpoint view)
    {
        Transform transform = Transform;
        ref readonly Affine world = ref transform.ToWorld;
        (Vector3 x, Vector3 y) = (world.X, world.Y);
        Vector2 origin;
        float scale;
        float depth = world.Origin.Z;
        if (view.IsFlat || Parallax == default)
        {
            // The object and the camera are rounded apart, so a pan moves the whole picture by the same pixels.
            scale = Parallax == default ? 1 : view.Zoom;
            origin = transform.Snapped(scale) - (Parallax == default ? default : view.Scroll(Parallax));
            origin = view.Center + new Vector2(origin.X, -origin.Y);
        }
        else
        {
            (origin, scale, depth) = view.Project(world.Origin, Parallax);
            origin = Exact.Snap(origin);

            // It faces the camera, but turns with the camera's roll.
            (float cos, float sin) = Roll(view.Pose);
            x = new Vector3(x.X * cos + x.Y * sin, x.Y * cos - x.X * sin, 0);
            y = new Vector3(y.X * cos + y.Y * sin, y.Y * cos - y.X * sin, 0);
        }
        x *= scale;
        y *= scale;
        return (new Matrix3x2(Rounded(x.X), Rounded(-x.Y), Rounded(y.X), Rounded(-y.Y), origin.X, origin.Y), depth);
    }

    private static (float Cos, float Sin) Roll(in Affine pose)
    {
        Vector2 up = new(pose.Y.Y, pose.X.Y);
        float length = Exact.Length(up);
        return length > 1e-3f ? (up.X / length, up.Y / length) : (1, 0);
    }
}
