using System.Runtime.CompilerServices;

namespace Toolkit.Scenes;

/// <summary>A direction in half the room of a Vector3, since a large model holds millions.</summary>
internal readonly record struct Normal
{
    public const float Length = short.MaxValue;

    private readonly short _x;
    private readonly short _y;
    private readonly short _z;

    public Normal(Vector3 direction)
    {
        // Dividing first keeps the squares of a very small or large model in range.
        Vector3 size = Vector3.Abs(direction);
        direction = Exact.Unit(direction / Math.Max(size.X, Math.Max(size.Y, size.Z))) * Length;
        (_x, _y, _z) = ((short)MathF.Round(direction.X), (short)MathF.Round(direction.Y), (short)MathF.Round(direction.Z));
    }

    /// <summary>It is <see cref="Length"/> long, or zero for a triangle with no area.</summary>
    public Vector3 Scaled => new(_x, _y, _z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Dot(Vector3 other) => _x * other.X + _y * other.Y + _z * other.Z;

    public float Cosine(Normal other) => Dot(other.Scaled) / (Length * Length);
}
