namespace Toolkit.Widgets;

/// <summary>A pair of opposite keys, for <see cref="InputState.GetAxis"/>.</summary>
public enum Axis
{
    /// <summary>Right is 1, and Left is -1.</summary>
    Horizontal,

    /// <summary>Up is 1, and Down is -1, as in Unity.</summary>
    Vertical,
}
