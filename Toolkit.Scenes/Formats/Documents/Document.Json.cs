using System.Text;
using System.Text.Json;

namespace Toolkit.Scenes;

internal sealed partial class Document
{
    /// <summary>The line of the byte up to which line ends have been counted.</summary>
    private int _line = 1;
    private int _counted;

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
}
