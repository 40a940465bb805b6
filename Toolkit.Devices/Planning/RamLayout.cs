using System.Runtime.InteropServices;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>
/// Where a frame's bytes belong in RAM at a given start line. It covers the part of RAM that can come under the glass:
/// every line along the scroll axis, and the glass's own extent across it.
/// </summary>
internal abstract class RamLayout(Rect area, int lines, int firstLine)
{
    /// <summary>In RAM bytes and rows. Rows and columns elsewhere in this folder count from its corner.</summary>
    public Rect Area { get; } = area;

    public int Lines { get; } = lines;

    public static RamLayout For(Chip chip, Size glass, Point offset)
    {
        bool transposed = chip.Kind == RamKind.TransposedPages;
        (int across, int acrossOffset, int along, int alongOffset) = transposed
            ? (glass.Height, offset.Y, glass.Width, offset.X)
            : (glass.Width, offset.X, glass.Height, offset.Y);
        int step =
            transposed ? 8
            : chip.Kind == RamKind.Nibbles ? 2 * chip.ColumnBytes
            : 1;
        int widest = Math.Min(chip.Segments, chip.Kind == RamKind.Nibbles ? 2 * ByteMask.Capacity : ByteMask.Capacity);
        if (across < 1 || across > widest || across % step != 0 || along < 1 || along > chip.Lines)
        {
            string largest = transposed ? $"{chip.Lines}x{widest}" : $"{widest}x{chip.Lines}";
            throw new ArgumentException(
                $"{glass} glass does not fit the {chip.Name}. Use up to {largest}, with a {(transposed ? "height" : "width")} in steps of {step}."
            );
        }
        if (acrossOffset < 0 || acrossOffset > chip.Segments - across || acrossOffset % step != 0 || (uint)alongOffset >= chip.Lines)
        {
            string acrossRange = $"0 to {chip.Segments - across}{(step > 1 ? $" in steps of {step}" : "")}",
                alongRange = $"0 to {chip.Lines - 1}";
            throw new ArgumentException(
                $"Offset {offset.X},{offset.Y} puts {glass} glass outside the {chip.Name}'s RAM. Use X of {(transposed ? alongRange : acrossRange)} and Y of {(transposed ? acrossRange : alongRange)}."
            );
        }
        return chip.Kind switch
        {
            RamKind.Pages => new PageLayout(new Rect(offset.X, 0, glass.Width, chip.Rows), chip.Lines, offset.Y),
            RamKind.TransposedPages => new TransposedLayout(new Rect(0, offset.Y / 8, chip.Columns, glass.Height / 8), chip.Lines, offset.X),
            _ => new NibbleLayout(new Rect(offset.X / 2, 0, glass.Width / 2, chip.Rows), chip.Lines, offset.Y),
        };
    }

    /// <summary>Adds the RAM rows that hold some rows of the frame.</summary>
    public abstract void MapRows(RowSet frameRows, int start, RowSet ramRows);

    /// <summary>
    /// What a RAM row must hold. Whatever is off the glass stays as <paramref name="shown"/> has it. The result may lie in <paramref name="spare"/>.
    /// </summary>
    public abstract ReadOnlySpan<byte> Row(PackedFrame frame, int row, int start, ReadOnlySpan<byte> shown, Span<byte> spare);

    /// <summary>The RAM bytes that would have to change. It may stop counting at the limit.</summary>
    public virtual int Mismatch(PackedFrame frame, int start, ReadOnlySpan<byte> ram, Span<byte> spare, int limit)
    {
        int count = 0;
        for (int row = 0; row < Area.Height && count < limit; row++)
        {
            ReadOnlySpan<byte> shown = ram.Slice(row * Area.Width, Area.Width);
            count += CountKernel.Run(Row(frame, row, start, shown, spare), shown);
        }
        return count;
    }

    /// <summary>Roughly the bytes that change when the whole picture moves one line.</summary>
    public virtual int Detail(PackedFrame frame) => CountKernel.Run(frame.Bytes.AsSpan(1), frame.Bytes);

    /// <summary>The RAM line under the first line of glass. Every chip has a power of two of them.</summary>
    protected int Top(int start) => (firstLine + start) & (Lines - 1);

    private sealed class NibbleLayout(Rect area, int lines, int firstLine) : RamLayout(area, lines, firstLine)
    {
        public override void MapRows(RowSet frameRows, int start, RowSet ramRows)
        {
            foreach (int row in frameRows)
                ramRows.Add((row + Top(start)) & (Lines - 1));
        }

        public override ReadOnlySpan<byte> Row(PackedFrame frame, int row, int start, ReadOnlySpan<byte> shown, Span<byte> spare) =>
            ((row - Top(start)) & (Lines - 1)) is int y && y < frame.Rows ? frame.Row(y) : shown;

        public override int Mismatch(PackedFrame frame, int start, ReadOnlySpan<byte> ram, Span<byte> spare, int limit)
        {
            int at = Top(start) * frame.Stride,
                first = Math.Min(frame.Bytes.Length, ram.Length - at);
            int count = CountKernel.Run(frame.Bytes.AsSpan(0, first), ram[at..], limit);
            return count >= limit ? count : count + CountKernel.Run(frame.Bytes.AsSpan(first), ram, limit - count);
        }

        public override int Detail(PackedFrame frame) => CountKernel.Run(frame.Bytes.AsSpan(frame.Stride), frame.Bytes);
    }

    private sealed class TransposedLayout(Rect area, int lines, int firstLine) : RamLayout(area, lines, firstLine)
    {
        public override void MapRows(RowSet frameRows, int start, RowSet ramRows) => ramRows.Add(frameRows);

        public override ReadOnlySpan<byte> Row(PackedFrame frame, int row, int start, ReadOnlySpan<byte> shown, Span<byte> spare)
        {
            ReadOnlySpan<byte> page = frame.Row(row);
            int first = Math.Min(page.Length, Lines - Top(start));
            shown.CopyTo(spare);
            page[..first].CopyTo(spare[Top(start)..]);
            page[first..].CopyTo(spare);
            return spare;
        }
    }

    private sealed class PageLayout(Rect area, int lines, int firstLine) : RamLayout(area, lines, firstLine)
    {
        private static readonly byte[] Blank = new byte[ByteMask.Capacity];

        public override void MapRows(RowSet frameRows, int start, RowSet ramRows)
        {
            int top = Top(start);
            foreach (int page in frameRows)
            {
                ramRows.Add((page + (top >> 3)) & 7);
                if ((top & 7) != 0)
                    ramRows.Add((page + (top >> 3) + 1) & 7);
            }
        }

        public override ReadOnlySpan<byte> Row(PackedFrame frame, int row, int start, ReadOnlySpan<byte> shown, Span<byte> spare)
        {
            int top = Top(start),
                bits = top & 7,
                page = (row - (top >> 3)) & 7;
            byte visible = (byte)(ulong.RotateLeft(ulong.MaxValue >> (64 - frame.Size.Height), top) >> (8 * row));
            if (visible == 0)
                return shown;
            if (visible == 0xFF && bits == 0)
                return frame.Row(page);

            ReadOnlySpan<byte> below = Page(frame, page),
                above = Page(frame, (page - 1) & 7);
            const ulong EachByte = 0x0101010101010101;
            ulong fromBelow = (byte)(0xFF << bits) * EachByte;
            ReadOnlySpan<ulong> belowWords = MemoryMarshal.Cast<byte, ulong>(below),
                aboveWords = MemoryMarshal.Cast<byte, ulong>(above);
            Span<ulong> words = MemoryMarshal.Cast<byte, ulong>(spare);
            for (int i = 0; i < words.Length; i++)
                words[i] = belowWords[i] << bits & fromBelow | aboveWords[i] >> (8 - bits) & ~fromBelow;
            for (int x = words.Length * 8; x < spare.Length; x++)
                spare[x] = (byte)(below[x] << bits | above[x] >> (8 - bits));

            // A byte that must be written anyway gets its hidden bits cleared: blank is the likeliest thing to scroll in next.
            for (int x = 0; visible != 0xFF && x < spare.Length; x++)
                spare[x] = ((spare[x] ^ shown[x]) & visible) == 0 ? shown[x] : (byte)(spare[x] & visible);
            return spare;
        }

        private static ReadOnlySpan<byte> Page(PackedFrame frame, int page) => page < frame.Rows ? frame.Row(page) : Blank.AsSpan(0, frame.Stride);
    }
}
