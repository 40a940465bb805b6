namespace Toolkit.Widgets;

/// <summary>
/// The panels that a theme's rule is for, like a CSS media query. Every limit must hold, and includes its own value.
/// Sizes are the whole panel's, after rotation, so the margin for pixel shifting makes no difference.
/// </summary>
public sealed record ScreenQuery
{
    /// <summary>The least width.</summary>
    public int MinWidth { get; init; }

    /// <summary>The greatest width.</summary>
    public int MaxWidth { get; init; } = int.MaxValue;

    /// <summary>The least height.</summary>
    public int MinHeight { get; init; }

    /// <summary>The greatest height.</summary>
    public int MaxHeight { get; init; } = int.MaxValue;

    /// <summary>The least width for each pixel of height.</summary>
    public double MinAspect { get; init; }

    /// <summary>The greatest width for each pixel of height.</summary>
    public double MaxAspect { get; init; } = double.PositiveInfinity;

    /// <summary>The fewest gray levels. A 1-bit panel has 2, and a 4-bit one 16.</summary>
    public int MinLevels { get; init; }

    /// <summary>The most gray levels.</summary>
    public int MaxLevels { get; init; } = int.MaxValue;

    /// <summary>Whether a panel is within every limit.</summary>
    public bool Matches(Size size, int levels)
    {
        double aspect = (double)size.Width / size.Height;
        return Within(size.Width, MinWidth, MaxWidth)
            && Within(size.Height, MinHeight, MaxHeight)
            && Within(aspect, MinAspect, MaxAspect)
            && Within(levels, MinLevels, MaxLevels);
    }

    private static bool Within(double value, double min, double max) => value >= min && value <= max;
}
