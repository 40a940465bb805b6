using System.Text;

namespace Toolkit.Markup;

/// <summary>Writes the manual's reference to screen files.</summary>
internal sealed class ReferenceWriter(WidgetCatalog catalog)
{
    private const int MostChoicesInTable = 6;

    private readonly StringBuilder _text = new();

    /// <summary>Several elements may hold the same child.</summary>
    private readonly HashSet<ElementInfo> _written = [];

    public string Write()
    {
        Line("# Screen file reference");
        Paragraph(
            "`oled schema --markdown` makes this page. [Screen files](screen-files.md) explains the format and how values are spelled."
        );
        WriteWidgets();
        Paragraph("## Actions");
        WriteAttributes(Vocabulary.ActionAttributes);
        Paragraph("## Other elements");
        foreach (
            ElementInfo element in Vocabulary
                .Structure.Prepend(Vocabulary.Screen)
                .Append(Vocabulary.Env)
                .Concat(Vocabulary.Declarations)
        )
            WriteElement(element);
        WriteTable(
            "## Functions",
            "| Function | Gives |",
            Functions.All.Select(each => $"| `{each.Name}({each.Parameters})` | {each.Summary} |")
        );
        WriteTable(
            "## Style properties",
            "| Property | Also spelled | Takes |",
            StyleProperty.All.Select(each =>
                $"| `{each.Name}` | {(each.CssName is null ? "" : $"`{each.CssName}`")} | {Takes(each.Kind.Name, each.Kind.Choices)} |"
            )
        );
        Paragraph("## Built-in fonts and icons");
        Paragraph($"Fonts: {Codes(BuiltInAssets.FontNames)}, and `numerals` with a height, as in `numerals 24`.");
        Paragraph($"Icons: {Codes(BuiltInAssets.IconNames)}. Add `-large` for 16x16.");
        return _text.ToString();
    }

    private static string Codes(IEnumerable<string> words) => string.Join(", ", words.Select(word => $"`{word}`"));

    private static string Takes(string kind, IReadOnlyList<string> choices) =>
        kind == "word" && choices.Count <= MostChoicesInTable ? Codes(choices) : kind;

    private void WriteWidgets()
    {
        Paragraph("## Widgets");
        Paragraph(
            "Each also has the attributes of `Widget`. A name without brackets has no element, but a style sheet can select it."
        );
        foreach (WidgetType type in catalog.Types.Where(type => !type.Type.IsGenericType))
        {
            // The generic bases have no name in C#, so their attributes are listed with each control.
            WidgetType[] bases =
            [
                .. catalog.BasesOf(type).Where(each => !each.Type.IsGenericType && each.Properties.Count > 0),
            ];
            HashSet<WidgetProperty> inherited = [.. bases.SelectMany(catalog.PropertiesOf)];
            List<AttributeInfo> own = [.. catalog.PropertiesOf(type).Except(inherited).Select(property => property.Info)];
            if (type.Properties.Any(property => property.Role == PropertyRole.Rows))
                own.AddRange(Vocabulary.RowAttributes);

            Paragraph(type.Create is null ? $"### {type.Name}" : $"### `<{type.Name}>`");
            string also = string.Join(
                " and ",
                bases
                    .Where(each => each.Type != typeof(Widget))
                    .Select(each => $"[{each.Name}](#{each.Name.ToLowerInvariant()})")
            );
            string acts = catalog.TriggerOf(type) is null ? "" : " It takes [actions](#actions).";
            Paragraph($"{type.Summary}{(also == "" ? "" : $" It has the attributes of {also}.")}{acts}");
            WriteAttributes(own);
        }
    }

    private void WriteElement(ElementInfo element)
    {
        Paragraph($"### `<{element.Name}>`");
        Paragraph(element.Summary);
        WriteAttributes(element.Attributes);
        foreach (ElementInfo child in element.Children.Where(_written.Add))
            WriteElement(child);
    }

    private void WriteAttributes(IReadOnlyList<AttributeInfo> attributes)
    {
        if (attributes.Count == 0)
            return;
        IEnumerable<string> rows = attributes.Select(each =>
            $"| `{each.Name}` | {Takes(each.Kind, each.Choices)} | {each.Summary}{(each.IsRequired ? " Required." : "")} |"
        );
        WriteTable(null, "| Attribute | Takes | Meaning |", rows);
    }

    private void WriteTable(string? heading, string header, IEnumerable<string> rows)
    {
        if (heading is not null)
            Paragraph(heading);
        Paragraph(header);
        Line($"{string.Concat(Enumerable.Repeat("|---", header.Count('|') - 1))}|");
        foreach (string row in rows)
            Line(row);
    }

    private void Paragraph(string text) => Line($"\n{text}");

    private void Line(string text) => _text.Append(text).Append('\n');
}
