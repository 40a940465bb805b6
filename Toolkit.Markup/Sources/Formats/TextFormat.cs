using System.Text.Json;

namespace Toolkit.Markup;

/// <summary>How a source makes a value of its text.</summary>
/// <param name="Name">What the <c>format</c> attribute calls it.</param>
/// <param name="Read">Throws an <see cref="InvalidDataException"/> that quotes none of the text, which may hold a secret.</param>
internal sealed record TextFormat(string Name, Func<string, DataValue> Read)
{
    public static readonly TextFormat Auto = new("auto", DataValue.Parse);

    private static readonly TextFormat[] All =
    [
        Auto,
        new("json", ReadJson),
        new("text", text => text.Trim()),
        new("pairs", PairsText.Read),
        new("prometheus", PrometheusText.Read),
    ];

    public static AttributeInfo Info { get; } =
        new("format", "word", "How its text is read. The default, `auto`, is JSON if it parses, and otherwise text.")
        {
            Choices = [.. All.Select(format => format.Name)],
        };

    public static TextFormat Of(SourceElement element) => element.Read(Info.Name, Find, Auto);

    private static TextFormat Find(string name) =>
        Array.Find(All, format => Spelling.Same(format.Name, name.Trim()))
        ?? throw new FormatException($"{Spelling.Quote(name)} is not valid. {Spelling.Suggest(name, Info.Choices)}");

    private static DataValue ReadJson(string text)
    {
        try
        {
            return JsonData.Read(text);
        }
        catch (JsonException error)
        {
            throw new InvalidDataException($"The text is not JSON, at line {error.LineNumber + 1}. Check what writes it, or change 'format'.");
        }
    }
}
