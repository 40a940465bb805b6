namespace Toolkit.Scenes;

/// <summary>
/// The tilesets of a map or a template, which give the tile for each number. Only the tiles that are used are cut out.
/// </summary>
internal sealed class Tilesets(Node owner, SpriteCutter cutter)
{
    // The top four bits of a cell's number. The fourth turns hexagons, and is ignored.
    private const uint FlipX = 1u << 31;
    private const uint FlipY = 1u << 30;
    private const uint SwapAxes = 1u << 29;
    private const int IdMask = (1 << 28) - 1;

    private readonly Tileset[] _sets =
        [.. owner.List("tilesets", "tileset").Select(node => new Tileset(node)).OrderBy(set => set.First)];
    private readonly Dictionary<uint, Tile> _tiles = [];
    private readonly Dictionary<uint, Sprite> _sprites = [];

    /// <summary>Null for an empty cell.</summary>
    public Tile? Find(uint number, Node user)
    {
        if ((number & IdMask) == 0)
            return null;
        if (_tiles.TryGetValue(number, out Tile? tile))
            return tile;
        Tileset set = SetOf(number, user);
        Node? details = set.DetailsOf((int)(number & IdMask) - set.First);
        bool hasShapes = details?["objectgroup"]?.List("objects", "object").Any() == true;
        return _tiles[number] = new Tile(SpriteOf(number, set, user), new CustomProperties(details).IsSolid ?? hasShapes)
        {
            Tag = details?.String("type") ?? details?.String("class"),
            Offset =
                set.Definition["tileoffset"] is { } offset ? new Point(Shift(offset["x"]), -Shift(offset["y"])) : default,
            Animation = details?["animation"] is { Children.Count: > 0 } frames ? Animate(frames, number, set) : null,
        };
    }

    /// <summary>
    /// The point of a tile object that its position names: (0, 0) is its top left, and (1, 1) its bottom right.
    /// </summary>
    public Vector2 AnchorOf(uint number, Node user)
    {
        string alignment = SetOf(number, user).Definition.String("objectalignment") is { } set and not "unspecified"
            ? set
            : "bottomleft";
        return new Vector2(Share("left", "right"), Share("top", "bottom"));

        float Share(string low, string high)
        {
            if (alignment.Contains(low, StringComparison.Ordinal))
                return 0;
            return alignment.Contains(high, StringComparison.Ordinal) ? 1 : 0.5f;
        }
    }

    private static int Shift(Node? node) => node?.Whole(-Surface.MaxSide, Surface.MaxSide) ?? 0;

    private static AssetException NoSuchTile(uint number, Node user) =>
        user.Error(
            $"tile {number & IdMask} is in none of the tilesets. Open the map in Tiled, and replace the missing tiles.");

    private Tileset SetOf(uint number, Node user) =>
        _sets.LastOrDefault(set => set.First <= (number & IdMask)) ?? throw NoSuchTile(number, user);

    private AnimationClip Animate(Node frames, uint number, Tileset set)
    {
        // Each flip of a tile has its own copy of the list.
        cutter.Spend(frames, new Size(frames.Children.Count, 32));
        return new AnimationClip("tile", new SpriteAnimation(frames.Children.Select(Frame)));

        AnimationFrame Frame(Node frame) =>
            new(
                SpriteOf(
                    (number & ~(uint)IdMask) | (uint)(set.First + frame.Require("tileid").Whole(0, IdMask - set.First)),
                    set,
                    frame),
                TimeSpan.FromMilliseconds(Math.Max(1, frame.Require("duration").Whole(0, int.MaxValue))));
    }

    private Sprite SpriteOf(uint number, Tileset set, Node user)
    {
        if (_sprites.TryGetValue(number, out Sprite? sprite))
            return sprite;
        (Sprite image, Rect part) =
            set.Locate((int)(number & IdMask) - set.First, cutter) ?? throw NoSuchTile(number, user);
        bool swapped = (number & SwapAxes) != 0;
        Size size = swapped ? new Size(part.Height, part.Width) : part.Size;

        // Tiled swaps the axes first and then flips, so going back takes the other order.
        return _sprites[number] = cutter.Make(user, image, size, (x, y) =>
        {
            x = (number & FlipX) != 0 ? size.Width - 1 - x : x;
            y = (number & FlipY) != 0 ? size.Height - 1 - y : y;
            return swapped ? new Point(part.X + y, part.Y + x) : new Point(part.X + x, part.Y + y);
        });
    }

    /// <summary>
    /// One tileset. Its files are opened when a tile is first asked for, so an unused one may be missing.
    /// </summary>
    private sealed class Tileset(Node reference)
    {
        private Dictionary<int, Node>? _details;
        private Sprite? _sheet;

        public int First { get; } = reference.Require("firstgid").Whole(1, IdMask);

        public Node Definition => field ??= reference["source"] is { } source ? Document.Load(source.Path()) : reference;

        public Node? DetailsOf(int id)
        {
            if (_details is null)
            {
                // Before Tiled 1.2, JSON had an object here whose names were the ids.
                _details = [];
                foreach (Node tile in Definition.List("tiles", "tile"))
                    _details[int.TryParse(tile.Name, out int named) ? named : tile.Require("id").Whole(0, IdMask)] = tile;
            }
            return _details.GetValueOrDefault(id);
        }

        public (Sprite Image, Rect Part)? Locate(int id, SpriteCutter cutter)
        {
            Node set = Definition;
            _sheet ??= TiledImage.Load(set, cutter);
            if (_sheet is null)
                return DetailsOf(id) is { } tile && TiledImage.Load(tile, cutter) is { } own
                    ? (own, PartOf(tile, own))
                    : null;

            Size cell = new(
                set.Require("tilewidth").Whole(1, Surface.MaxSide), set.Require("tileheight").Whole(1, Surface.MaxSide));
            int margin = set["margin"]?.Whole(0, Surface.MaxSide) ?? 0;
            int spacing = set["spacing"]?.Whole(0, Surface.MaxSide) ?? 0;
            Size pitch = new(cell.Width + spacing, cell.Height + spacing);
            int columns = (_sheet.Width - margin + spacing) / pitch.Width;
            int rows = (_sheet.Height - margin + spacing) / pitch.Height;
            if (columns <= 0 || id / columns >= rows)
                return null;
            return (_sheet, new Rect(cell).Offset(margin + id % columns * pitch.Width, margin + id / columns * pitch.Height));
        }

        /// <summary>In a collection of images, a tile may be a part of its image.</summary>
        private static Rect PartOf(Node tile, Sprite image)
        {
            var part = new Rect(
                Side("x", 0) ?? 0, Side("y", 0) ?? 0, Side("width", 1) ?? image.Width, Side("height", 1) ?? image.Height);
            return SpriteCutter.Inside(tile, part, image);

            int? Side(string name, int least) => tile[name]?.Whole(least, Surface.MaxSide);
        }
    }
}
