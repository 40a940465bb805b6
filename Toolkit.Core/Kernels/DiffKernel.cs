using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Toolkit.Core;

/// <summary>Marks the bytes in which two rows of up to 128 bytes differ.</summary>
internal ref struct DiffKernel : IKernel
{
    /// <summary>The bytes that one word of the result covers.</summary>
    public const int Word = 64;

    private readonly ReadOnlySpan<byte> _x;
    private readonly ReadOnlySpan<byte> _y;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DiffKernel(ReadOnlySpan<byte> x, ReadOnlySpan<byte> y)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(x.Length, ByteMask.Capacity);
        _x = x;
        _y = y[..x.Length];
    }

    public readonly int Length => _x.Length;

    public ByteMask Result { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByteMask Run(ReadOnlySpan<byte> x, ReadOnlySpan<byte> y)
    {
        var kernel = new DiffKernel(x, y);
        Simd.Run(ref kernel);
        return kernel.Result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Vector<TSimd, TVector>()
        where TSimd : ISimd<TVector>
        where TVector : struct
    {
        ref byte x = ref MemoryMarshal.GetReference(_x);
        ref byte y = ref MemoryMarshal.GetReference(_y);
        if (Length < Word)
        {
            Result = new ByteMask(ShortRow<TSimd, TVector>(ref x, ref y, Length), 0);
            return;
        }
        ulong high = Length > Word ? WordAt<TSimd, TVector>(ref x, ref y, Length - Word) >> (2 * Word - Length) : 0;
        Result = new ByteMask(WordAt<TSimd, TVector>(ref x, ref y, 0), high);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Scalar() => Result = new ByteMask(Bits(_x, _y, 0), Bits(_x, _y, Word));

    /// <summary>Unrolled by hand, since the compiler leaves the loop and its variable shifts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong WordAt<TSimd, TVector>(ref byte x, ref byte y, nint at)
        where TSimd : ISimd<TVector>
        where TVector : struct
    {
        ulong bits = At<TSimd, TVector>(ref x, ref y, at);
        if (TSimd.Count <= 32)
            bits |= At<TSimd, TVector>(ref x, ref y, at + 32) << 32;
        if (TSimd.Count <= 16)
            bits |= At<TSimd, TVector>(ref x, ref y, at + 16) << 16 | At<TSimd, TVector>(ref x, ref y, at + 48) << 48;
        return bits;
    }

    private static ulong ShortRow<TSimd, TVector>(ref byte x, ref byte y, int length)
        where TSimd : ISimd<TVector>
        where TVector : struct
    {
        int last = length - TSimd.Count;
        ulong bits = At<TSimd, TVector>(ref x, ref y, last) << last;
        for (int at = 0; at < last; at += TSimd.Count)
            bits |= At<TSimd, TVector>(ref x, ref y, at) << at;
        return bits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong At<TSimd, TVector>(ref byte x, ref byte y, nint at)
        where TSimd : ISimd<TVector>
        where TVector : struct => TSimd.Differences(TSimd.Load(in x, at), TSimd.Load(in y, at));

    private static ulong Bits(ReadOnlySpan<byte> x, ReadOnlySpan<byte> y, int start)
    {
        ulong bits = 0;
        for (int i = start, end = Math.Min(x.Length, start + Word); i < end; i++)
        {
            // Most of a row is usually unchanged, so skip equal words.
            if (i % 4 == 0 && i + 4 <= end && MemoryMarshal.Read<uint>(x[i..]) == MemoryMarshal.Read<uint>(y[i..]))
                i += 3;
            else
                bits |= (x[i] != y[i] ? 1UL : 0) << i;
        }
        return bits;
    }
}
