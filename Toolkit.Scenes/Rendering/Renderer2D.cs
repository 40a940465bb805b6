using System.Runtime.CompilerServices;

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

    /// <summary>What <see cref="_toView"/> was last turned and scaled by. Most moves leave it alone.</summary>
    private Vector4 _axes;
    private bool _hasArea;

    /// <summary>Creates a renderer.</summary>
    protected Renderer2D() { }

    /// <summary>Higher orders are drawn on top. Within an order the nearest is on top, and then the newest.</summary>
    public int SortingOrder { get; set => SetAndRepaint(ref field, value); }

    /// <summary>
    /// How much it scrolls with the camera along x and y: less than 1 is a distant layer, and zero is fixed to the
    /// view.
    /// </summary>
    public Vector2 Parallax { get; set => SetAndRepaint(ref field, value); } = Vector2.One;

    /// <summary>How strongly it shows, from 0 to 1.</summary>
    public double Opacity { get; set => SetAndRepaint(ref field, value > 0 ? Math.Min(value, 1) : 0); } = 1;

    /// <summary>How it combines with what is behind it.</summary>
    public BlendMode BlendMode { get; set => SetAndRepaint(ref field, value); }

    /// <summary>What it was last sorted by.</summary>
    internal DrawOrder Order { get; private set; }

    internal override Bounds WorldBounds => LocalBounds.Transformed(Transform.ToWorld.Flat);

    internal override Vector2 ParallaxFactor => Parallax;

    /// <summary>The box that holds all that it draws, in its object's coordinates. Drawing is clipped to it.</summary>
    protected abstract Bounds LocalBounds { get; }

    private protected ref readonly Matrix3x2 ToView => ref _toView;

    /// <summary>Whether it shows upright, at one pixel to a unit.</summary>
    private protected bool IsPlain { get; private set; }

    private static Vector2 Downward => new(1, -1);

    internal override Rect Place(in Viewpoint view, double now)
    {
        Transform transform = Transform;
        ref readonly Affine world = ref transform.ToWorld;
        Vector4 axes = new(world.X.X, world.X.Y, world.Y.X, world.Y.Y);
        if (Parallax == default)
            return PlaceAt(view.Center + transform.Snapped(1) * Downward, axes, world.Origin.Z);
        if (!view.IsFlat)
            return PlaceInDepth(view, world.Origin, axes);

        // The object and the camera are rounded apart, so a pan moves the whole picture by the same pixels.
        Vector2 fromCamera = transform.Snapped(view.Zoom) - view.Scroll(Parallax);
        return PlaceAt(view.Center + fromCamera * Downward, axes * view.Zoom, world.Origin.Z);
    }

    internal virtual void Paint(Canvas canvas)
    {
        using CanvasScope saved = canvas.Save();
        canvas.Clip(Shown);
        canvas.Opacity *= Opacity;
        canvas.BlendMode = BlendMode;
        Draw(canvas, _toView);
    }

    /// <summary>
    /// Draws it. This may be called several times a frame with different clips, and must draw the same each time.
    /// </summary>
    /// <param name="canvas">The view's canvas.</param>
    /// <param name="toView">Takes the object's coordinates, where y runs up, to the canvas's.</param>
    protected abstract void Draw(Canvas canvas, Matrix3x2 toView);

    /// <summary>The pixels that it covers where it has just been placed.</summary>
    private protected virtual Rect Cover()
    {
        Bounds box = LocalBounds.Transformed(_toView).Expand(Margin);
        return box.IsFinite ? Exact.Covering(box) : default;
    }

    private protected void Sort(float depth)
    {
        if (SortingOrder == Order.SortingOrder && depth == Order.Depth)
            return;
        Order = Order with { SortingOrder = SortingOrder, Depth = depth };
        LooksChanged = true;
        Live!.Renderers.NoteReorder();
    }

    private protected override void OnInScene(World world)
    {
        if (Order.Age == 0)
            Order = Order with { Age = world.Renderers.NextAge() };
    }

    /// <summary>It faces the camera, but turns with the camera's roll.</summary>
    private Rect PlaceInDepth(in Viewpoint view, Vector3 position, Vector4 axes)
    {
        (Vector2 origin, float scale, float depth) = view.Project(position, Parallax);
        (float cos, float sin) = Roll(view.Pose);
        axes = axes * cos + new Vector4(axes.Y, -axes.X, axes.W, -axes.Z) * sin;
        return PlaceAt(Exact.Snap(origin), axes * scale, depth);
    }

    /// <param name="origin">Its position in the view.</param>
    /// <param name="axes">Its x axis and then its y axis, in pixels with y up.</param>
    /// <param name="depth">How far back it is.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Rect PlaceAt(Vector2 origin, Vector4 axes, float depth)
    {
        if (axes != _axes)
            Reorient(axes);
        if (!_hasArea || !float.IsFinite(origin.X + origin.Y + depth))
            return default;
        LooksChanged |= origin.X != _toView.M31 || origin.Y != _toView.M32;
        (_toView.M31, _toView.M32) = (origin.X, origin.Y);
        Sort(depth);
        return Cover();
    }

    private void Reorient(Vector4 axes)
    {
        _axes = axes;
        axes = Vector4.Round(axes * AxisSteps) / AxisSteps;
        var toView = new Matrix3x2(axes.X, -axes.Y, axes.Z, -axes.W, _toView.M31, _toView.M32);
        LooksChanged |= toView != _toView;
        _toView = toView;
        _hasArea = float.IsNormal(axes.X * axes.W - axes.Y * axes.Z);
        IsPlain = axes == new Vector4(1, 0, 0, 1);
    }

    private static (float Cos, float Sin) Roll(in Affine pose)
    {
        Vector2 up = new(pose.Y.Y, pose.X.Y);
        float length = Exact.Length(up);
        return length > 1e-3f ? (up.X / length, up.Y / length) : (1, 0);
    }
}
