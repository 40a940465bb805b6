namespace Toolkit.Core;

/// <summary>How a display shows a picture, apart from its pixels. The default shows it as drawn.</summary>
public readonly record struct Presentation
{
    internal const int MaxShift = 8;

    // Stored as the share taken away, so that default(Presentation) is fully bright.
    private readonly double _darkening;

    /// <summary>Moves the picture by up to 8 pixels each way. What it uncovers is unlit.</summary>
    public Point Shift { get; init; }

    /// <summary>Moves the picture up by this many rows; those that leave the top come in at the bottom.</summary>
    public int Roll { get; init; }

    /// <summary>The share of the display's configured contrast, from 0 to 1.</summary>
    public double Brightness
    {
        get => 1 - _darkening;
        init => _darkening = double.IsNaN(value) ? 0 : 1 - Math.Clamp(value, 0, 1);
    }

    /// <summary>Whether the display drops to its standby contrast.</summary>
    public bool Dimmed { get; init; }

    /// <summary>Whether lit and unlit are swapped.</summary>
    public bool Inverted { get; init; }

    /// <summary>Whether the panel is off.</summary>
    public bool Asleep { get; init; }
}
