namespace Toolkit.Widgets;

/// <summary>Where the spare room goes along a row or column in which nothing grows.</summary>
public enum Justify
{
    /// <summary>After the children.</summary>
    Start,

    /// <summary>Half before and half after.</summary>
    Center,

    /// <summary>Before the children.</summary>
    End,

    /// <summary>Between the children.</summary>
    SpaceBetween,

    /// <summary>Equally on both sides of each child.</summary>
    SpaceAround,
}
