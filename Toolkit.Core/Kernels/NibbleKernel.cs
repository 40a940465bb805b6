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
        // Each order gets a loop of its own.
        if (highFirst)
            Pack<TSimd, TVector>(_job, highFirst: true);
        else
            Pack<TSimd, TVector>(_job, highFirst: false);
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

    /// <summary>Column by column: a row is often a single vector, so the inner loop goes down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Pack<TSimd, TVector>(in PackJob job, bool highFirst)
        where TSimd : ISimd<TVector>
        where TVector : struct
    {
        const int TileMask = ThresholdMap.Period * ThresholdMap.Stride - 1;
        nint last = job.Length - TSimd.Count;
        nint sourceStride = job.SourceStride;
        nint destinationStride = job.DestinationStride;
        for (nint i = 0; ; i = Math.Min(i + TSimd.Count, last))
        {
            ref byte lowerBiases = ref Unsafe.Add(ref job.Tile, (job.X + 2 * i) & (ThresholdMap.Period - 1));
            ref byte upperBiases = ref Unsafe.Add(ref job.Tile, (job.X + 2 * i + TSimd.Count) & (ThresholdMap.Period - 1));
            ref byte source = ref Unsafe.Add(ref job.Source(0), 2 * i);
            ref byte destination = ref Unsafe.Add(ref job.Destination(0), i);
            nint tileRow = job.Y * ThresholdMap.Stride;
            for (nint from = 0, to = 0, end = job.Rows * destinationStride; to < end; from += sourceStride, to += destinationStride)
            {
                tileRow &= TileMask;
                TVector lower = Quantize.To16<TSimd, TVector>(TSimd.Load(in source, from), TSimd.Load(in lowerBiases, tileRow));
                TVector upper = Quantize.To16<TSimd, TVector>(TSimd.Load(in source, from + TSimd.Count), TSimd.Load(in upperBiases, tileRow));
                TSimd.Store(TSimd.JoinHighNibbles(lower, upper, highFirst), ref destination, to);
                tileRow += ThresholdMap.Stride;
            }
            if (i == last)
                break;
        }
    }
}
