namespace Toolkit.Widgets;

/// <summary>A set of style properties for a <see cref="Theme"/> rule. One that is null is left as it was.</summary>
public sealed record Style
{
    internal static readonly Style None = new();

    /// <summary>The font, which children inherit.</summary>
    public Font? Font { get; init; }

    /// <summary>The gray of text and lines, which children inherit.</summary>
    public byte? Foreground { get; init; }

    /// <summary>The gray behind the content.</summary>
    public byte? Background { get; init; }

    /// <summary>The width of the border.</summary>
    public int? BorderWidth { get; init; }

    /// <summary>The gray of the border.</summary>
    public byte? BorderColor { get; init; }

    /// <summary>The radius of the corners.</summary>
    public int? CornerRadius { get; init; }

    /// <summary>The room between the border and the content.</summary>
    public Thickness? Padding { get; init; }

    /// <summary>The room outside the border.</summary>
    public Thickness? Margin { get; init; }
}

/// <summary>The states that a theme can style by.</summary>
[Flags]
public enum WidgetStates
{
    /// <summary>Any state.</summary>
    None = 0,

    /// <summary>It has the focus.</summary>
    Focused = 1,

    /// <summary>Input is changing its value.</summary>
    Editing = 2,

    /// <summary>It or a parent is disabled.</summary>
    Disabled = 4,

    /// <summary>Its data is out of date.</summary>
    Stale = 8,
}
