using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>Gray to panel level, with an entry from a <see cref="ThresholdMap"/>.</summary>
internal static class Quantize
{
    /// <summary>1 when gray &gt; threshold, without a branch: noise would defeat the predictor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int To2(int gray, int threshold) => (threshold - gray) >>> 31;

    /// <summary>(gray + bias) / 17. Multiplying by 241 / 4096 divides exactly in this range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int To16(int gray, int bias) => (gray + bias) * 241 >> 12;

    /// <summary>The same in byte lanes, with the level in the high nibble: for any byte s, (s - s / 16) / 16 is s / 17.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TVector To16<TSimd, TVector>(TVector gray, TVector bias)
        where TSimd : ISimd<TVector>
        where TVector : struct
    {
        TVector sum = TSimd.AddSaturate(gray, bias);
        return TSimd.Subtract(sum, TSimd.HighNibbles(sum));
    }
}
