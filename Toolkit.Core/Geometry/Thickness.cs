namespace Toolkit.Core;

/// <summary>A number of pixels on each side of a rectangle.</summary>
/// <param name="Left">Pixels on the left.</param>
/// <param name="Top">Pixels above.</param>
/// <param name="Right">Pixels on the right.</param>
/// <param name="Bottom">Pixels below.</param>
public readonly record struct Thickness(int Left, int Top, int Right, int Bottom)
{
    /// <summary>One value for left and right, and one for top and bottom.</summary>
    public Thickness(int horizontal, int vertical)
        : this(horizontal, vertical, horizontal, vertical) { }

    internal int Horizontal => Left + Right;

    internal int Vertical => Top + Bottom;

    /// <summary>The same value on all four sides.</summary>
    public static implicit operator Thickness(int all) => new(all, all, all, all);
}
