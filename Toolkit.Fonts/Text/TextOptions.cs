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

    /// <summary>
    /// Whether the box is on a right-to-left screen, where <see cref="Alignment.Start"/> is its right edge,
    /// and a paragraph with any right-to-left letter reads from the right. Otherwise a paragraph's first letter decides how it reads.
    /// </summary>
    public bool RightToLeft { get; init; }

    /// <summary>The pixels between tab stops, or 0 to take a tab for a space.</summary>
    internal int TabStop { get; init; }

    /// <summary>How many of a line's spare pixels go on its left.</summary>
    internal int Lead(int spare) => RightToLeft ? spare - Horizontal.Lead(spare) : Horizontal.Lead(spare);
}
