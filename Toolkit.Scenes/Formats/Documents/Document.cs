using System.Text;

namespace Toolkit.Scenes;

/// <summary>Reads a JSON or XML file into nodes. The content decides which it is.</summary>
internal sealed partial class Document
{
    private const int MostBytes = 32 << 20;
    private const int MostNodes = 500_000;
    private const int Deepest = 64;

    private readonly string _file;
    private int _nodes;

    private Document(string file) => _file = file;

    public static Node Load(string path)
    {
        byte[] bytes = AssetStream.Read(path, stream => ReadAll(stream, path));
        int start = bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0;
        Encoding? wide = bytes switch
        {
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
        ArraySegment<byte> text = wide is null
            ? new ArraySegment<byte>(bytes, start, bytes.Length - start)
            : Encoding.Convert(wide, Encoding.UTF8, bytes, 2, bytes.Length - 2);
        return text.AsSpan().TrimStart(" \t\r\n"u8) switch
        {
            [] => throw AssetStream.Empty(path),
            [(byte)'<', ..] => new Document(path).ReadXml(text),
            [(byte)'{' or (byte)'/', ..] => new Document(path).ReadJson(text),
            _ => throw new AssetException(
                path, "this is neither JSON nor XML. Export it from Aseprite as JSON, or save it from Tiled."),
        };
    }

    private static byte[] ReadAll(Stream stream, string path)
    {
        if (stream.Length > MostBytes)
            throw new AssetException(
                path, $"holds more than the limit of {MostBytes >> 20} MB. In Tiled, save the layers as Base64 (zlib).");
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private Node NewNode(string name, int line, int depth = 0) =>
        ++_nodes <= MostNodes && depth <= Deepest
            ? new Node(_file, name, line)
            : throw new AssetException(
                _file, $"it has more than the limit of {MostNodes} values, or {Deepest} levels. Split it up.", line);
}
