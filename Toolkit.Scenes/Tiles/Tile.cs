namespace Toolkit.Scenes;

/// <summary>What a cell of a <see cref="Tilemap"/> holds. Equal tiles are stored once.</summary>
/// <param name="Sprite">The picture, whose bottom left goes at the cell's. Null draws nothing.</param>
/// <param name="IsSolid">Whether a <see cref="TilemapCollider"/> stops things here.</param>
public sealed record Tile(Sprite? Sprite, bool IsSolid = false)
{
    /// <summary>
    /// Whether it stops only what comes down onto its top, as a ledge that can be jumped through does. Nothing else meets it.
    /// This holds whatever <see cref="IsSolid"/> says.
    /// </summary>
    public bool IsOneWay { get; init; }

    /// <summary>What kind of tile it is, such as "lava".</summary>
    public string? Tag { get; init; }

    /// <summary>Pictures to play in place of the sprite, in step with every other tile that has them.</summary>
    public AnimationClip? Animation { get; init; }

    /// <summary>The pixels by which its picture is moved right and up.</summary>
    public Point Offset { get; init; }

    internal bool Collides => IsSolid || IsOneWay;

    /// <summary>Where its picture lies, from the bottom left of its cell.</summary>
    internal Bounds Reach
    {
        get
        {
            (int width, int height) = Animation?.LargestFrame ?? Sprite?.Size ?? default;
            Vector2 corner = new(Offset.X, Offset.Y);
            return new Bounds(corner, corner + new Vector2(width, height));
        }
    }
}
