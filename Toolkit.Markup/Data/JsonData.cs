using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Toolkit.Markup;

/// <summary>Reads JSON into a <see cref="DataValue"/>, and writes it back.</summary>
internal static class JsonData
{
    public const int MaxDepth = 64;

    private const double LeastWithSixteenDigits = 1e15;

    /// <exception cref="JsonException">It is not JSON.</exception>
    /// <exception cref="InvalidDataException">It nests too deep.</exception>
    public static DataValue Read(string text)
    {
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(text), new JsonReaderOptions { MaxDepth = MaxDepth + 1 });
        reader.Read();
        DataValue value = ReadValue(ref reader);

        // This throws if anything follows.
        reader.Read();
        return value;
    }

    public static bool TryRead(string text, out DataValue value)
    {
        value = default;

        // Most plain text is told by its first character, which spares an exception.
        if (text is not (['{' or '[' or '"' or '-' or (>= '0' and <= '9'), ..] or "true" or "false" or "null"))
            return false;
        try
        {
            value = Read(text);
            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    public static string Write(DataValue value)
    {
        var bytes = new ArrayBufferWriter<byte>();

        // The stricter encoder is for JSON inside a web page.
        using (var writer = new Utf8JsonWriter(bytes, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            Write(writer, value);
        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    private static void Write(Utf8JsonWriter writer, DataValue value)
    {
        switch (value.Kind)
        {
            case DataKind.Null:
                writer.WriteNullValue();
                break;
            case DataKind.Boolean or DataKind.Number:
                writer.WriteRawValue(value.ToString());
                break;
            case DataKind.Date:
                writer.WriteStringValue(value.Date);
                break;
            case DataKind.List:
                writer.WriteStartArray();
                foreach (DataValue item in value.Items)
                    Write(writer, item);
                writer.WriteEndArray();
                break;
            case DataKind.Record:
                writer.WriteStartObject();
                foreach ((string name, DataValue member) in value.Members)
                {
                    writer.WritePropertyName(name);
                    Write(writer, member);
                }
                writer.WriteEndObject();
                break;
            default:
                writer.WriteStringValue(value.ToString());
                break;
        }
    }

    private static DataValue ReadValue(ref Utf8JsonReader reader) =>
        reader.TokenType switch
        {
            JsonTokenType.StartArray or JsonTokenType.StartObject when reader.CurrentDepth >= MaxDepth =>
                throw new InvalidDataException($"The JSON nests more than {MaxDepth} deep. Ask for less of it."),
            JsonTokenType.StartArray => ReadList(ref reader),
            JsonTokenType.StartObject => ReadRecord(ref reader),
            JsonTokenType.String => ReadText(ref reader),
            JsonTokenType.Number when reader.TryGetDouble(out double number) => NumberOf(number, reader.ValueSpan),
            JsonTokenType.True => true,
            JsonTokenType.False => false,
            _ => default(DataValue),
        };

    private static DataValue NumberOf(double number, ReadOnlySpan<byte> written) =>
        Math.Abs(number) >= LeastWithSixteenDigits && double.IsFinite(number) && !written.ContainsAny(".eE"u8)
            ? DataValue.Exactly(number, Encoding.ASCII.GetString(written))
            : number;

    private static DataValue ReadList(ref Utf8JsonReader reader)
    {
        List<DataValue> items = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            items.Add(ReadValue(ref reader));
        return DataValue.List(items);
    }

    private static DataValue ReadRecord(ref Utf8JsonReader reader)
    {
        List<(string, DataValue)> members = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            string name = ReadText(ref reader);
            reader.Read();
            members.Add((name, ReadValue(ref reader)));
        }
        return DataValue.Record(members);
    }

    private static string ReadText(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString()!;
        }
        catch (InvalidOperationException)
        {
            // Half of a surrogate pair, as from a service that cuts titles short. The rest of the reply is good.
            return Encoding.UTF8.GetString(reader.ValueSpan);
        }
    }
}
