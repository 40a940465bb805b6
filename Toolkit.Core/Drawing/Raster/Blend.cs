using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Toolkit.Core;

/// <summary>The arithmetic of each <see cref="BlendMode"/>, for one pixel and, with the same results, for eight.</summary>
internal static class Blend
{
    /// <summary>x * y / 255, rounded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Scale(int x, int y) => (x * y + 128) * 257 >> 16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<ushort> Scale(Vector128<ushort> x, Vector128<ushort> y) => Over255(x * y);

    /// <summary>Takes a pixel a share of the way, from 0 to 255, to a gray.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte Mix(int pixel, int gray, int share) => (byte)(((gray - pixel) * share + pixel * 255 + 128) * 257 >> 16);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<ushort> Mix(Vector128<ushort> pixel, Vector128<ushort> gray, Vector128<ushort> share) =>
        Over255((gray - pixel) * share + ((pixel << 8) - pixel));

    /// <summary>Combines a source, whose light is already multiplied by its alpha, with a pixel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte Apply(BlendMode mode, int pixel, int light, int alpha)
    {
        int result = mode switch
        {
            BlendMode.Normal => light + Scale(pixel, 255 - alpha),
            BlendMode.Add => pixel + light,
            BlendMode.Erase => Scale(pixel, 255 - light),
            _ => Scale(pixel, 255 - light) + Scale(255 - pixel, light),
        };
        return (byte)Math.Min(255, result);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<ushort> Apply(BlendMode mode, Vector128<ushort> pixel, Vector128<ushort> light, Vector128<ushort> alpha)
    {
        var full = Vector128.Create((ushort)255);
        Vector128<ushort> result = mode switch
        {
            BlendMode.Normal => light + Scale(pixel, full - alpha),
            BlendMode.Add => pixel + light,
            BlendMode.Erase => Scale(pixel, full - light),
            _ => Scale(pixel, full - light) + Scale(full - pixel, light),
        };

        // Signed, because SSE2 has no unsigned minimum of words.
        return Vector128.Min(result.AsInt16(), full.AsInt16()).AsUInt16();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Over255(Vector128<ushort> product)
    {
        product += Vector128.Create((ushort)128);
        return Sse2.IsSupported ? Sse2.MultiplyHigh(product, Vector128.Create((ushort)257)) : (product + (product >>> 8)) >>> 8;
    }
}
