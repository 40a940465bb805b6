using System.Text.Json;
using Toolkit.Markup;

namespace Oled;

/// <summary>The file and the stand-in data, which <c>run</c> and <c>check</c> share.</summary>
internal sealed class ScreenArguments
{
    private const int MostDataBytes = 4 << 20;

    private readonly Argument<string> _file = new("FILE") { Description = "The screen file." };
    private readonly Option<string> _data = PanelOptions.Text(
        "--data",
        "JSON",
        "A file whose top-level members stand in for the sources of those names."
    );

    public ScreenArguments(Command command)
    {
        command.Arguments.Add(_file);
        command.Options.Add(_data);
    }

    public string Path(ParseResult result) =>
        result.GetRequiredValue(_file) is { Length: > 0 } path
            ? path
            : throw new ArgumentException("The file's name is empty. Name a screen file.");

    public ScreenFileOptions Options(ParseResult result) =>
        new() { AllowCommands = true, Data = result.GetValue(_data) is { } path ? ReadData(path) : default };

    private static DataValue ReadData(string path)
    {
        ReadOnlySpan<byte> json = TextBytes.ToUtf8(AssetFile.Read(path, MostDataBytes));
        try
        {
            // Read as JSON first, since only that tells where a mistake is.
            for (var reader = new Utf8JsonReader(json); reader.Read();) { }
        }
        catch (JsonException error)
        {
            throw new InvalidDataException(
                $"{path}:{error.LineNumber + 1}:{error.BytePositionInLine + 1}: This is not JSON, or nests too deep. Mend it there."
            );
        }
        if (!System.Text.Unicode.Utf8.IsValid(json))
            throw new InvalidDataException($"{path} is not in UTF-8 or UTF-16. Save it as UTF-8.");
        DataValue data = DataValue.Parse(System.Text.Encoding.UTF8.GetString(json));
        return data.Kind == DataKind.Record
            ? data
            : throw new InvalidDataException(
                $"{path} is not a JSON object. Write one with a member for each source, such as {{ \"heat\": 48000 }}."
            );
    }
}
