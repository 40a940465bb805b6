using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;

namespace Toolkit.Widgets;

/// <summary>The contents of a settings file, with every member that this release does not know. docs/settings.md has the format.</summary>
internal sealed class SettingsDocument
{
    public const int MaxBytes = 1 << 20;

    private const int Format = 1;

    private readonly JsonObject _root;

    public SettingsDocument()
        : this(new JsonObject { ["format"] = Format, ["values"] = new JsonObject() }) { }

    private SettingsDocument(JsonObject root) => _root = root;

    public JsonObject Values => (JsonObject)_root["values"]!;

    /// <summary>Whether the file has comments, which <see cref="ToBytes"/> leaves out.</summary>
    public bool HasComments { get; private init; }

    /// <exception cref="InvalidDataException">The message says what is wrong, to follow the file's name.</exception>
    public static SettingsDocument Parse(ReadOnlySpan<byte> file)
    {
        ReadOnlySpan<byte> text = TextBytes.ToUtf8(file);
        if (!Utf8.IsValid(text))
            throw new InvalidDataException("is not UTF-8 text");
        try
        {
            var options = new JsonDocumentOptions
            {
                AllowTrailingCommas = true,
                AllowDuplicateProperties = false,
                CommentHandling = JsonCommentHandling.Skip,
            };
            var document = new SettingsDocument(Checked(JsonNode.Parse(text, null, options))) { HasComments = FindComment(text) };

            // Strings are decoded late, so a broken escape would otherwise show only when saving.
            document.ToBytes();
            return document;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            string cause = error is JsonException { LineNumber: { } line } ? $"it is not JSON at line {line + 1}" : error.Message.TrimEnd('.');
            throw new InvalidDataException($"is damaged: {cause}", error);
        }
    }

    public byte[] ToBytes()
    {
        // The relaxed encoder keeps letters such as ü readable. The file never goes into a web page.
        var options = new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        var bytes = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(bytes, options))
            _root.WriteTo(writer);
        return [.. bytes.WrittenSpan, (byte)'\n'];
    }

    private static JsonObject Checked(JsonNode? node)
    {
        if (node is not JsonObject root || root["format"] is not { } version || SettingValue.Read(version, typeof(long)) is not long format)
            throw new InvalidDataException("is not a settings file: it has no \"format\" number");
        if (format < 1)
            throw new InvalidDataException($"is damaged: there is no format {format}");
        if (format > Format)
            throw new InvalidDataException($"has format {format}, from a newer release than this one, which reads format {Format}");
        return root["values"] is JsonObject ? root : throw new InvalidDataException("is damaged: it has no \"values\" object");
    }

    private static bool FindComment(ReadOnlySpan<byte> text)
    {
        var reader = new Utf8JsonReader(text, new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Allow });
        while (reader.Read())
        {
            if (reader.TokenType == JsonTokenType.Comment)
                return true;
        }
        return false;
    }
}
