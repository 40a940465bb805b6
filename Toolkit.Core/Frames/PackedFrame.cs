using System.Runtime.CompilerServices;

namespace Toolkit.Core;

internal enum Packing
{
    /// <summary>1 bit: a byte is 8 rows of one column, with the top row in bit 0.</summary>
    Pages,

    /// <summary>4 bits: a byte is two neighbours, with the left one in the high nibble.</summary>
    HighNibbleFirst,

    /// <summary>4 bits, with the left one in the low nibble.</summary>
    LowNibbleFirst,
}

/// <summary>A picture in a controller's byte format, in glass coordinates. A "row" here is a row of bytes.</summary>
internal sealed class PackedFrame
{
    public PackedFrame(Size size, Packing packing)
    {
        (Size, Packing) = (size, packing);
        (RowShift, ColumnShift) = packing == Packing.Pages ? (3, 0) : (0, 1);
        Stride = (size.Width + (1 << ColumnShift) - 1) >> ColumnShift;
        Rows = (size.Height + (1 << RowShift) - 1) >> RowShift;
        Bytes = new byte[Stride * Rows];
    }

    public Size Size { get; }

    public Packing Packing { get; }

    public int Levels => Packing == Packing.Pages ? 2 : 16;

    /// <summary>Log2 of the pixel rows in a byte.</summary>
    public int RowShift { get; }

    /// <summary>Log2 of the pixel columns in a byte.</summary>
    public int ColumnShift { get; }

    public int Stride { get; }

    public int Rows { get; }

    public byte[] Bytes { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Row(int row) => Bytes.AsSpan(row * Stride, Stride);

    public Span<byte> RowsFrom(int first, int end) => Bytes.AsSpan((first * Stride)..(end * Stride));

    public int Level(int x, int y) => Bytes[(y >> RowShift) * Stride + (x >> ColumnShift)] >> BitOf(x, y) & (Levels - 1);

    public void Pack(in PackJob job)
    {
        if (Packing == Packing.Pages)
        {
            var kernel = new PageKernel(job);
            Simd.Run(ref kernel);
        }
        else
        {
            var kernel = new NibbleKernel(job, Packing == Packing.HighNibbleFirst);
            Simd.Run(ref kernel);
        }
    }

    /// <summary>Unlights pixel columns from <paramref name="left"/> up to <paramref name="right"/> in some rows of bytes.</summary>
    public void ClearColumns(int left, int right, int firstRow, int endRow)
    {
        for (int x = left; x < right; x++)
        {
            byte keep = Packing == Packing.Pages ? (byte)0 : (byte)~(15 << BitOf(x, 0));
            for (int row = firstRow; row < endRow; row++)
                Bytes[row * Stride + (x >> ColumnShift)] &= keep;
        }
    }

    private int BitOf(int x, int y) =>
        Packing == Packing.Pages ? y & 7
        : (x & 1) == (Packing == Packing.HighNibbleFirst ? 0 : 1) ? 4
        : 0;
}
