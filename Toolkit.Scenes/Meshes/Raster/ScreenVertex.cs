using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Toolkit.Scenes;

/// <summary>A corner as the rasteriser takes it.</summary>
/// <param name="X">Sixteenths of a pixel from the middle of the first column.</param>
/// <param name="Y">Sixteenths of a pixel from the middle of the first row.</param>
/// <param name="Z">Its nearness, from <see cref="Farthest"/> up. Negative for a corner that must be clipped.</param>
internal readonly record struct ScreenVertex(int X, int Y, int Z)
{
    public const int SubpixelBits = 4;
    public const int Subpixels = 1 << SubpixelBits;

    /// <summary>
    /// Leaves room below for rounding, and for faces to be pushed behind their lines. Zero is an empty pixel.
    /// </summary>
    public const int Farthest = 1 << 24;

    /// <summary>
    /// The same arithmetic as <see cref="ProjectedVertices.Project"/>, so that clipped triangles meet the rest exactly.
    /// </summary>
    public static ScreenVertex From(Vector4 point)
    {
        float inverse = 1 / point.W;
        return new ScreenVertex(
            (int)MathF.Floor(point.X * inverse * Subpixels + 0.5f) - Subpixels / 2,
            (int)MathF.Floor(point.Y * inverse * Subpixels + 0.5f) - Subpixels / 2,
            (int)Math.Clamp(point.Z * inverse, 0, Projection.Nearest) + Farthest);
    }

    /// <summary>Twice the area in square sixteenths. Positive when the corners run clockwise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Area(ScreenVertex a, ScreenVertex b, ScreenVertex c) =>
        (long)(b.X - a.X) * (c.Y - a.Y) - (long)(b.Y - a.Y) * (c.X - a.X);

    /// <summary>
    /// Whether all three lie between the same two rows or columns of pixels' middles, as most of a dense mesh's do.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool FallBetweenPixels(ScreenVertex a, ScreenVertex b, ScreenVertex c) =>
        InOneGap(a.X, b.X, c.X) | InOneGap(a.Y, b.Y, c.Y);

    /// <summary>A middle is counted with the gap before it, since the top-left rule gives it to what lies after.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool InOneGap(int a, int b, int c) => (((a - 1) ^ (b - 1)) | ((a - 1) ^ (c - 1))) >>> SubpixelBits == 0;

    /// <summary>Where <see cref="From"/> puts a point, on a canvas whose pixels' corners are whole numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector2 OnCanvas(Vector4 point) =>
        Exact.Floor((point * (1 / point.W) * Subpixels + new Vector4(0.5f)).AsVector128()).AsVector2() * (1f / Subpixels);
}
