namespace Toolkit.Scenes;

/// <summary>Reads the orthogonal maps of the Tiled editor, as TMX or JSON.</summary>
public static class TiledMap
{
    /// <summary>
    /// Makes an object for a map, with its bottom left at the origin and a child for each layer.
    /// Add it to a view. A tile layer has a <see cref="Tilemap"/>, and an object layer has a child for each object,
    /// whose tag is its class. Tiles, layers and objects with a true property "solid" collide.
    /// </summary>
    /// <exception cref="AssetException">
    /// The map, a tileset or an image is missing, damaged, unsupported or past a limit.
    /// </exception>
    public static GameObject Load(string path) => new TiledReader(Document.Load(path)).Read();
}
