using System.Runtime.CompilerServices;

namespace Toolkit.Scenes;

/// <summary>
/// Takes a mesh's coordinates to four that are linear in them. Divided by W, X and Y are pixels of the view,
/// and Z is nearness: linear across the screen, and larger for what is in front.
/// </summary>
internal readonly record struct Projection
{
    /// <summary>
    /// Triangles may reach this many pixels past the view unclipped, before their edge functions could overflow.
    /// </summary>
    public const float GuardBand = 1024;

    /// <summary>The nearness of the near plane.</summary>
    public const float Nearest = 1 << 30;

    /// <summary>An orthographic camera tells depths apart for 65,536 pixels in front of it and behind it.</summary>
    private const float NearnessPerPixel = Nearest / (2 * 65536);

    public Projection(in Viewpoint view, Transform transform)
    {
        ref readonly Affine world = ref transform.ToWorld;
        Vector3 camera = view.Pose.Origin;
        Vector2 center = view.Center + view.Shake * new Vector2(-1, 1);

        // In a flat scene a mesh scrolls by the same whole pixels as the sprites beside it.
        if (view.IsFlat)
            camera = new Vector3(Exact.SnapPosition(camera.Flat() * view.Zoom) / view.Zoom, camera.Z);
        var seen = new Affine(view.Turn(world.X), view.Turn(world.Y), view.Turn(world.Z), view.Turn(world.Origin - camera));

        (float focal, float zoom) = (view.Focal, view.Zoom);
        X = Through(seen.X);
        Y = Through(seen.Y);
        Z = Through(seen.Z);
        Origin = Through(seen.Origin);
        if (focal == 0)
        {
            Origin += new Vector4(center, Nearest / 2, 1);
            Eye = new Vector4(seen.UndoDirection(-Vector3.UnitZ), 0);
            PixelDeep = new Vector2(NearnessPerPixel, 0);
        }
        else
        {
            Origin += new Vector4(0, 0, Nearest * view.Near, 0);
            Eye = new Vector4(seen.UndoPoint(default), 1);
            PixelDeep = new Vector2(0, 1 / focal);
            Near = view.Near;
        }
        IsMirrored = seen.Determinant < 0;

        Vector4 Through(Vector3 v) =>
            focal == 0
                ? new Vector4(v.X * zoom, -v.Y * zoom, -v.Z * zoom * NearnessPerPixel, 0)
                : new Vector4(v.X * focal + v.Z * center.X, -v.Y * focal + v.Z * center.Y, 0, v.Z);
    }

    public Vector4 X { get; }

    public Vector4 Y { get; }

    public Vector4 Z { get; }

    public Vector4 Origin { get; }

    /// <summary>The least W that is drawn.</summary>
    public float Near { get; }

    /// <summary>The camera in the mesh's coordinates: a point when W is 1, and the direction to it when W is 0.</summary>
    public Vector4 Eye { get; }

    /// <summary>A depth of one pixel's width changes a nearness by X, plus Y times that nearness.</summary>
    public Vector2 PixelDeep { get; }

    /// <summary>Whether front faces run anticlockwise.</summary>
    public bool IsMirrored { get; }

    public bool IsFinite => float.IsFinite(Vector4.Sum(X + Y + Z + Origin));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector4 Apply(Vector3 point) => X * point.X + Y * point.Y + Z * point.Z + Origin;
}
