namespace Toolkit.Scenes;

/// <summary>An upright box in a scene, where x runs right and y runs up.</summary>
/// <param name="Min">The bottom left corner.</param>
/// <param name="Max">The top right corner.</param>
public readonly record struct Bounds(Vector2 Min, Vector2 Max)
{
    internal static readonly Bounds Everywhere = new(new(float.MinValue), new(float.MaxValue));

    /// <summary>The middle.</summary>
    public Vector2 Center => (Min + Max) * 0.5f;

    /// <summary>The width and height.</summary>
    public Vector2 Size => Max - Min;

    internal bool IsFinite => float.IsFinite(Min.X + Min.Y + Max.X + Max.Y);

    /// <summary>The box of a size round a middle.</summary>
    public static Bounds Around(Vector2 center, Vector2 size) => new(center - size * 0.5f, center + size * 0.5f);

    /// <summary>Whether a point is inside, or on the edge.</summary>
    public bool Contains(Vector2 point) => Intersects(new Bounds(point, point));

    /// <summary>Whether two boxes overlap or touch.</summary>
    public bool Intersects(Bounds other) =>
        Min.X <= other.Max.X && other.Min.X <= Max.X && Min.Y <= other.Max.Y && other.Min.Y <= Max.Y;

    internal static Bounds Between(Vector2 a, Vector2 b) => new(Vector2.Min(a, b), Vector2.Max(a, b));

    internal Bounds Expand(Vector2 by) => new(Min - by, Max + by);

    internal Bounds Expand(float by) => Expand(new Vector2(by));

    internal Bounds Union(Bounds other) => new(Vector2.Min(Min, other.Min), Vector2.Max(Max, other.Max));

    /// <summary>The upright box round this one after a transform.</summary>
    internal Bounds Transformed(in Matrix3x2 matrix)
    {
        Vector2 half = Size * 0.5f;
        Vector2 center = Exact.Apply(matrix, Center);
        Vector2 reach =
            Vector2.Abs(new(matrix.M11, matrix.M12)) * half.X + Vector2.Abs(new(matrix.M21, matrix.M22)) * half.Y;
        return new(center - reach, center + reach);
    }
}
