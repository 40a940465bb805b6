using System.Runtime.CompilerServices;

namespace Toolkit.Scenes;

/// <summary>
/// A camera as it is for one frame. View coordinates are a canvas's: pixels from the top left, with y down.
/// </summary>
/// <param name="Size">The view's size.</param>
/// <param name="Levels">The panel's gray levels.</param>
/// <param name="Pose">The camera's axes and position.</param>
/// <param name="Zoom">Pixels to a unit of the scene, when orthographic.</param>
/// <param name="Focal">The distance at which a unit is a pixel, or 0 when orthographic.</param>
/// <param name="Near">Nothing nearer than this is drawn in perspective.</param>
/// <param name="Shake">Whole pixels by which the picture is thrown.</param>
internal readonly record struct Viewpoint(Size Size, int Levels, Affine Pose, float Zoom, float Focal, float Near, Vector2 Shake)
{
    /// <summary>
    /// Whether it looks straight at the plane of x and y, so that a move of the camera only slides the picture.
    /// </summary>
    public bool IsFlat { get; } = Focal == 0 && Pose.X == Vector3.UnitX && Pose.Y == Vector3.UnitY;

    /// <summary>Where the camera's axis is in the view. It is a pixel's corner.</summary>
    public Vector2 Center { get; } = new(Size.Width / 2, Size.Height / 2);

    /// <summary>The camera's position for a layer, in whole pixels with y up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector2 Scroll(Vector2 parallax) => Exact.SnapPosition(Pose.Origin.Flat() * parallax * Zoom) + Shake;

    /// <summary>A vector along the camera's axes.</summary>
    public Vector3 Turn(Vector3 vector) =>
        new(Exact.Dot(vector, Pose.X), Exact.Dot(vector, Pose.Y), Exact.Dot(vector, Pose.Z));

    /// <summary>
    /// Where a point shows, and the pixels to a unit there. The scale is NaN for a point that is too near.
    /// </summary>
    public (Vector2 Point, float Scale, float Depth) Project(Vector3 point, Vector2 parallax)
    {
        if (parallax == default)
            return (Center + new Vector2(point.X, -point.Y), 1, point.Z);
        if (IsFlat)
            return (Center + (point.Flat() * Zoom - Scroll(parallax)) * new Vector2(1, -1), Zoom, point.Z);
        Vector3 seen = Turn(point - Pose.Origin * new Vector3(parallax, 1));
        float scale = Focal == 0 ? Zoom : Focal / seen.Z;
        if (Focal != 0 && seen.Z < Near)
            scale = float.NaN;
        return (Center + (seen.Flat() * scale - Shake) * new Vector2(1, -1), scale, seen.Z);
    }

    /// <summary>The part of a layer that can show, with some pixels to spare.</summary>
    public Bounds Visible(Vector2 parallax, float margin)
    {
        if (!IsFlat || parallax == default)
            return Bounds.Everywhere;
        Vector2 topLeft = Scroll(parallax) + new Vector2(-Center.X, Center.Y);
        Bounds pixels = Bounds.Between(topLeft, topLeft + new Vector2(Size.Width, -Size.Height)).Expand(margin);
        return new Bounds(pixels.Min / Zoom, pixels.Max / Zoom);
    }
}
