namespace Toolkit.Widgets;

/// <summary>The sides of a size that matter. Asking only for those lets a change of the other pass without a new layout.</summary>
[Flags]
public enum Dimensions
{
    /// <summary>Neither.</summary>
    None = 0,

    /// <summary>The width.</summary>
    Width = 1,

    /// <summary>The height.</summary>
    Height = 2,

    /// <summary>The width and the height.</summary>
    Both = Width | Height,
}
