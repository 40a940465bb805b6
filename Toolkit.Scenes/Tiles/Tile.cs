namespace Toolkit.Scenes;

/// <summary>What a cell of a <see cref="Tilemap"/> holds. Equal tiles are stored once.</summary>
/// <param name="Sprite">The picture, whose bottom left goes at the cell's. Null draws nothing.</param>
/// <param name="IsSolid">Whether a <see cref="TilemapCollider"/> stops things here.</param>
public sealed record Tile(Sprite? Sprite, bool IsSolid = false)
{
    /// <summary>What kind of tile it is, such as "lava".</summary>
    public string? Tag { get; init; }

    /// <summary>Pictures to play in place of the sprite, in step with every other tile that has them.</summary>
    public AnimationClip? Animation { get; init; }

    internal Size Size => Animation?.LargestFrame ?? Sprite?.Size ?? default;
}
