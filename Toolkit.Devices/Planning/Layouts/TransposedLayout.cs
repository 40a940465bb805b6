using System.Runtime.InteropServices;
using Toolkit.Core;
using Toolkit.Devices.Chips;

namespace Toolkit.Devices;

/// <summary>The SH1107's pages of 8 rows, written along a page or down a column. The start line moves the picture sideways.</summary>
internal sealed class TransposedLayout : RamLayout
{
    public TransposedLayout(Chip chip, Size glass, Point offset)
        : base(chip, new Rect(0, offset.Y / 8, chip.Columns, glass.Height / 8), offset.X) =>
        RequireFit(chip, glass, offset, step: 8, widest: ByteMask.Capacity, sideways: true);

    public override (Stepping First, Stepping? Second) Steppings => (Stepping.Page, Stepping.Column);

    public override void SetStepping(Script script, Stepping stepping) =>
        script.Command(stepping == Stepping.Page ? Sh1107.PageAddressing : Sh1107.VerticalAddressing);

    public override void Place(PackedFrame frame, RowSet frameRows, int start, byte[] shown, byte[] wanted, RowSet ramRows)
    {
        int beforeWrap = BeforeWrap(frame, start);
        foreach (int page in frameRows)
        {
            frame.Row(page)[..beforeWrap].CopyTo(Row(wanted, page)[Top(start)..]);
            frame.Row(page)[beforeWrap..].CopyTo(Row(wanted, page));
        }
        ramRows.Add(frameRows);
    }

    public override int Mismatch(PackedFrame frame, int start, byte[] shown, int limit)
    {
        int beforeWrap = BeforeWrap(frame, start);
        int count = 0;
        for (int page = 0; page < frame.Rows && count < limit; page++)
        {
            count += CountKernel.Run(frame.Row(page)[..beforeWrap], Row(shown, page)[Top(start)..]);
            count += CountKernel.Run(frame.Row(page)[beforeWrap..], Row(shown, page));
        }
        return count;
    }

    // A lane for each page. Each is a column further on than the last, so that no column of the frame goes unseen between two probes.
    public override void Sample(PackedFrame frame, byte[] shown, ByteMask dirtyColumns, ScrollSample sample)
    {
        int step = (frame.Stride + ScrollSample.MaxProbes - 1) / ScrollSample.MaxProbes;
        Span<byte> probes = MemoryMarshal.AsBytes(sample.Probes(frame.Stride / step, step));
        Span<byte> lines = MemoryMarshal.AsBytes(sample.Shown);
        for (int page = 0; page < frame.Rows; page++)
        {
            ReadOnlySpan<byte> wanted = frame.Row(page);
            ReadOnlySpan<byte> old = Row(shown, page);
            for (int at = page, x = page % step; at < probes.Length; at += ScrollSample.Lanes, x += step)
                probes[at] = wanted[x];
            for (int at = page, x = page % step; at < lines.Length; at += ScrollSample.Lanes, x++)
                lines[at] = old[x & (old.Length - 1)];
        }
    }

    private int BeforeWrap(PackedFrame frame, int start) => Math.Min(frame.Stride, Lines - Top(start));
}
