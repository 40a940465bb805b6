using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>How text is set in a box. The default is top left, with no wrapping, and an ellipsis where text is cut.</summary>
public readonly record struct TextOptions
{
    /// <summary>Where each line sits across the box.</summary>
    public Alignment Horizontal { get; init; }

    /// <summary>Where the lines sit down the box.</summary>
    public Alignment Vertical { get; init; }

    /// <summary>Whether long lines wrap.</summary>
    public bool Wrap { get; init; }

    /// <summary>Whether text that does not fit is simply cut at the edge, with no ellipsis. A number is never cut.</summary>
    public bool Clip { get; init; }

    /// <summary>Whether text that does not fit is set in the largest smaller font in which it does.</summary>
    public bool Shrink { get; init; }

    /// <summary>Whether the box is on a right-to-left screen, where <see cref="Alignment.Start"/> is its right edge.</summary>
    public bool RightToLeft { get; init; }
}
