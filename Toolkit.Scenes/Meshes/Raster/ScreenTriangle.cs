using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Toolkit.Scenes;

/// <summary>
/// Three <see cref="ScreenVertex"/> corners that run clockwise, one to a lane, with the first again in the fourth.
/// Most triangles are a few pixels, so setting one up costs more than filling it, and this does its three edges at once.
/// </summary>
internal readonly struct ScreenTriangle
{
    public readonly Vector128<int> X;
    public readonly Vector128<int> Y;
    public readonly Vector128<int> Z;

    /// <summary>What <see cref="ScreenVertex.Area"/> gives, which is above zero.</summary>
    public readonly float Area;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ScreenTriangle(ScreenVertex a, ScreenVertex b, ScreenVertex c, long area)
    {
        X = Vector128.Create(a.X, b.X, c.X, a.X);
        Y = Vector128.Create(a.Y, b.Y, c.Y, a.Y);
        Z = Vector128.Create(a.Z, b.Z, c.Z, a.Z);
        Area = area;
    }

    /// <summary>In each corner's lane, the value of the corner after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Next(Vector128<int> corners) => Vector128.Shuffle(corners, Vector128.Create(1, 2, 0, 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Previous(Vector128<int> corners) =>
        Vector128.Shuffle(corners, Vector128.Create(2, 0, 1, 2));

    /// <summary>The least of the three, in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Least(Vector128<int> corners) =>
        Vector128.Min(corners, Vector128.Min(Next(corners), Previous(corners)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Most(Vector128<int> corners) =>
        Vector128.Max(corners, Vector128.Max(Next(corners), Previous(corners)));
}
