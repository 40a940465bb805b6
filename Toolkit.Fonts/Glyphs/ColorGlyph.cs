using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>Turns a colour glyph, such as an emoji, into light. Its outline alone would make every face the same disc.</summary>
internal static class ColorGlyph
{
    /// <summary>At 1 bit, a pixel is lit when it has this share of the glyph's mean light.</summary>
    private const double LitShare = 0.7;

    /// <param name="rgba">Premultiplied sRGB pixels.</param>
    /// <param name="light">Gets a byte for each pixel.</param>
    /// <param name="smooth">False gives only 0 and 255, since a dither would drown features this small.</param>
    public static void ToLight(ReadOnlySpan<byte> rgba, Span<byte> light, bool smooth)
    {
        ReadOnlySpan<ushort> linear = Resampler.Linear;
        long totalLight = 0;
        long totalAlpha = 0;
        for (int i = 0; i < light.Length; i++)
        {
            ReadOnlySpan<byte> pixel = rgba.Slice(4 * i, 4);
            int alpha = pixel[3];
            if (alpha == 0)
                continue;
            uint luminance = Resampler.Luminance(
                linear[Straight(pixel[0], alpha)],
                linear[Straight(pixel[1], alpha)],
                linear[Straight(pixel[2], alpha)]
            );
            light[i] = (byte)((luminance * alpha + ushort.MaxValue / 2) / ushort.MaxValue);
            totalLight += light[i];
            totalAlpha += alpha;
        }
        if (smooth || totalAlpha == 0)
            return;

        // Each glyph has its own threshold, so that a red face shows as well as a yellow one.
        double threshold = LitShare * 255 * totalLight / totalAlpha;
        for (int i = 0; i < light.Length; i++)
            light[i] = rgba[4 * i + 3] >= 128 && light[i] >= threshold ? byte.MaxValue : byte.MinValue;
    }

    private static int Straight(int premultiplied, int alpha) => Math.Min(255, premultiplied * 255 / alpha);
}
