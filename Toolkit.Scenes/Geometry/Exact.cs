using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Toolkit.Scenes;

/// <summary>
/// Arithmetic that gives the same bits on every processor. System.Numerics fuses its multiplies and adds where it can,
/// which rounds differently, and a scene must give the same pixels everywhere.
/// </summary>
internal static class Exact
{
    /// <summary>Further out than any view, and near enough that sums of pixels stay inside an int.</summary>
    public const float FarthestPixel = 1 << 28;

    /// <summary>Moves the rounding point off the halves, where objects often sit and float noise would flip them.</summary>
    private const float HalfAndABit = 0.5f + 1f / 128;

    /// <summary>Native AOT for any x86-64 has no instruction for this, and Vector128.Floor makes a call for each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<float> Floor(Vector128<float> value)
    {
        Vector128<int> cut = Vector128.ConvertToInt32Native(value);
        cut += Vector128.GreaterThan(Vector128.ConvertToSingle(cut), value).AsInt32();
        Vector128<float> fits = Vector128.LessThan(Vector128.Abs(value), Vector128.Create(FarthestPixel));
        return Vector128.ConditionalSelect(fits, Vector128.ConvertToSingle(cut), value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector2 Snap(Vector2 value) =>
        Floor((value + new Vector2(HalfAndABit)).AsVector128()).AsVector2();

    /// <summary>
    /// For a place in a scene. The middle of a pixel goes to its top left corner, and half of an odd size is rounded the
    /// other way, so a picture whose edges lie on pixels is drawn just there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector2 SnapPosition(Vector2 value) =>
        Floor((value + new Vector2(1 - HalfAndABit, HalfAndABit)).AsVector128()).AsVector2();

    /// <summary>The nearest pixel to any number but NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Pixel(float value) => Whole(Floor(Vector128.CreateScalar(value + HalfAndABit)).ToScalar());

    /// <summary>Every pixel that a box in a view's coordinates touches.</summary>
    public static Rect Covering(Bounds box)
    {
        Vector128<float> edges = Floor(Vector128.Create(box.Min.X, box.Min.Y, -box.Max.X, -box.Max.Y));
        int left = Whole(edges[0]);
        int top = Whole(edges[1]);
        return new Rect(left, top, -Whole(edges[2]) - left, -Whole(edges[3]) - top);
    }

    public static Vector2 Flat(this Vector3 vector) => vector.AsVector2();

    public static float Dot(Vector2 a, Vector2 b) => a.X * b.X + a.Y * b.Y;

    public static float Dot(Vector3 a, Vector3 b) => a.X * b.X + a.Y * b.Y + a.Z * b.Z;

    public static float Cross(Vector2 a, Vector2 b) => a.X * b.Y - a.Y * b.X;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3 Cross(Vector3 a, Vector3 b) =>
        new(a.Y * b.Z - a.Z * b.Y, a.Z * b.X - a.X * b.Z, a.X * b.Y - a.Y * b.X);

    public static float Length(Vector2 vector) => MathF.Sqrt(Dot(vector, vector));

    public static float Length(Vector3 vector) => MathF.Sqrt(Dot(vector, vector));

    /// <summary>The same direction with a length of 1, or zero when it has no direction.</summary>
    public static Vector3 Unit(Vector3 vector) =>
        Length(vector) is > 0 and < float.PositiveInfinity and var length ? vector / length : default;

    public static Vector2 Apply(in Matrix3x2 matrix, Vector2 point) =>
        new(
            point.X * matrix.M11 + point.Y * matrix.M21 + matrix.M31,
            point.X * matrix.M12 + point.Y * matrix.M22 + matrix.M32);

    /// <summary>The transform that does <paramref name="first"/> and then <paramref name="second"/>.</summary>
    public static Matrix3x2 Then(this in Matrix3x2 first, in Matrix3x2 second)
    {
        Vector2 origin = Apply(second, first.Translation);
        return new Matrix3x2(
            first.M11 * second.M11 + first.M12 * second.M21,
            first.M11 * second.M12 + first.M12 * second.M22,
            first.M21 * second.M11 + first.M22 * second.M21,
            first.M21 * second.M12 + first.M22 * second.M22,
            origin.X,
            origin.Y);
    }

    /// <summary>The point that a transform takes to <paramref name="point"/>.</summary>
    public static Vector2 Undo(in Matrix3x2 matrix, Vector2 point)
    {
        Vector2 x = new(matrix.M11, matrix.M12);
        Vector2 y = new(matrix.M21, matrix.M22);
        point -= matrix.Translation;
        return new Vector2(Cross(point, y), Cross(x, point)) / Cross(x, y);
    }

    /// <summary>Exact at quarter turns.</summary>
    public static (float Sin, float Cos) SinCos(double degrees)
    {
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        return ((float)sin, (float)cos);
    }

    /// <summary>The rotation that does <paramref name="inner"/> first.</summary>
    public static Quaternion Combine(Quaternion outer, Quaternion inner)
    {
        Vector3 a = new(outer.X, outer.Y, outer.Z);
        Vector3 b = new(inner.X, inner.Y, inner.Z);
        Vector3 axis = b * outer.W + a * inner.W + Cross(a, b);
        float w = outer.W * inner.W - Dot(a, b);

        // Rounding would otherwise build up over years of small turns.
        float length = MathF.Sqrt(Dot(axis, axis) + w * w);
        return new Quaternion(axis / length, w / length);
    }

    public static Quaternion Turn(Vector3 axis, double degrees)
    {
        (float sin, float cos) = SinCos(degrees / 2);
        return new Quaternion(axis * sin, cos);
    }

    /// <summary>Unity's order: about z, then x, then y.</summary>
    public static Quaternion Euler(double x, double y, double z) =>
        Combine(Turn(Vector3.UnitY, y), Combine(Turn(Vector3.UnitX, x), Turn(Vector3.UnitZ, z)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Whole(float value) =>
        float.ConvertToIntegerNative<int>(float.MinNative(float.MaxNative(value, -FarthestPixel), FarthestPixel));
}
