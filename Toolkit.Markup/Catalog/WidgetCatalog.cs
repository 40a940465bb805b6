using System.Collections.Concurrent;

namespace Toolkit.Markup;

/// <summary>The widgets that screen files can use. This one description feeds the loader, the schema and the reference.</summary>
public sealed class WidgetCatalog
{
    private readonly Dictionary<string, WidgetType> _byKey = [];
    private readonly ConcurrentDictionary<WidgetType, WidgetProperty[]> _properties = [];

    private WidgetCatalog(IEnumerable<WidgetType> types)
    {
        foreach (WidgetType type in types)
            _byKey[Spelling.Key(type.Name)] = type;
    }

    /// <summary>The built-in widgets.</summary>
    public static WidgetCatalog Default { get; } =
        new([.. LayoutWidgets.All, .. DisplayWidgets.All, .. ChartWidgets.All, .. ControlWidgets.All]);

    internal IReadOnlyCollection<WidgetType> Types => _byKey.Values;

    /// <summary>The types that have an element.</summary>
    internal IEnumerable<WidgetType> Elements => Types.Where(type => type.Create is not null);

    /// <summary>A copy with one more widget. It replaces any that has its name, so a later release cannot take the name away.</summary>
    public WidgetCatalog With(WidgetType type)
    {
        ArgumentNullException.ThrowIfNull(type);
        return new WidgetCatalog([.. Types, type]);
    }

    /// <summary>An XML schema (XSD) of screen files, from which editors complete names and show their summaries.</summary>
    public string ToSchema() => new SchemaWriter(this).Write();

    /// <summary>A reference to the elements, attributes, style properties and functions, in Markdown.</summary>
    internal string ToReference() => new ReferenceWriter(this).Write();

    internal WidgetType? Find(string name) => _byKey.GetValueOrDefault(Spelling.Key(name));

    /// <summary>The described types that it derives from, the most general first.</summary>
    internal IEnumerable<WidgetType> BasesOf(WidgetType type) =>
        Types.Where(other => type.Type.IsSubclassOf(other.Type)).OrderBy(other => Generation(other.Type));

    /// <summary>All that it has, in the order in which they are set: a value comes after the range or options that hold it.</summary>
    internal IReadOnlyList<WidgetProperty> PropertiesOf(WidgetType type) =>
        _properties.GetOrAdd(type, _ =>
            [
                .. BasesOf(type)
                    .Append(type)
                    .SelectMany(each => each.Properties)
                    .Reverse()
                    .DistinctBy(property => property.Key)
                    .Reverse()
                    .OrderBy(property => property.Role == PropertyRole.Plain ? 0 : 1),
            ]
        );

    internal Action<Widget, Action<DataValue>>? TriggerOf(WidgetType type) =>
        type.Trigger ?? BasesOf(type).LastOrDefault(each => each.Trigger is not null)?.Trigger;

    /// <summary>Every attribute that its element takes.</summary>
    internal IEnumerable<AttributeInfo> AttributesOf(WidgetType type)
    {
        IReadOnlyList<WidgetProperty> properties = PropertiesOf(type);
        IEnumerable<AttributeInfo> all = properties.Select(property => property.Info);
        if (properties.Any(property => property.Role == PropertyRole.Rows))
            all = all.Concat(Vocabulary.RowAttributes);
        return (TriggerOf(type) is null ? all : all.Concat(Vocabulary.ActionAttributes)).DistinctBy(attribute =>
            attribute.Name
        );
    }

    private static int Generation(Type type) => type.BaseType is { } parent ? Generation(parent) + 1 : 0;
}
