using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Toolkit.Core;

/// <summary>
/// A repeating tile of thresholds. For 2 levels a pixel is lit when its gray exceeds the threshold (0-254).
/// For 16 the entry is a bias (0-16), added before dividing by 17. So grays that the panel has pass through untouched.
/// </summary>
internal sealed class ThresholdMap
{
    public const int Period = 64;

    /// <summary>Rows are stored twice over and 8 rows repeat below, so a vector or a page can start at any phase.</summary>
    public const int Stride = 2 * Period;

    private const int Length = Stride * (Period + 8);

    private static readonly ThresholdMap?[] Maps = new ThresholdMap?[6];

    private readonly byte[] _thresholds = GC.AllocateArray<byte>(Length + 64, pinned: true);

    /// <summary>Where the first cache line starts, so that an unshifted vector load touches only one.</summary>
    private readonly int _origin;

    private ThresholdMap(Dither dither, bool gray)
    {
        const int Cells = Period * Period;
        int[]? noise = dither == Dither.BlueNoise ? BlueNoise.Rank(Period) : null;
        _origin = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(_thresholds, 0) & 63);
        for (int i = 0; i < Length; i++)
        {
            int x = i % Period,
                y = i / Stride % Period;
            int rank = noise?[y * Period + x] ?? (dither == Dither.Bayer ? Bayer(x, y) * 64 + 32 : Cells / 2);
            _thresholds[_origin + i] = (byte)(gray ? 16 - rank * 17 / Cells : rank * 255 / Cells);
        }
    }

    public static ThresholdMap For(Dither dither, int levels) =>
        Maps[(int)dither * 2 + (levels > 2 ? 1 : 0)] ??= new ThresholdMap(dither, levels > 2);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref byte Row(int y) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_thresholds), _origin + (y & (Period - 1)) * Stride);

    public ReadOnlySpan<byte> RowSpan(int y) => _thresholds.AsSpan(_origin + (y & (Period - 1)) * Stride, Period);

    private static int Bayer(int x, int y)
    {
        int rank = 0;
        for (int bit = 0; bit < 3; bit++)
            rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
        return rank;
    }
}
