using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>Dithers to 2 levels and packs 8 rows into each byte, with the top row in bit 0.</summary>
internal readonly ref struct PageKernel(in PackJob job) : IKernel
{
    private readonly PackJob _job = job;

    public int Length => _job.Length;

    public void Vector<TSimd, TVector>()
        where TSimd : ISimd<TVector>
        where TVector : struct
    {
        nint stride = _job.SourceStride,
            last = Length - TSimd.Count,
            phase = _job.X;
        for (int page = 0, pages = _job.Rows; page < pages; page++)
        {
            ref byte source = ref _job.Source(page * 8),
                destination = ref _job.Destination(page),
                thresholds = ref _job.Thresholds(page * 8);
            for (nint x = 0; ; x = Math.Min(x + TSimd.Count, last))
            {
                ref byte gray = ref Unsafe.Add(ref source, x),
                    threshold = ref Unsafe.Add(ref thresholds, (phase + x) & (ThresholdMap.Period - 1));
                TVector bits = AddRow<TSimd, TVector>(default, ref gray, stride, ref threshold, 0);
                bits = AddRow<TSimd, TVector>(bits, ref gray, stride, ref threshold, 1);
                bits = AddRow<TSimd, TVector>(bits, ref gray, stride, ref threshold, 2);
                bits = AddRow<TSimd, TVector>(bits, ref gray, stride, ref threshold, 3);
                bits = AddRow<TSimd, TVector>(bits, ref gray, stride, ref threshold, 4);
                bits = AddRow<TSimd, TVector>(bits, ref gray, stride, ref threshold, 5);
                bits = AddRow<TSimd, TVector>(bits, ref gray, stride, ref threshold, 6);
                bits = AddRow<TSimd, TVector>(bits, ref gray, stride, ref threshold, 7);
                TSimd.Store(bits, ref destination, x);
                if (x == last)
                    break;
            }
        }
    }

    public void Scalar()
    {
        nint stride = _job.SourceStride,
            length = Length,
            phase = _job.X;
        for (int page = 0; page < _job.Rows; page++)
        {
            ref byte source = ref _job.Source(page * 8),
                destination = ref _job.Destination(page),
                thresholds = ref _job.Thresholds(page * 8);
            for (nint x = 0; x < length; x++)
            {
                ref byte gray = ref Unsafe.Add(ref source, x),
                    threshold = ref Unsafe.Add(ref thresholds, (phase + x) & (ThresholdMap.Period - 1));
                Unsafe.Add(ref destination, x) = (byte)(
                    Bit(ref gray, stride, ref threshold, 0)
                    | Bit(ref gray, stride, ref threshold, 1)
                    | Bit(ref gray, stride, ref threshold, 2)
                    | Bit(ref gray, stride, ref threshold, 3)
                    | Bit(ref gray, stride, ref threshold, 4)
                    | Bit(ref gray, stride, ref threshold, 5)
                    | Bit(ref gray, stride, ref threshold, 6)
                    | Bit(ref gray, stride, ref threshold, 7)
                );
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector AddRow<TSimd, TVector>(TVector bits, ref byte gray, nint stride, ref byte threshold, int row)
        where TSimd : ISimd<TVector>
        where TVector : struct =>
        TSimd.AddWhereAbove(
            bits,
            TSimd.Create((byte)(1 << row)),
            TSimd.Load(in gray, row * stride),
            TSimd.Load(in threshold, row * ThresholdMap.Stride)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Bit(ref byte gray, nint stride, ref byte threshold, int row) =>
        Quantize.To2(Unsafe.Add(ref gray, row * stride), Unsafe.Add(ref threshold, row * ThresholdMap.Stride)) << row;
}
