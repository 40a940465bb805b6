namespace Toolkit.Core;

/// <summary>How a panel's brightness follows the light in the room. Between the two ends, equal ratios of light give equal steps.</summary>
public sealed record LightResponse
{
    /// <summary>The light, in lux, at and below which the panel is at <see cref="DarkBrightness"/>.</summary>
    public double DarkLux { get; init; } = 2;

    /// <summary>The light, in lux, from which the panel is fully bright. The default is a well lit room.</summary>
    public double BrightLux { get; init; } = 300;

    /// <summary>The share of the brightness that is left in the dark, above 0 and up to 1.</summary>
    public double DarkBrightness { get; init; } = 0.1;

    internal void Check()
    {
        if (!(DarkLux > 0 && BrightLux > DarkLux && double.IsFinite(BrightLux)))
            throw new ArgumentException($"DarkLux is {DarkLux} and BrightLux {BrightLux}. Make DarkLux above 0, and BrightLux above that.");
        if (DarkBrightness is not (> 0 and <= 1))
            throw new ArgumentException($"DarkBrightness is {DarkBrightness}. Use more than 0, up to 1.");
    }

    /// <summary>Where a reading lies between dark (0) and bright (1).</summary>
    internal double PositionOf(double lux) => Math.Log(Math.Clamp(lux, DarkLux, BrightLux) / DarkLux) / Math.Log(BrightLux / DarkLux);

    internal double BrightnessAt(double position) => Math.Pow(DarkBrightness, 1 - position);
}
