namespace Toolkit.Scenes;

/// <summary>An upright box. It does not turn with its object.</summary>
/// <param name="width">Its width.</param>
/// <param name="height">Its height.</param>
public sealed class BoxCollider(double width, double height) : Collider
{
    /// <summary>The width and height, before its object's scale.</summary>
    public Vector2 Size { get; set => SetAndReshape(ref field, value); } = new((float)width, (float)height);

    private protected override RoundedBox Measure() => new(Center, Size * Scale * 0.5f, 0);
}
