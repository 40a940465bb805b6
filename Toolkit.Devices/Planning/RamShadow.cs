using System.Runtime.CompilerServices;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>A copy of the controller's RAM, what it must hold for a new frame, and the bytes in which the two differ.</summary>
internal sealed class RamShadow
{
    private readonly int _width;
    private readonly RowSet _placed;

    public RamShadow(RamLayout layout)
    {
        Layout = layout;
        _width = layout.Area.Width;
        _placed = new RowSet(layout.Area.Height);
        Shown = new byte[_width * layout.Area.Height + ShortCopy.Overrun];
        Wanted = new byte[Shown.Length];
        Dirty = new ByteMask[layout.Area.Height];
        DirtyRows = new RowSet(layout.Area.Height);
    }

    public RamLayout Layout { get; }

    public byte[] Shown { get; }

    /// <summary>The same as <see cref="Shown"/>, but for the dirty bytes.</summary>
    public byte[] Wanted { get; }

    /// <summary>Empty for every row that is not in <see cref="DirtyRows"/>.</summary>
    public ByteMask[] Dirty { get; }

    public RowSet DirtyRows { get; }

    public int DirtyBytes { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Row(int row) => Wanted.AsSpan(row * _width, _width);

    /// <summary>Finds the dirty bytes that some rows of a frame make at a start line. It forgets a diff that was not committed.</summary>
    public void Diff(PackedFrame frame, RowSet frameRows, int start)
    {
        CopyDirtyRows(Shown, Wanted);
        _placed.Clear();
        Layout.Place(frame, frameRows, start, Shown, Wanted, _placed);

        bool pairs = Layout.Chip.ColumnBytes == 2;
        int count = 0;
        foreach ((int first, int end) in _placed.Ranges)
        {
            for (int row = first; row < end; row++)
            {
                ByteMask dirty = DiffKernel.Run(Row(row), Shown.AsSpan(row * _width));
                if (dirty.IsEmpty)
                    continue;
                Dirty[row] = pairs ? new ByteMask(WholePairs(dirty.Low), WholePairs(dirty.High)) : dirty;
                DirtyRows.Add(row);
                count += dirty.Count;
            }
        }
        DirtyBytes = count;
    }

    /// <summary>Takes the wanted bytes, as the RAM will once the plan is sent.</summary>
    public void Commit() => CopyDirtyRows(Wanted, Shown);

    private static ulong WholePairs(ulong bits) => ((bits | bits >> 1) & 0x5555555555555555) * 3;

    /// <summary>Makes the two images the same again.</summary>
    private void CopyDirtyRows(byte[] from, byte[] to)
    {
        if (DirtyRows.IsEmpty)
            return;
        (int first, int end) = DirtyRows.Extent;
        from.AsSpan((first * _width)..(end * _width)).CopyTo(to.AsSpan(first * _width));
        Dirty.AsSpan(first..end).Clear();
        DirtyRows.Clear();
        DirtyBytes = 0;
    }
}
