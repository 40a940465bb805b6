namespace Toolkit.Core;

/// <summary>How far the picture is turned on the glass. The values are degrees.</summary>
public enum Rotation
{
    /// <summary>Upright.</summary>
    None = 0,

    /// <summary>A quarter turn clockwise. Width and height swap.</summary>
    Clockwise90 = 90,

    /// <summary>Upside down.</summary>
    Clockwise180 = 180,

    /// <summary>A quarter turn anticlockwise. Width and height swap.</summary>
    Clockwise270 = 270,
}
