using System.Numerics;
using System.Runtime.InteropServices;

namespace Toolkit.Core;

/// <summary>Counts the bytes in which two runs differ. Once the count reaches the limit it may stop, at any value from the limit up.</summary>
internal ref struct CountKernel(ReadOnlySpan<byte> x, ReadOnlySpan<byte> y, int limit) : IKernel
{
    private readonly ReadOnlySpan<byte> _x = x;
    private readonly ReadOnlySpan<byte> _y = y[..x.Length];

    public readonly int Length => _x.Length;

    public int Result { get; private set; }

    public static int Run(ReadOnlySpan<byte> x, ReadOnlySpan<byte> y, int limit = int.MaxValue)
    {
        var kernel = new CountKernel(x, y, limit);
        Simd.Run(ref kernel);
        return kernel.Result;
    }

    public void Vector<TSimd, TVector>()
        where TSimd : ISimd<TVector>
        where TVector : struct
    {
        ref byte x = ref MemoryMarshal.GetReference(_x),
            y = ref MemoryMarshal.GetReference(_y);
        int count = 0,
            stop = limit;
        nint i = 0,
            last = Length - TSimd.Count;
        for (; i < last && count < stop; i += TSimd.Count)
            count += BitOperations.PopCount(TSimd.Differences(TSimd.Load(in x, i), TSimd.Load(in y, i)));
        if (i >= last)
            count += BitOperations.PopCount(TSimd.Differences(TSimd.Load(in x, last), TSimd.Load(in y, last)) >> (int)(i - last));
        Result = count;
    }

    public void Scalar()
    {
        ReadOnlySpan<uint> x = MemoryMarshal.Cast<byte, uint>(_x),
            y = MemoryMarshal.Cast<byte, uint>(_y);
        int count = 0;
        for (int i = 0; i < x.Length && count < limit; i++)
        {
            // Sets the top bit of each non-zero byte, then adds those bits up with a multiplication.
            uint difference = x[i] ^ y[i];
            uint tops = ((difference & 0x7F7F7F7F) + 0x7F7F7F7F | difference) & 0x80808080;
            count += (int)((tops >> 7) * 0x01010101 >> 24);
        }
        for (int i = x.Length * 4; i < Length; i++)
            count += _x[i] != _y[i] ? 1 : 0;
        Result = count;
    }
}
