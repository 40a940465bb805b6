namespace Toolkit.Scenes;

/// <summary>
/// Draws a mesh in the scene's <see cref="SceneView.Light"/>. All meshes share a depth buffer and form one layer,
/// above flat renderers whose sorting order is negative and below the rest.
/// </summary>
/// <param name="mesh">The shape, or null for none.</param>
public sealed class MeshRenderer(Mesh? mesh = null) : Renderer
{
    private Affine _toWorld;
    private Projection _projection;

    /// <summary>The shape, or null for none.</summary>
    public Mesh? Mesh { get; set => SetAndRepaint(ref field, value); } = mesh;

    /// <summary>How it draws.</summary>
    public MeshStyle Style { get; set => SetAndRepaint(ref field, value); }

    /// <summary>The gray of a fully lit face, or of a wireframe's lines. An outlined mesh at 0 is a line drawing.</summary>
    public byte Gray { get; set => SetAndRepaint(ref field, value); } = 255;

    /// <summary>
    /// Whether the backs of faces are drawn too, for an open or inside-out model. It takes twice as long.
    /// </summary>
    public bool DoubleSided { get; set => SetAndRepaint(ref field, value); }

    internal ref readonly Affine ToWorld => ref _toWorld;

    internal ref readonly Projection Projection => ref _projection;

    /// <summary>Whether it can be drawn with no depth buffer when no other mesh is in view.</summary>
    internal bool IsSimple => Style == MeshStyle.Flat && !DoubleSided && Mesh?.ConvexFaces is not null && !IsClipped;

    internal override int Margin => 1;

    internal override Bounds WorldBounds
    {
        get
        {
            ref readonly Affine world = ref Transform.ToWorld;
            Vector3 size = Mesh?.Size ?? new Vector3(float.NaN);
            Vector3 reach = Vector3.Abs(world.X) * size.X + Vector3.Abs(world.Y) * size.Y + Vector3.Abs(world.Z) * size.Z;
            return Bounds.Around(world.Point(Mesh?.Center ?? default).Flat(), reach.Flat());
        }
    }

    private bool IsClipped { get; set; }

    internal override Rect Place(in Viewpoint view, double now)
    {
        ref readonly Affine world = ref Transform.ToWorld;
        if (Mesh is not { } mesh || !float.IsNormal(world.Determinant))
            return default;
        var projection = new Projection(view, Transform);
        if (!projection.IsFinite)
            return default;
        LooksChanged |= projection != Projection || (world.X, world.Y, world.Z) != (_toWorld.X, _toWorld.Y, _toWorld.Z);
        _projection = projection;
        _toWorld = world;
        return Cover(mesh, projection, view.Size);
    }

    /// <summary>The pixels of the box round the mesh.</summary>
    private Rect Cover(Mesh mesh, in Projection projection, Size view)
    {
        Vector2 min = new(float.MaxValue);
        Vector2 max = new(float.MinValue);
        int tooNear = 0;
        for (int corner = 0; corner < 8; corner++)
        {
            Vector3 side = new((corner & 1) - 0.5f, ((corner >> 1) & 1) - 0.5f, (corner >> 2) - 0.5f);
            Vector4 point = projection.Apply(mesh.Center + mesh.Size * side);
            tooNear += point.W < projection.Near ? 1 : 0;
            Vector2 pixel = point.AsVector2() / point.W;
            min = Vector2.MinNative(min, pixel);
            max = Vector2.MaxNative(max, pixel);
        }
        var box = new Bounds(min, max);
        Bounds safe = new Bounds(default, new Vector2(view.Width, view.Height)).Expand(Projection.GuardBand / 2);
        IsClipped = tooNear > 0 || !safe.Contains(min) || !safe.Contains(max);
        return tooNear switch
        {
            8 => default,
            0 => box.IsFinite ? Exact.Covering(box.Expand(Style >= MeshStyle.Outlined ? 1 : 0.1f)) : default,
            _ => new Rect(view),
        };
    }
}
