namespace Toolkit.Scenes;

/// <summary>Turns the objects of a layer into game objects, each placed at its middle.</summary>
/// <param name="tilesets">The map's tilesets.</param>
/// <param name="cutter">What cuts the tiles of templates.</param>
/// <param name="top">The y of the map's top edge in the scene.</param>
internal sealed class TiledObjects(Tilesets tilesets, SpriteCutter cutter, float top)
{
    private readonly Dictionary<string, (Node Object, Tilesets Tilesets)> _templates = [];

    public void Read(Node layer, GameObject parent, LayerLook look, bool? solid)
    {
        IEnumerable<Node> objects = layer.List("objects", "object");
        if (layer.String("draworder") != "index")
            objects = objects.OrderBy(own => TiledReader.Pixels(own["y"]));
        foreach (Node own in objects)
            ReadObject(own, parent, look.With(own), solid);
    }

    private void ReadObject(Node own, GameObject parent, LayerLook look, bool? solid)
    {
        (Node? template, Tilesets sets) = own["template"] is { } source ? Template(source) : (null, tilesets);
        sets = own["gid"] is null ? sets : tilesets;
        GameObject made = parent.Add(Value("name")?.Text ?? "");
        Vector2 size = new(TiledReader.Pixels(Value("width")), TiledReader.Pixels(Value("height")));
        Vector2 anchor = default;
        uint number = (uint)(Value("gid")?.Number(0, uint.MaxValue) ?? 0);
        Tile? tile = sets.Find(number, own);
        if (tile?.Sprite is { } sprite)
        {
            Vector2 natural = new(sprite.Width, sprite.Height);
            size = size == default ? natural : size;
            anchor = sets.AnchorOf(number, own) - new Vector2(tile.Offset.X, -tile.Offset.Y) / natural;
            made.Transform.LocalScale = new Vector3(size / natural, 1);

            made.AddComponent(look.Apply(new SpriteRenderer(sprite)));
            if (tile.Animation is { } clip)
                made.AddComponent(new Animator(clip));
        }
        made.Tag = (Value("type") ?? Value("class"))?.Text is { Length: > 0 } kind ? kind : tile?.Tag;

        // Tiled turns an object clockwise about its anchor.
        made.At(TiledReader.Pixels(own["x"]), top - TiledReader.Pixels(own["y"]));
        made.Transform.Angle = TiledReader.Pixels(Value("rotation"));
        Vector2 toMiddle = (new Vector2(0.5f) - anchor) * size;
        made.Transform.LocalPosition += made.Transform.Right * toMiddle.X - made.Transform.Up * toMiddle.Y;

        var properties = new CustomProperties(template, own);
        if (!properties.IsEmpty)
            made.AddComponent(properties);
        if (size is not { X: > 0, Y: > 0 } || Value("text") is not null)
            return;
        size /= made.Transform.LocalScale.Flat();
        Collider collider = (own.Flag("ellipse") ?? template?.Flag("ellipse")) == true && size.X == size.Y
            ? new CircleCollider(size.X / 2)
            : Upright(size, made.Transform);
        collider.IsTrigger = !(properties.IsSolid ?? solid ?? tile?.IsSolid == true);
        made.AddComponent(collider);

        Node? Value(string name) => own[name] ?? template?[name];
    }

    /// <summary>A collider cannot turn, so it takes the box round the turned object.</summary>
    private static BoxCollider Upright(Vector2 size, Transform transform)
    {
        Vector2 scale = transform.LocalScale.Flat();
        Vector2 turned = Bounds.Around(default, size * scale).Transformed(transform.Axes.Flat).Size / scale;
        return new BoxCollider(turned.X, turned.Y);
    }

    private (Node Object, Tilesets Tilesets) Template(Node source)
    {
        string path = source.Path();
        if (_templates.TryGetValue(path, out (Node, Tilesets) known))
            return known;
        Node template = Document.Load(path);
        return _templates[path] = (template.Require("object"), new Tilesets(template, cutter));
    }
}
