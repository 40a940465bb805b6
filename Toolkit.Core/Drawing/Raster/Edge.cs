using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>A side of a polygon, from its top end to its bottom end, in 1/256 of a pixel.</summary>
/// <param name="X0">The top end's column.</param>
/// <param name="Y0">The top end's row.</param>
/// <param name="X1">The bottom end's column.</param>
/// <param name="Y1">The bottom end's row, which is greater.</param>
/// <param name="Weight">What crossing it from left to right adds to the winding: plus or minus <see cref="FullWeight"/>, or less for a fainter fill.</param>
internal readonly record struct Edge(int X0, int Y0, int X1, int Y1, int Weight)
{
    public const int Bits = 8;
    public const int Unit = 1 << Bits;
    public const int WeightBits = 12;
    public const int FullWeight = 1 << WeightBits;

    /// <summary>
    /// Pixels across for each <see cref="Unit"/>th of a row, in 32.32 fixed point.
    /// It is rounded down, so that an edge through a pixel's centre never passes it.
    /// </summary>
    public long Slope
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            long across = (long)(X1 - X0) << 32 - Bits;
            long down = Y1 - Y0;
            return (across - (across >> 63 & down - 1)) / down;
        }
    }

    /// <summary>The rows whose middles it crosses.</summary>
    public Interval CrossedRows
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Y0 + Unit / 2 - 1 >> Bits, Y1 + Unit / 2 - 1 >> Bits);
    }

    public Interval TouchedRows
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Y0 >> Bits, Y1 + Unit - 1 >> Bits);
    }

    /// <summary>The rows that it passes from top to bottom.</summary>
    public Interval SpannedRows
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Y0 + Unit - 1 >> Bits, Y1 >> Bits);
    }

    /// <summary>The column at a height, in 32.32 fixed point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long XAt(int y, long slope) => ((long)X0 << 32 - Bits) + (y - Y0) * slope;

    /// <summary>Shifted right by 32, this is the first column whose centre is not left of the edge in a row.</summary>
    public long FirstColumnAt(int row, long slope) => XAt((row << Bits) + Unit / 2, slope) + int.MaxValue;
}
