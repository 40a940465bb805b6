namespace Toolkit.Scenes;

/// <summary>Tells the formats of models apart by their content.</summary>
internal static class MeshReader
{
    /// <summary>A text STL of the most triangles, with room to spare.</summary>
    private const long MostBytes = 1L << 30;

    public static Mesh Read(Stream stream, string name)
    {
        long start = stream.Position;
        long length = stream.Length - start;
        if (length <= 0)
            throw AssetStream.Empty(name);
        if (length > MostBytes)
            throw new AssetException(
                name, $"holds more than the limit of {MostBytes >> 20} MB. Simplify the model, or export a binary STL.");

        Span<byte> head = stackalloc byte[StlReader.HeaderBytes];
        head = head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        stream.Position = start;
        bool fitsBinary = head.Length == StlReader.HeaderBytes && StlReader.BinaryLength(head) == length;
        if (!fitsBinary && OtherFormat(head) is { } other)
            throw new AssetException(name, $"this is {other}. Export the model as STL or OBJ.");

        // A binary STL may start with "solid", but its count ends in a zero byte, which only UTF-16 text has.
        if (fitsBinary || (head.Contains((byte)0) && head is not ([0xFF, 0xFE, ..] or [0xFE, 0xFF, ..])))
            return StlReader.ReadBinary(stream, name, length);

        using var words = new WordReader(stream, name);
        if (!words.NextLine())
            throw AssetStream.Empty(name);
        return words.Rest.StartsWith("solid", StringComparison.OrdinalIgnoreCase)
            ? StlReader.ReadText(words)
            : new ObjReader(words).Read();
    }

    private static string? OtherFormat(ReadOnlySpan<byte> head) =>
        head switch
        {
            [0x50, 0x4B, 3, 4, ..] => "a ZIP archive, such as a 3MF",
            [0x1F, 0x8B, ..] => "compressed with gzip",
            _ when head.StartsWith("glTF"u8) => "a glTF model",
            _ when head.StartsWith("ply"u8) => "a PLY model",
            _ when head.StartsWith("ISO-10303"u8) => "a STEP file",
            _ => null,
        };
}
