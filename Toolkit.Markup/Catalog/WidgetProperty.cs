namespace Toolkit.Markup;

/// <summary>How a property takes its value.</summary>
internal enum PropertyRole
{
    /// <summary>It is set whenever its value changes.</summary>
    Plain,

    /// <summary>The same, but after the rest, since it points into them.</summary>
    Late,

    /// <summary>It is needed to create the widget, so it cannot follow data.</summary>
    Fixed,

    /// <summary>It takes every reading, even one like the last.</summary>
    Sample,

    /// <summary>It is a list, of which <c>cells</c> can make a row of each item.</summary>
    Rows,

    /// <summary>It is a control's value, which input changes too.</summary>
    Edited,
}

/// <summary>An attribute of a widget.</summary>
internal sealed record WidgetProperty(
    string Name,
    string Summary,
    ValueKind Kind,
    PropertyRole Role,
    Action<Widget, object?> Set
)
{
    public string Key { get; } = Spelling.Key(Name);

    public ControlValue? Control { get; init; }

    public AttributeInfo Info => new(Name, Kind.Name, Summary) { Choices = Kind.Choices };
}

/// <summary>How a control's value goes to and from data.</summary>
/// <param name="Read">Gives the value. A choice gives its option's text in place of its index when the second argument is text.</param>
/// <param name="Show">Sets the value, and raises no event.</param>
/// <param name="Bind">Keeps it the same as a source, both ways, or with true only once an edit is confirmed.</param>
internal sealed record ControlValue(
    Func<Widget, DataValue, DataValue> Read,
    Action<Widget, DataValue> Show,
    Action<Widget, Observable<DataValue>, bool> Bind
);

/// <summary>The values of a widget's <see cref="PropertyRole.Fixed"/> properties.</summary>
internal sealed class FixedValues : Dictionary<string, object?>
{
    public T Get<T>(string name, T fallback) => TryGetValue(name, out object? value) && value is T given ? given : fallback;
}
