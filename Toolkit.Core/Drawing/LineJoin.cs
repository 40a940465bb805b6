namespace Toolkit.Core;

/// <summary>How a wide polyline turns its corners, and ends.</summary>
public enum LineJoin
{
    /// <summary>Round corners and round ends.</summary>
    Round,

    /// <summary>Pointed corners and square ends. A point that would reach further than two widths is cut off, as by <see cref="Bevel"/>.</summary>
    Miter,

    /// <summary>Corners that are cut off straight, and square ends.</summary>
    Bevel,
}
