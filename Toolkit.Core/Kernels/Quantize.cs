using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>Gray to panel level, against a threshold from a <see cref="ThresholdMap"/>.</summary>
internal static class Quantize
{
    /// <summary>1 when gray &gt; threshold, without a branch: noise would defeat the predictor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int To2(int gray, int threshold) => (threshold - gray) >>> 31;

    /// <summary>gray / 17, plus 1 when gray % 17 &gt; threshold. Multiplying by 241 / 4096 divides exactly in this range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int To16(int gray, int threshold) => (gray + 16 - threshold) * 241 >> 12;

    /// <summary>The same in byte lanes. With h the high nibble, gray - 17h is the low nibble minus h, so the level is within 1 of h.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TVector To16<TSimd, TVector>(TVector gray, TVector threshold) where TSimd : ISimd<TVector> where TVector : struct
    {
        TVector high = TSimd.HighNibbles(gray);
        TVector excess = TSimd.Subtract(TSimd.Subtract(TSimd.And(gray, TSimd.Create(15)), high), threshold);
        TVector level = TSimd.AddWhereGreater(high, TSimd.Create(1), excess, default);
        return TSimd.AddWhereGreater(level, TSimd.Create(255), TSimd.Create(256 - 16), excess);
    }
}
