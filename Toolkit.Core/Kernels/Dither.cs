namespace Toolkit.Core;

/// <summary>How a frame's 256 grays become the panel's levels. The pattern is fixed to the picture, so it never shimmers.</summary>
public enum Dither
{
    /// <summary>Rounds each pixel to the nearest level.</summary>
    None,

    /// <summary>An 8x8 ordered pattern: regular, and best for flat areas and gradients.</summary>
    Bayer,

    /// <summary>A 64x64 blue-noise pattern: no visible grid, and best for video.</summary>
    BlueNoise,
}
