namespace Toolkit.Markup;

/// <summary>Compiles a widget's attributes.</summary>
internal sealed class AttributeCompiler(Compilation compilation)
{
    private readonly Dictionary<WidgetType, HashSet<string>> _keys = [];

    private ErrorList Errors => compilation.Errors;

    private WidgetCatalog Catalog => compilation.Options.Widgets;

    /// <summary>Those that are written, and any text between the tags.</summary>
    public static IEnumerable<Given> AttributesOf(Element element, Names names)
    {
        IEnumerable<Attr> all = element.Attributes;
        if (element.Content is { } text && !string.IsNullOrWhiteSpace(text.Value))
        {
            FilePosition start = text.ValuePosition.After(
                text.Value.AsSpan(0, text.Value.Length - text.Value.TrimStart().Length)
            );
            string lines = string.Join('\n', text.Value.Trim().Split('\n', StringSplitOptions.TrimEntries));
            all = all.Append(new Attr("text", lines, start, start));
        }
        return all.Select(attribute => new Given(attribute, names));
    }

    /// <param name="element">The element.</param>
    /// <param name="type">Its widget.</param>
    /// <param name="names">The names in force.</param>
    /// <param name="passed">What the use of a template adds. These win, except that classes add up.</param>
    /// <param name="parameters">That template's parameters, which a wrong name may have meant.</param>
    public WidgetNode Compile(
        Element element,
        WidgetType type,
        Names names,
        IReadOnlyList<Given> passed,
        IEnumerable<string> parameters
    )
    {
        List<Given> given = [.. AttributesOf(element, names), .. passed];
        ReportUnknown(element, type, given, parameters);
        List<Assignment> assignments = [];
        foreach (WidgetProperty property in Catalog.PropertiesOf(type))
        {
            if (given.FindLastIndex(each => each.Attribute.Key == property.Key) is not (>= 0 and int found))
                continue;
            if (Assign(property, given[found].Attribute, Parse(property, given[found], given)) is { } assignment)
                assignments.Add(assignment);
            given.RemoveAll(each => each.Attribute.Key == property.Key);
        }
        var node = new WidgetNode(element.Position, type, assignments, [])
        {
            Action = Catalog.TriggerOf(type) is { } trigger
                ? new ActionCompiler(compilation, element, given).Compile(names, trigger)
                : null,
        };
        if (node.Name is { } name)
            compilation.WidgetNames.Add(name);
        return node;
    }

    private void ReportUnknown(Element element, WidgetType type, List<Given> given, IEnumerable<string> parameters)
    {
        if (!_keys.TryGetValue(type, out HashSet<string>? keys))
            _keys[type] = keys = [.. Catalog.AttributesOf(type).Select(attribute => Spelling.Key(attribute.Name))];
        foreach (Attr attribute in given.Select(each => each.Attribute).Where(attribute => !keys.Contains(attribute.Key)))
        {
            if (attribute.Position == attribute.ValuePosition)
                Errors.Add(attribute.Position, $"<{element.Name}> cannot hold text. Put it in a <Label>.");
            else
                element.ReportUnknown(
                    attribute,
                    parameters.Concat(Catalog.AttributesOf(type).Select(known => known.Name)),
                    Errors
                );
        }
    }

    private Expression Parse(WidgetProperty property, Given own, List<Given> all)
    {
        if (property.Key == "class" && all.FindAll(each => each.Attribute.Key == "class") is { Count: > 1 } classes)
            return new Joined([
                .. classes.SelectMany(each =>
                    (Expression[])[compilation.Parse(each.Attribute, each.Names), new Constant(" ")]
                ),
            ]);
        Expression value = compilation.Parse(own.Attribute, own.Names, property.Kind.IsList);
        if (
            property.Role != PropertyRole.Rows
            || all.FindLast(each => each.Attribute.Key == "cells") is not { Attribute: not null } cells
        )
            return value;
        var names = new Names(cells.Names);
        Variable item = names.AddVariable(
            all.FindLast(each => each.Attribute.Key == "as").Attribute is { } name ? Names.Declared(name, Errors) : "item"
        );
        return new RowsOf(value, new Lambda(item, compilation.Parse(cells.Attribute, names, asList: true)));
    }

    private Assignment? Assign(WidgetProperty property, Attr attribute, Expression value)
    {
        if (value.IsConstant)
            return compilation.TryConvert(attribute, value, property.Kind, out object? written)
                ? new(property, attribute, written, null)
                : null;
        if (property.Role == PropertyRole.Fixed)
            compilation.RequireConstant(attribute, value);
        return property.Role == PropertyRole.Fixed || Compilation.IsUnknown(value)
            ? null
            : new(property, attribute, null, value);
    }
}
