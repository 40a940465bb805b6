using System.Numerics;
using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>A bit for each of up to 128 bytes in a row.</summary>
internal readonly record struct ByteMask(ulong Low, ulong High)
{
    public const int Capacity = 128;

    public bool IsEmpty => (Low | High) == 0;

    public int Count => BitOperations.PopCount(Low) + BitOperations.PopCount(High);

    /// <summary>The lowest set bit, or 128 when empty.</summary>
    public int First => Low != 0 ? BitOperations.TrailingZeroCount(Low) : 64 + BitOperations.TrailingZeroCount(High);

    /// <summary>The number of unbroken runs of set bits.</summary>
    public int Runs => (this & ~ShiftUp(1)).Count;

    public static ByteMask operator |(ByteMask x, ByteMask y) => new(x.Low | y.Low, x.High | y.High);

    public static ByteMask operator &(ByteMask x, ByteMask y) => new(x.Low & y.Low, x.High & y.High);

    public static ByteMask operator ^(ByteMask x, ByteMask y) => new(x.Low ^ y.Low, x.High ^ y.High);

    public static ByteMask operator ~(ByteMask x) => new(~x.Low, ~x.High);

    /// <summary>The bits from <paramref name="start"/> up, for a start of 0 to 128.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteMask From(int start) => start < 64 ? new(~0UL << start, ~0UL) : new(0, start < 128 ? ~0UL << start : 0);

    public static ByteMask Range(int start, int end) => From(start) & ~From(end);

    /// <summary>Shifts by 1 to 63.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByteMask ShiftUp(int count) => new(Low << count, High << count | Low >> (64 - count));

    /// <summary>Shifts by 1 to 63.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByteMask ShiftDown(int count) => new(Low >> count | High << (64 - count), High >> count);

    /// <summary>Writes the number of each set bit, in order, and gives how many there are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ListBits(Span<byte> numbers)
    {
        int count = 0;
        for (ulong bits = Low; bits != 0; bits &= bits - 1)
            numbers[count++] = (byte)BitOperations.TrailingZeroCount(bits);
        for (ulong bits = High; bits != 0; bits &= bits - 1)
            numbers[count++] = (byte)(64 + BitOperations.TrailingZeroCount(bits));
        return count;
    }

    /// <summary>Removes the lowest run of set bits and gives its extent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByteMask TakeRun(out int start, out int end)
    {
        start = First;
        end = (~this & From(start)).First;
        return this & From(end);
    }
}
