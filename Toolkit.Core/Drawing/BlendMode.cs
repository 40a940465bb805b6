namespace Toolkit.Core;

/// <summary>How drawing combines with what is there.</summary>
public enum BlendMode
{
    /// <summary>Replaces it.</summary>
    Normal,

    /// <summary>Adds light, up to fully lit.</summary>
    Add,

    /// <summary>Takes light away: drawing in 255 leaves the pixel unlit.</summary>
    Erase,

    /// <summary>Swaps lit and unlit where the drawing is lit.</summary>
    Invert,
}
