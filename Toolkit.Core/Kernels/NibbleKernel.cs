using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>Dithers to 16 levels and packs two neighbours into each byte.</summary>
internal readonly ref struct NibbleKernel(in PackJob job, bool highFirst) : IKernel
{
    private readonly PackJob _job = job;

    public int Length => _job.Length;

    public void Vector<TSimd, TVector>() where TSimd : ISimd<TVector> where TVector : struct
    {
        nint last = Length - TSimd.Count, phase = _job.X;
        bool order = highFirst;
        for (int row = 0, rows = _job.Rows; row < rows; row++)
        {
            ref byte source = ref _job.Source(row), destination = ref _job.Destination(row), thresholds = ref _job.Thresholds(row);
            for (nint i = 0; ; i = Math.Min(i + TSimd.Count, last))
            {
                TVector lower = Levels<TSimd, TVector>(ref source, ref thresholds, 2 * i, phase);
                TVector upper = Levels<TSimd, TVector>(ref source, ref thresholds, 2 * i + TSimd.Count, phase);
                TSimd.Store(TSimd.JoinHighNibbles(lower, upper, order), ref destination, i);
                if (i == last) break;
            }
        }
    }

    public void Scalar()
    {
        nint length = Length, phase = _job.X;
        int firstShift = highFirst ? 4 : 0;
        for (int row = 0; row < _job.Rows; row++)
        {
            ref byte source = ref _job.Source(row), destination = ref _job.Destination(row), thresholds = ref _job.Thresholds(row);
            for (nint i = 0; i < length; i++)
            {
                ref byte gray = ref Unsafe.Add(ref source, 2 * i), threshold = ref Unsafe.Add(ref thresholds, (phase + 2 * i) & (ThresholdMap.Period - 1));
                int first = Quantize.To16(gray, threshold), second = Quantize.To16(Unsafe.Add(ref gray, 1), Unsafe.Add(ref threshold, 1));
                Unsafe.Add(ref destination, i) = (byte)(first << firstShift | second << (4 - firstShift));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector Levels<TSimd, TVector>(ref byte source, ref byte thresholds, nint x, nint phase)
        where TSimd : ISimd<TVector> where TVector : struct =>
        Quantize.To16<TSimd, TVector>(TSimd.Load(in source, x), TSimd.Load(in thresholds, (phase + x) & (ThresholdMap.Period - 1)));
}
