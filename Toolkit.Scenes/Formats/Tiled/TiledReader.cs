namespace Toolkit.Scenes;

/// <summary>
/// Turns a map's layers into objects. Tiled's y runs down from the top of the map, and a scene's runs up from the
/// bottom.
/// </summary>
internal sealed class TiledReader
{
    /// <summary>In pixels or cells. Beyond it a float no longer holds every whole number.</summary>
    public const int Farthest = 1 << 24;

    private readonly Node _map;
    private readonly Size _cell;
    private readonly int _rows;
    private readonly SpriteCutter _cutter = new();
    private readonly Tilesets _tilesets;
    private readonly TiledObjects _objects;
    private long _cells;

    public TiledReader(Node map)
    {
        if (map["orientation"] is not { } orientation)
            throw map.Error("this is not a Tiled map. Name the .tmx or .tmj file that Tiled saved.");
        if (orientation.Text != "orthogonal")
            throw orientation.Error(
                $"the map is {AssetStream.Quote(orientation.Text)}, which is not read. Use an orthogonal map.");
        _map = map;
        _cell = new Size(
            map.Require("tilewidth").Whole(1, Surface.MaxSide), map.Require("tileheight").Whole(1, Surface.MaxSide));
        _rows = map.Require("height").Whole(0, Farthest);
        _tilesets = new Tilesets(map, _cutter);
        _objects = new TiledObjects(_tilesets, _cutter, Top);
    }

    private float Top => (float)_rows * _cell.Height;

    public static float Pixels(Node? node) => (float)(node?.Number(-Farthest, Farthest) ?? 0);

    public GameObject Read()
    {
        var root = new GameObject(Path.GetFileNameWithoutExtension(_map.File));
        if (new CustomProperties(_map) is { IsEmpty: false } properties)
            root.AddComponent(properties);
        ReadLayers(_map, root, new LayerLook(true, 1, Vector2.One));
        return root;
    }

    private void ReadLayers(Node group, GameObject parent, LayerLook outer)
    {
        foreach (Node layer in group["layers"]?.Children ?? group.Children)
        {
            string? kind = layer.Name == "" ? layer.String("type") : layer.Name;
            if (kind is not ("layer" or "tilelayer" or "objectgroup" or "imagelayer" or "group"))
                continue;
            LayerLook look = outer.With(layer);
            GameObject made =
                parent.Add(layer.String("name") ?? kind).At(Pixels(layer["offsetx"]), -Pixels(layer["offsety"]));
            made.Tag = layer.String("class");
            var properties = new CustomProperties(layer);
            if (!properties.IsEmpty)
                made.AddComponent(properties);
            if (kind == "group")
            {
                ReadLayers(layer, made, look);
                continue;
            }

            // In Tiled the layers line up when the camera is on the parallax origin, and here when it is on (0, 0).
            Vector2 origin = new(Pixels(_map["parallaxoriginx"]), Top - Pixels(_map["parallaxoriginy"]));
            made.Transform.Translate(origin * (look.Parallax - Vector2.One));
            if (kind == "objectgroup")
                _objects.Read(layer, made, look, properties.IsSolid);
            else if (kind == "imagelayer")
                ReadImage(layer, made, look);
            else
                ReadTiles(layer, made, look, properties.IsSolid);
        }
    }

    private void ReadImage(Node layer, GameObject made, LayerLook look)
    {
        if (TiledImage.Load(layer, _cutter) is not { } image)
            return;
        made.AddComponent(look.Apply(new SpriteRenderer(image) { Pivot = Vector2.UnitY }));
        made.Transform.Translate(new Vector2(0, Top));
    }

    private void ReadTiles(Node layer, GameObject made, LayerLook look, bool? solid)
    {
        var data = new LayerData(layer);
        Rect area = data.Area;
        if (area.IsEmpty)
            return;
        if ((_cells += (long)area.Width * area.Height) > Tilemap.MaxCells)
            throw layer.Error(
                $"the layers come to more than the limit of {Tilemap.MaxCells} cells. Split the map, or merge layers.");

        var map = new Tilemap(area.Width, area.Height, _cell);
        Dictionary<uint, ushort> indexes = [];
        bool anySolid = false;
        data.Read((source, column, row, number) =>
        {
            if (!indexes.TryGetValue(number, out ushort index))
            {
                if (indexes.Count == Tilemap.MaxKinds)
                    throw source.Error($"a layer has more than the limit of {Tilemap.MaxKinds} different tiles. Split it.");
                Tile? tile = _tilesets.Find(number, source);
                anySolid |= solid ?? tile?.IsSolid == true;
                index = indexes[number] = map.IndexOf(tile is null ? null : tile with { IsSolid = solid ?? tile.IsSolid });
            }
            map.Fill(column - area.X, area.Bottom - 1 - row, index);
        });
        made.AddComponent(look.Apply(map));
        if (anySolid)
            made.AddComponent(new TilemapCollider());
        made.Transform.Translate(new Vector2(area.X, _rows - area.Bottom) * map.Pitch);
    }
}
