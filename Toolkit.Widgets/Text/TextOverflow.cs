namespace Toolkit.Widgets;

/// <summary>What a label does with text that is too wide. Text that stands still never shows a number cut to another number.</summary>
public enum TextOverflow
{
    /// <summary>Ends it with an ellipsis.</summary>
    Ellipsis,

    /// <summary>Cuts it at the edge. A number that the edge would cut gives way to an ellipsis.</summary>
    Clip,

    /// <summary>Wraps it onto more lines.</summary>
    Wrap,

    /// <summary>Scrolls it sideways. Text that fits stands still, and a small edit, such as a ticking time, keeps its place.</summary>
    Marquee,

    /// <summary>Sets it in the largest smaller font that fits, and ends it with an ellipsis when none does.</summary>
    Shrink,
}
