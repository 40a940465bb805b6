using System.Runtime.CompilerServices;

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

internal static class Blend
{
    /// <summary>x * y / 255, rounded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Scale(int x, int y)
    {
        int product = x * y + 128;
        return (product + (product >> 8)) >> 8;
    }

    /// <summary>Combines a source, whose light is already multiplied by its alpha, with a pixel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte Apply(BlendMode mode, int pixel, int light, int alpha) =>
        (byte)
            Math.Min(
                255,
                mode switch
                {
                    BlendMode.Normal => light + Scale(pixel, 255 - alpha),
                    BlendMode.Add => pixel + light,
                    BlendMode.Erase => Scale(pixel, 255 - light),
                    _ => Scale(pixel, 255 - light) + Scale(255 - pixel, light),
                }
            );
}
