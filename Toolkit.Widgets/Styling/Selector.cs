namespace Toolkit.Widgets;

/// <summary>
/// The widgets that a theme's rule is for, like a CSS selector. Every part that is set must hold, so a new one matches
/// any widget. Add parts with <c>with</c>: <c>Selector.Of&lt;Label&gt;() with { Inside = Selector.Class("alarm") }</c>.
/// </summary>
public sealed record Selector
{
    /// <summary>The widget's type, or a base of it.</summary>
    public Type? Type
    {
        get;
        init =>
            field =
                value?.IsAssignableTo(typeof(Widget)) != false
                    ? value
                    : throw new ArgumentException($"{value.Name} is not a widget. Select a type that derives from Widget.", nameof(value));
    }

    /// <summary>Style classes that it must all have, with spaces between.</summary>
    public string Classes
    {
        get;
        init => field = value ?? "";
    } = "";

    /// <summary>Its <see cref="Widget.Name"/>.</summary>
    public string? Name { get; init; }

    /// <summary>States that it must all be in.</summary>
    public WidgetStates States { get; init; }

    /// <summary>What any one of its ancestors must match.</summary>
    public Selector? Inside { get; init; }

    /// <summary>What its parent must match.</summary>
    public Selector? ChildOf { get; init; }

    /// <summary>Widgets of a type.</summary>
    public static Selector Of<T>()
        where T : Widget => new() { Type = typeof(T) };

    /// <summary>Widgets that have all of these classes, with spaces between.</summary>
    public static Selector Class(string classes) => new() { Classes = classes };

    /// <summary>Widgets with a name.</summary>
    public static Selector Named(string name) => new() { Name = name };
}
