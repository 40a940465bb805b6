using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>A copy of the controller's RAM, and the bytes in which a new frame differs from it.</summary>
internal sealed class RamShadow(RamLayout layout, int columnBytes)
{
    private readonly int _width = layout.Area.Width;
    private readonly byte[] _spare = new byte[layout.Area.Width];
    private readonly RowSet _mapped = new(layout.Area.Height);

    public RamLayout Layout => layout;

    public byte[] Bytes { get; } = new byte[layout.Area.Width * layout.Area.Height];

    /// <summary>Empty for every row that is not in <see cref="DirtyRows"/>.</summary>
    public ByteMask[] Dirty { get; } = new ByteMask[layout.Area.Height];

    public RowSet DirtyRows { get; } = new(layout.Area.Height);

    public int DirtyBytes { get; private set; }

    public Span<byte> Row(int row) => Bytes.AsSpan(row * _width, _width);

    /// <summary>Finds the dirty bytes at a start line, in the given rows of the frame or in all.</summary>
    public void Diff(PackedFrame frame, RowSet? frameRows, int start)
    {
        foreach (int row in DirtyRows)
            Dirty[row] = default;
        DirtyRows.Clear();
        _mapped.Clear();
        if (frameRows is null)
            _mapped.AddAll();
        else
            layout.MapRows(frameRows, start, _mapped);

        int count = 0;
        foreach (int row in _mapped)
        {
            ReadOnlySpan<byte> shown = Row(row);
            ByteMask dirty = DiffKernel.Run(layout.Row(frame, row, start, shown, _spare), shown);
            if (dirty.IsEmpty)
                continue;
            Dirty[row] = columnBytes == 2 ? new ByteMask(WholePairs(dirty.Low), WholePairs(dirty.High)) : dirty;
            DirtyRows.Add(row);
            count += dirty.Count;
        }
        DirtyBytes = count;
    }

    /// <summary>Takes the frame's dirty rows, as the RAM will once the plan is sent.</summary>
    public void Commit(PackedFrame frame, int start)
    {
        foreach (int row in DirtyRows)
            layout.Row(frame, row, start, Row(row), _spare).CopyTo(Row(row));
    }

    /// <summary>The start line that leaves the fewest dirty bytes. It tries them all, nearest first, since a good find cuts the rest short.</summary>
    public int BestStart(PackedFrame frame, int current)
    {
        int best = current,
            fewest = DirtyBytes;
        for (int i = 1; i < layout.Lines && fewest > 0; i++)
        {
            int start = (current + (i % 2 == 1 ? (i + 1) / 2 : -i / 2)) & (layout.Lines - 1),
                count = layout.Mismatch(frame, start, Bytes, _spare, fewest);
            if (count < fewest)
                (best, fewest) = (start, count);
        }
        return best;
    }

    private static ulong WholePairs(ulong bits) => ((bits | bits >> 1) & 0x5555555555555555) * 3;
}
