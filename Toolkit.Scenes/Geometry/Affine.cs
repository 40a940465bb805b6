namespace Toolkit.Scenes;

/// <summary>A transform of space: where it takes the three axes and the origin.</summary>
internal record struct Affine(Vector3 X, Vector3 Y, Vector3 Z, Vector3 Origin)
{
    public static readonly Affine Identity = new(Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ, default);

    public readonly float Determinant => Exact.Dot(X, Exact.Cross(Y, Z));

    /// <summary>What it does within the plane of x and y.</summary>
    public readonly Matrix3x2 Flat => new(X.X, X.Y, Y.X, Y.Y, Origin.X, Origin.Y);

    public static Affine From(Vector3 position, Quaternion rotation, Vector3 scale)
    {
        (float x, float y, float z, float w) = (rotation.X, rotation.Y, rotation.Z, rotation.W);
        float twice = 2 / (x * x + y * y + z * z + w * w);
        return new Affine(
            new Vector3(1 - twice * (y * y + z * z), twice * (x * y + z * w), twice * (x * z - y * w)) * scale.X,
            new Vector3(twice * (x * y - z * w), 1 - twice * (x * x + z * z), twice * (y * z + x * w)) * scale.Y,
            new Vector3(twice * (x * z + y * w), twice * (y * z - x * w), 1 - twice * (x * x + y * y)) * scale.Z,
            position);
    }

    public readonly Vector3 Direction(Vector3 vector) => X * vector.X + Y * vector.Y + Z * vector.Z;

    public readonly Vector3 Point(Vector3 point) => Direction(point) + Origin;

    /// <summary>The transform that does <paramref name="inner"/> first.</summary>
    public readonly Affine After(in Affine inner) =>
        new(Direction(inner.X), Direction(inner.Y), Direction(inner.Z), Point(inner.Origin));

    /// <summary>The vector that <see cref="Direction"/> takes to this one.</summary>
    public readonly Vector3 UndoDirection(Vector3 vector) =>
        new Vector3(
            Exact.Dot(vector, Exact.Cross(Y, Z)),
            Exact.Dot(vector, Exact.Cross(Z, X)),
            Exact.Dot(vector, Exact.Cross(X, Y))) / Determinant;

    public readonly Vector3 UndoPoint(Vector3 point) => UndoDirection(point - Origin);
}
