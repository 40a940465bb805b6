using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>Dithers to 16 levels and packs two neighbours into each byte.</summary>
internal readonly ref struct NibbleKernel(in PackJob job, bool highFirst) : IKernel
{
    private readonly PackJob _job = job;

    public int Length => _job.Length;

    public void Vector<TSimd, TVector>()
        where TSimd : ISimd<TVector>
        where TVector : struct
    {
        // Column by column: a row is often a single vector, so the inner loop goes down.
        nint last = Length - TSimd.Count,
            phase = _job.X,
            sourceStride = _job.SourceStride,
            destinationStride = _job.DestinationStride;
        ref byte tile = ref _job.Tile,
            source = ref _job.Source(0),
            destination = ref _job.Destination(0);
        bool order = highFirst;
        for (nint i = 0; ; i = Math.Min(i + TSimd.Count, last))
        {
            nint lowerPhase = (phase + 2 * i) & (ThresholdMap.Period - 1),
                upperPhase = (phase + 2 * i + TSimd.Count) & (ThresholdMap.Period - 1);
            for (nint y = _job.Y, end = y + _job.Rows, from = 2 * i, to = i; y < end; y++, from += sourceStride, to += destinationStride)
            {
                ref byte biases = ref Unsafe.Add(ref tile, (y & (ThresholdMap.Period - 1)) * ThresholdMap.Stride);
                TVector lower = Quantize.To16<TSimd, TVector>(TSimd.Load(in source, from), TSimd.Load(in biases, lowerPhase));
                TVector upper = Quantize.To16<TSimd, TVector>(TSimd.Load(in source, from + TSimd.Count), TSimd.Load(in biases, upperPhase));
                TSimd.Store(TSimd.JoinHighNibbles(lower, upper, order), ref destination, to);
            }
            if (i == last)
                break;
        }
    }

    public void Scalar()
    {
        nint length = Length,
            phase = _job.X;
        int firstShift = highFirst ? 4 : 0;
        for (int row = 0; row < _job.Rows; row++)
        {
            ref byte source = ref _job.Source(row),
                destination = ref _job.Destination(row),
                thresholds = ref _job.Thresholds(row);
            for (nint i = 0; i < length; i++)
            {
                ref byte gray = ref Unsafe.Add(ref source, 2 * i),
                    threshold = ref Unsafe.Add(ref thresholds, (phase + 2 * i) & (ThresholdMap.Period - 1));
                int first = Quantize.To16(gray, threshold),
                    second = Quantize.To16(Unsafe.Add(ref gray, 1), Unsafe.Add(ref threshold, 1));
                Unsafe.Add(ref destination, i) = (byte)(first << firstShift | second << (4 - firstShift));
            }
        }
    }
}
