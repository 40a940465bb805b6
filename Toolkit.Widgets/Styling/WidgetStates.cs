namespace Toolkit.Widgets;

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
