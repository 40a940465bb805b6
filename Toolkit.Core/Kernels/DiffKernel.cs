using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Toolkit.Core;

/// <summary>Marks the bytes in which two rows of up to 128 bytes differ.</summary>
internal ref struct DiffKernel : IKernel
{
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
        ref byte x = ref MemoryMarshal.GetReference(_x),
            y = ref MemoryMarshal.GetReference(_y);
        ulong low = 0,
            high = 0;
        for (int i = 0, last = Length - TSimd.Count; i < Length; i += TSimd.Count)
        {
            int at = Math.Min(i, last);
            ulong bits = TSimd.Differences(TSimd.Load(in x, at), TSimd.Load(in y, at)) >> (i - at) << i;
            if (i < 64)
                low |= bits;
            else
                high |= bits;
        }
        Result = new ByteMask(low, high);
    }

    public void Scalar() => Result = new ByteMask(Bits(0, Math.Min(64, Length)), Bits(64, Length));

    private readonly ulong Bits(int start, int end)
    {
        ulong bits = 0;
        for (int i = start; i < end; i++)
        {
            // Most of a row is usually unchanged, so skip equal words.
            if (i % 4 == 0 && i + 4 <= end && MemoryMarshal.Read<uint>(_x[i..]) == MemoryMarshal.Read<uint>(_y[i..]))
                i += 3;
            else
                bits |= (_x[i] != _y[i] ? 1UL : 0) << i;
        }
        return bits;
    }
}
