namespace Toolkit.Scenes;

/// <summary>A circle. It grows with the larger of its object's scales along x and y.</summary>
/// <param name="radius">Its radius.</param>
public sealed class CircleCollider(double radius) : Collider
{
    /// <summary>The radius, before its object's scale.</summary>
    public double Radius { get; set => SetAndReshape(ref field, value); } = radius;

    private protected override RoundedBox Measure() =>
        new(Center, default, Scale is { X: > 0, Y: > 0 } scale ? (float)Radius * Math.Max(scale.X, scale.Y) : 0);
}
