using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Xml;

namespace Toolkit.Scenes;

/// <summary>Reads a JSON or XML file into nodes. The content decides which it is.</summary>
internal sealed class Document
{
    private const int MostBytes = 32 << 20;
    private const int MostNodes = 500_000;
    private const int Deepest = 64;

    private readonly string _file;
    private int _nodes;

    /// <summary>For JSON: the line of the byte up to which line ends have been counted.</summary>
    private int _line = 1;
    private int _counted;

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

    private Node ReadJson(ReadOnlySpan<byte> text)
    {
        var reader = new Utf8JsonReader(
            text, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = Deepest });
        try
        {
            reader.Read();
            Node root = ReadValue(ref reader, text, "");
            reader.Read();
            return root;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            int line = (int?)(error as JsonException)?.LineNumber + 1 ?? _line;
            throw new AssetException(_file, "the JSON is damaged or cut short. Export it again.", line, error);
        }
    }

    private Node ReadValue(ref Utf8JsonReader reader, ReadOnlySpan<byte> text, string name)
    {
        Node node = NewNode(name, LineOf(ref reader, text));
        switch (reader.TokenType)
        {
            case JsonTokenType.StartArray when name == "data":
                node.Numbers = [];
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                {
                    if (reader.TokenType != JsonTokenType.Number || !reader.TryGetUInt32(out uint number))
                        throw new AssetException(
                            _file, "a cell is not a tile's number. Save the map again.", LineOf(ref reader, text));
                    node.Numbers.Add(number);
                }
                break;
            case JsonTokenType.StartArray:
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                    node.Add(ReadValue(ref reader, text, ""));
                break;
            case JsonTokenType.StartObject:
                while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
                {
                    string member = reader.GetString()!;
                    if (reader.Read() && reader.TokenType != JsonTokenType.Null)
                        node.Add(ReadValue(ref reader, text, member));
                }
                break;
            default:
                node.Text = reader.TokenType == JsonTokenType.String
                    ? reader.GetString()
                    : Encoding.UTF8.GetString(reader.ValueSpan);
                break;
        }
        return node;
    }

    private int LineOf(ref Utf8JsonReader reader, ReadOnlySpan<byte> text)
    {
        _line += text[_counted..(int)reader.TokenStartIndex].Count((byte)'\n');
        _counted = (int)reader.TokenStartIndex;
        return _line;
    }

    private Node ReadXml(ArraySegment<byte> text)
    {
        // Old maps name a DTD, which is neither fetched nor expanded. Text that is decoded first ignores a stale
        // declaration.
        var settings =
            new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, IgnoreWhitespace = true };
        try
        {
            using var decoded = new StreamReader(new MemoryStream(text.Array!, text.Offset, text.Count), Encoding.UTF8);
            using XmlReader reader = XmlReader.Create(decoded, settings);
            reader.MoveToContent();
            return ReadElement(reader);
        }
        catch (XmlException error)
        {
            throw new AssetException(
                _file, "the XML is damaged or cut short. Save it again.", Math.Max(1, error.LineNumber), error);
        }
    }

    private Node ReadElement(XmlReader reader)
    {
        int line = ((IXmlLineInfo)reader).LineNumber;
        Node node = NewNode(reader.Name, line, reader.Depth);
        bool isEmpty = reader.IsEmptyElement;
        while (reader.MoveToNextAttribute())
        {
            Node attribute = NewNode(reader.Name, line);
            attribute.Text = reader.Value;
            node.Add(attribute);
        }
        while (!isEmpty && reader.Read() && reader.NodeType != XmlNodeType.EndElement)
        {
            if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
                node.Text ??= reader.Value;
            else if (reader.NodeType == XmlNodeType.Element && (node.Name, reader.Name) is ("data" or "chunk", "tile"))
                (node.Numbers ??= []).Add(ReadCell(reader));
            else if (reader.NodeType == XmlNodeType.Element)
                node.Add(ReadElement(reader));
        }
        return node;
    }

    private uint ReadCell(XmlReader reader)
    {
        if (!uint.TryParse(reader.GetAttribute("gid") ?? "0", CultureInfo.InvariantCulture, out uint number))
            throw new AssetException(
                _file, "a cell is not a tile's number. Save the map again.", ((IXmlLineInfo)reader).LineNumber);
        if (!reader.IsEmptyElement)
            reader.ReadSubtree().Dispose();
        return number;
    }
}
