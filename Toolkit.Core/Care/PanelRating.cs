namespace Toolkit.Core;

/// <summary>The operating point at which a datasheet rates a module. Figures that the sheet lacks are null.</summary>
/// <param name="Contrast">The contrast setting of that point.</param>
public sealed record PanelRating(byte Contrast)
{
    /// <summary>The luminance there, in cd/m².</summary>
    public int? Luminance { get; init; }

    /// <summary>Hours until the luminance halves, showing a pattern that lights half of the pixels.</summary>
    public int? LifeHours { get; init; }

    /// <summary>The power in milliwatts with every pixel lit, scaled in proportion where the sheet lights fewer.</summary>
    public double? FullPowerMilliwatts { get; init; }
}
