namespace Toolkit.Markup;

/// <summary>Describes a widget to screen files. Make one with <see cref="WidgetType{T}"/>.</summary>
public abstract class WidgetType
{
    private protected WidgetType(string name, string summary, Type type)
    {
        Name = name;
        Summary = summary;
        Type = type;
    }

    /// <summary>The name of its element, and of its selector in style sheets.</summary>
    internal string Name { get; }

    /// <summary>A sentence for the schema and the reference.</summary>
    internal string Summary { get; }

    internal Type Type { get; }

    /// <summary>Its own, in the order in which they are set. It also has those of the types that it derives from.</summary>
    internal IReadOnlyList<WidgetProperty> Properties { get; private protected set; } = [];

    /// <summary>Null for a type that has no element, and is there for its properties and for selectors.</summary>
    internal Func<FixedValues, Widget>? Create { get; private protected set; }

    /// <summary>Calls an action whenever input presses it or confirms its value.</summary>
    internal Action<Widget, Action<DataValue>>? Trigger { get; private protected set; }

    internal bool HoldsWidgets => Type.IsAssignableTo(typeof(Container)) || Type == typeof(ScreenStack);
}

/// <summary>
/// Describes a widget of type <typeparamref name="T"/>. It has the attributes of the described types that it derives
/// from, holds children if it is a <see cref="Container"/>, and takes actions if it is a <see cref="Button"/>.
/// </summary>
public sealed class WidgetType<T> : WidgetType
    where T : Widget
{
    /// <summary>Describes a widget that has no attributes of its own yet.</summary>
    /// <param name="name">The name of its element.</param>
    /// <param name="summary">A sentence for the schema and the reference.</param>
    /// <param name="create">Makes one. Loading also calls it, on any thread, to try the file out.</param>
    public WidgetType(string name, string summary, Func<T> create)
        : this(name, summary)
    {
        ArgumentNullException.ThrowIfNull(create);
        Create = _ => create();
    }

    internal WidgetType(string name, string summary, Func<FixedValues, T>? create = null)
        : base(Checked(name), summary, typeof(T)) => Create = create;

    /// <summary>A copy with one more attribute, which can be written or bound.</summary>
    /// <typeparam name="TValue">
    /// bool, int, long, float, double, byte (a gray), string, an enum, TimeSpan, TimeOnly, DateOnly, Thickness or Point,
    /// any of which may be nullable; Font, Sprite or <see cref="DataValue"/>; or an IReadOnlyList of string or double.
    /// </typeparam>
    /// <param name="name">The attribute's name.</param>
    /// <param name="summary">A sentence for the schema and the reference.</param>
    /// <param name="set">Sets it. The message of an <see cref="ArgumentException"/> is reported at the attribute.</param>
    public WidgetType<T> Property<TValue>(string name, string summary, Action<T, TValue> set)
    {
        ArgumentNullException.ThrowIfNull(set);
        return Property(Spelling.Hyphenated(Checked(name)), summary, set, PropertyRole.Plain);
    }

    internal WidgetType<T> Property<TValue>(
        string name,
        string summary,
        Action<T, TValue> set,
        PropertyRole role,
        ValueKind? kind = null
    ) =>
        With(
            new WidgetProperty(name, summary, kind ?? ValueKind.Of<TValue>(), role, (widget, value) =>
                set((T)widget, (TValue)value!)
            )
        );

    internal WidgetType<T> Fixed<TValue>(string name, string summary) =>
        Property<TValue>(name, summary, (_, _) => { }, PropertyRole.Fixed);

    internal WidgetType<T> Format(string summary, ValueKind kind, Action<T, string> set) =>
        Property("format", summary, set, PropertyRole.Plain, kind);

    internal WidgetType<T> Value(string summary, ValueKind kind, ControlValue control)
    {
        // A written value is converted only to check it, since a control is shown data.
        ValueKind asData = kind with { Convert = (value, written) => ValueKind.ToData(kind.Convert(value, written)) };
        return With(
            new WidgetProperty("value", summary, asData, PropertyRole.Edited, (widget, value) =>
                control.Show(widget, (DataValue)value!)
            )
            {
                Control = control,
            }
        );
    }

    internal WidgetType<T> TriggeredBy(Action<T, Action<DataValue>> subscribe)
    {
        var copy = (WidgetType<T>)MemberwiseClone();
        copy.Trigger = (widget, act) => subscribe((T)widget, act);
        return copy;
    }

    private static string Checked(string name) =>
        name is [char first, ..] && char.IsLetter(first) && name.All(c => char.IsLetterOrDigit(c) || c is '-' or '_')
            ? name
            : throw new ArgumentException(
                $"'{name}' cannot be a name in a screen file. Use letters, digits and hyphens.",
                nameof(name)
            );

    private WidgetType<T> With(WidgetProperty property)
    {
        var copy = (WidgetType<T>)MemberwiseClone();
        copy.Properties = [.. Properties, property];
        return copy;
    }
}
