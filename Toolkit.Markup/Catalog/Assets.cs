namespace Toolkit.Markup;

/// <summary>The fonts and pictures that one load has read, so that each is read once.</summary>
/// <param name="note">Told of each file just before it is read.</param>
internal sealed class AssetCache(Action<string> note)
{
    private readonly Dictionary<(string Path, Type Type, int Size), object> _loaded = [];

    /// <summary>Supplies what any font that the screen names lacks.</summary>
    public Font? FallbackFont { get; set; }

    public T Get<T>(string path, int size, Func<T> load)
        where T : class
    {
        if (_loaded.TryGetValue((path, typeof(T), size), out object? known))
            return (T)known;
        note(path);
        try
        {
            T asset = load();
            _loaded.Add((path, typeof(T), size), asset);
            return asset;
        }
        catch (AssetException error)
        {
            throw new FormatException(error.Message, error);
        }
    }
}

/// <summary>Finds fonts and pictures: built-in ones by name, and files from the folder of the file that names them.</summary>
internal sealed record Assets(string Folder, AssetCache Cache)
{
    private const int DefaultFontSize = 12;
    private const int ShortestNumerals = 12;
    private const int DefaultDrawingSize = 16;

    /// <summary>One load serves every panel, so a drawing has hard edges: dithering would fray smooth ones.</summary>
    private const int DrawingLevels = 2;

    /// <summary>No panel is larger, so a photo need not stay in memory at its full size.</summary>
    private static readonly Size LargestPicture = new(256, 256);

    /// <summary>A name, or a path with an optional size after it. Each one after a comma is a fallback.</summary>
    public static Font Font(string text, Assets? written) =>
        text.Split(',', StringSplitOptions.TrimEntries)
            .Select(one => OneFont(one, written))
            .Concat(written?.Cache.FallbackFont is { } fallback ? [fallback] : [])
            .Aggregate((first, next) => first.WithFallback(next));

    public static Sprite? Picture(DataValue value, Assets? written)
    {
        string text = value.ToString().Trim();
        if (value.IsNull || text == "")
            return null;
        if (BuiltInAssets.FindIcon(text) is { } icon)
            return icon;
        (string name, int size) = written is null ? (text, 0) : WithSize(text, DefaultDrawingSize);
        if (name.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            string drawing = PathOf(name, written, "icon", []);
            return written!.Cache.Get(drawing, size, () =>
                SvgImage.Load(drawing).ToSprite(new Size(size, size), DrawingLevels)
            );
        }
        string path = PathOf(text, written, "icon", BuiltInAssets.IconNames);
        return written!.Cache.Get(path, 0, () => Shrunk(Sprite.Load(path)));

        static Sprite Shrunk(Sprite sprite) =>
            sprite.Width > LargestPicture.Width || sprite.Height > LargestPicture.Height
                ? sprite.Fit(LargestPicture)
                : sprite;
    }

    public static SpriteAnimation Animation(string text, Assets? written)
    {
        string path = PathOf(text.Trim(), written, "animation", []);
        return written!.Cache.Get(path, 0, () => SpriteAnimation.Load(path));
    }

    private static Font OneFont(string text, Assets? written)
    {
        if (BuiltInAssets.FindFont(text.Trim('"', '\'')) is { } builtIn)
            return builtIn;
        (string name, int size) = WithSize(text, DefaultFontSize);
        if (Spelling.Same(name, "numerals"))
            return Fonts.Font.Numerals(Literals.Whole($"{size}", ShortestNumerals, LargestPicture.Height));
        string path = PathOf(name, written, "font", BuiltInAssets.FontNames);
        return written!.Cache.Get(path, size, () => Fonts.Font.Load(path, size));
    }

    /// <summary>Parts a name from the size in pixels that may follow it.</summary>
    private static (string Name, int Size) WithSize(string text, int fallback)
    {
        int space = text.LastIndexOf(' ');
        bool sized = space > 0 && char.IsAsciiDigit(text[space + 1]) && !text.AsSpan(space).Contains('.');
        return (
            (sized ? text[..space] : text).Trim('"', '\'', ' '),
            sized ? Literals.Whole(text[space..], 4, 256) : fallback
        );
    }

    private static string PathOf(string text, Assets? written, string what, IReadOnlyList<string> builtIn)
    {
        if (!text.AsSpan().ContainsAny('.', '/') && builtIn.Count > 0)
            throw new FormatException($"There is no {what} {Spelling.Quote(text)}. {Spelling.Suggest(text, builtIn)}");
        return written is null
            ? throw new FormatException("Data cannot name a file. Write the path in the screen file, and bind 'visible'.")
            : Path.Combine(written.Folder, text);
    }
}
