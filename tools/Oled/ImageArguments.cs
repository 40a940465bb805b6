namespace Oled;

/// <summary>The options of the commands that read an image file.</summary>
internal sealed class ImageArguments
{
    private const int MostMegabytes = 1 << 20;

    private readonly Option<bool> _invert = new("--invert") { Description = "Lights the image's dark parts, as a drawing on white needs." };
    private readonly Option<string> _bitOrder = PanelOptions.Text(
        "--bit-order",
        "xbm|rows|pages",
        "The order of a C array: xbm for U8g2, rows for Adafruit and image2cpp, pages for LCD Assistant."
    );
    private readonly Option<string> _arraySize = PanelOptions.Text("--array-size", "WxH", "The size of a C array whose file does not give it.");
    private readonly Option<string> _memoryLimit = PanelOptions.Text(
        "--memory-limit",
        "MB",
        "The memory that decoding may need. The default is 200."
    );

    public ImageArguments(Command command)
    {
        foreach (Option option in (Option[])[_invert, _bitOrder, _arraySize, _memoryLimit])
            command.Options.Add(option);
    }

    public bool Inverts(ParseResult result) => result.GetValue(_invert);

    public Sprite LoadStill(ParseResult result, string path, Playback playback) =>
        Load(result, playback, options => ImageFile.LoadStill(path, options, playback.Levels));

    public SpriteAnimation LoadAnimation(ParseResult result, string path, Playback playback) =>
        Load(result, playback, options => ImageFile.LoadAnimation(path, options, playback.Levels));

    private T Load<T>(ParseResult result, Playback playback, Func<ImageOptions, T> load)
    {
        var options = new ImageOptions
        {
            Fit = playback.Size,
            Lighting = Inverts(result) ? Lighting.Inverted : Lighting.Auto,
            BitOrder = PanelOptions.Value<BitOrder?>(result, _bitOrder, text => PanelOptions.Name<BitOrder>(text), null),
            ArraySize = PanelOptions.Value<Size?>(result, _arraySize, text => ParseSize(text), null),
        };
        if (PanelOptions.Number(result, _memoryLimit, 1, MostMegabytes) is { } megabytes)
            options = options with { MemoryLimit = (long)megabytes << 20 };
        try
        {
            // A read from a pipe cannot be cancelled, so a signal abandons it.
            return Task.Run(() => load(options)).WaitAsync(playback.Interrupted).GetAwaiter().GetResult();
        }
        catch (AssetException error)
        {
            // The library's advice names its properties, which are options here.
            throw new InvalidDataException(
                error
                    .Message.Replace($"{nameof(ImageOptions)}.{nameof(options.BitOrder)}", _bitOrder.Name)
                    .Replace($"{nameof(ImageOptions)}.{nameof(options.ArraySize)}", _arraySize.Name)
                    .Replace($"{nameof(ImageOptions)}.{nameof(options.MemoryLimit)}", _memoryLimit.Name)
            );
        }
    }

    private static Size ParseSize(string text) =>
        text.Split('x', 'X') is [string across, string down] && ushort.TryParse(across, out ushort width) && ushort.TryParse(down, out ushort height)
            ? new Size(width, height)
            : throw new ArgumentException($"'{text}' is not valid. Use a width and a height, such as 128x64.");
}
