using System.Buffers;
using System.IO.Pipelines;
using Toolkit.Markup;

namespace Oled;

/// <summary>Loads a file or standard input through the library that its content needs.</summary>
internal static class ImageFile
{
    private const int HeadBytes = 256;
    private const int MostWarnings = 3;

    public static Sprite LoadStill(string path, ImageOptions options, int levels) =>
        Load(path, options, levels, (stream, name) => Sprite.Load(stream, name, options), drawing => drawing);

    public static SpriteAnimation LoadAnimation(string path, ImageOptions options, int levels) =>
        Load(path, options, levels, (stream, name) => SpriteAnimation.Load(stream, name, options), AsOneFrame);

    public static string Describe(string path) => path == "-" ? "standard input" : path;

    private static T Load<T>(string path, ImageOptions options, int levels, Func<Stream, string, T> loadBitmap, Func<Sprite, T> fromDrawing)
    {
        string name = Describe(path);
        using Stream input = path == "-" ? Console.OpenStandardInput() : Open(path);
        Stream stream = Peek(input, out byte[] head);
        if (!IsSvg(head, name))
            return loadBitmap(stream, name);
        SvgImage image = SvgImage.Load(stream, name);
        foreach (string warning in image.Warnings.Take(MostWarnings))
            Cli.Warn("oled", $"{name}: {warning}");
        return fromDrawing(image.ToSprite(options.Fit!.Value, levels, options.Lighting));
    }

    private static SpriteAnimation AsOneFrame(Sprite drawing) => new([new(drawing, TimeSpan.FromSeconds(0.1))]);

    private static FileStream Open(string path)
    {
        if (Directory.Exists(path))
            throw new AssetException(path, "this is a folder. Name a file in it.");
        if (!File.Exists(path))
            throw new AssetException(path, "no such file. Check the path.");
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        }
        catch (UnauthorizedAccessException error)
        {
            throw new AssetException(path, "cannot be read. Check its permissions.", inner: error);
        }
    }

    /// <summary>Reads the start of a file or a pipe, and gives a stream that still begins with it.</summary>
    private static Stream Peek(Stream input, out byte[] head)
    {
        PipeReader reader = PipeReader.Create(input, new StreamPipeReaderOptions(leaveOpen: true));
        ReadOnlySequence<byte> start = reader.ReadAtLeastAsync(HeadBytes).AsTask().GetAwaiter().GetResult().Buffer;
        head = start.ToArray();
        reader.AdvanceTo(start.Start);
        if (!input.CanSeek)
            return reader.AsStream();
        input.Position = 0;
        return input;
    }

    private static bool IsSvg(byte[] head, string name)
    {
        if (head is [0x1F, 0x8B, ..])
            return name.Contains(".svg", StringComparison.OrdinalIgnoreCase);
        using var text = new StreamReader(new MemoryStream(head));
        return text.ReadToEnd().TrimStart().StartsWith('<');
    }
}
