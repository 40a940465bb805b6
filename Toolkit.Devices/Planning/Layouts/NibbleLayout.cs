using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>Rows of nibbles, written through windows. The start line moves whole rows of bytes.</summary>
internal sealed class NibbleLayout : RamLayout
{
    public NibbleLayout(Chip chip, Size glass, Point offset)
        : base(chip, new Rect(offset.X / 2, 0, glass.Width / 2, chip.Rows), offset.Y) =>
        RequireFit(chip, glass, offset, step: 2 * chip.ColumnBytes, widest: 2 * ByteMask.Capacity);

    public override (Stepping First, Stepping? Second) Steppings => (Stepping.Window, null);

    public override void SetStepping(Script script, Stepping stepping)
    {
        // Windows are all that these chips have.
    }

    public override void Place(PackedFrame frame, RowSet frameRows, int start, byte[] shown, byte[] wanted, RowSet ramRows)
    {
        foreach ((int first, int end) in frameRows.Ranges)
        {
            int line = Wrap(Top(start) + first);
            int beforeWrap = Math.Min(end - first, Lines - line);
            Copy(first, line, beforeWrap);
            Copy(first + beforeWrap, 0, end - first - beforeWrap);
        }

        void Copy(int row, int line, int count)
        {
            frame.Bytes.AsSpan(row * frame.Stride, count * frame.Stride).CopyTo(wanted.AsSpan(line * frame.Stride));
            ramRows.Add(line, line + count);
        }
    }

    public override int Mismatch(PackedFrame frame, int start, byte[] shown, int limit)
    {
        int beforeWrap = Math.Min(frame.Rows, Lines - Top(start)) * frame.Stride;
        int count = CountKernel.Run(frame.Bytes.AsSpan(0, beforeWrap), shown.AsSpan(Top(start) * frame.Stride), limit);
        return count >= limit ? count : count + CountKernel.Run(frame.Bytes.AsSpan(beforeWrap), shown, limit - count);
    }

    public override int Detail(PackedFrame frame) => CountKernel.Run(frame.Bytes.AsSpan(frame.Stride), frame.Bytes);

    // Pairs of bytes. Each pair of lanes is a row lower than the last, so that no row of the frame goes unseen between two probes.
    public override void Sample(PackedFrame frame, byte[] shown, ByteMask dirtyColumns, ScrollSample sample)
    {
        const int Pairs = ScrollSample.Lanes / 2;
        Span<int> columns = stackalloc int[Pairs];
        Spread(dirtyColumns, columns);
        int width = Area.Width;
        int step = (frame.Rows + ScrollSample.MaxProbes - 1) / ScrollSample.MaxProbes;
        Span<ushort> probes = MemoryMarshal.Cast<Vector128<byte>, ushort>(sample.Probes(width < 2 ? 0 : frame.Rows / step, step));
        Span<ushort> lines = MemoryMarshal.Cast<Vector128<byte>, ushort>(sample.Shown);
        for (int pair = 0; pair < Pairs && width >= 2; pair++)
        {
            int column = Math.Min(columns[pair], width - 2);
            int lower = pair % step;
            Gather(frame.Bytes, lower * width + column, step * width, probes[pair..]);
            Gather(shown, lower * width + column, width, lines[pair..^(Pairs * lower)]);
            if (lower > 0)
                Gather(shown, column, width, lines[^(Pairs * lower - pair)..]);
        }

        static void Gather(byte[] image, nint at, nint stride, Span<ushort> lane)
        {
            ref byte first = ref MemoryMarshal.GetArrayDataReference(image);
            for (int i = 0; i < lane.Length; i += Pairs, at += stride)
                lane[i] = Unsafe.ReadUnaligned<ushort>(ref Unsafe.Add(ref first, at));
        }
    }
}
