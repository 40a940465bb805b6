namespace Toolkit.Widgets;

/// <summary>The way that children follow each other.</summary>
public enum FlexDirection
{
    /// <summary>From top to bottom.</summary>
    Column,

    /// <summary>Side by side.</summary>
    Row,
}
