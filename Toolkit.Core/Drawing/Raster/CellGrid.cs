using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Toolkit.Core;

/// <summary>Which places an outline fills.</summary>
internal enum FillRule
{
    /// <summary>Those inside an odd number of times.</summary>
    EvenOdd,

    /// <summary>Those inside at all.</summary>
    Union,
}

/// <summary>
/// Fills outlines. Each edge notes, in the cells that it passes, how much the coverage changes from the pixel before;
/// a sweep along each row then adds those up, and fills the spans between. Smooth coverage is the exact area.
/// </summary>
internal sealed class CellGrid
{
    /// <summary>A larger shape is filled tile by tile.</summary>
    private const int TileSide = 128;

    /// <summary>A cache line longer than a row, so that a column of cells does not crowd into a few sets of the cache.</summary>
    private const int CellStride = TileSide + 16;
    private const int MarkStride = TileSide / 64;

    private const int CoverageBits = Edge.Bits + Edge.WeightBits;
    private const int Covered = 1 << CoverageBits;

    private readonly int[] _cells = new int[TileSide * CellStride];

    /// <summary>A bit for each cell that may not be 0.</summary>
    private readonly ulong[] _marks = new ulong[TileSide * MarkStride];

    /// <summary>Fills some rows of the clip.</summary>
    public void Fill(in Brush brush, ReadOnlySpan<Edge> edges, FillRule rule, Interval wantedRows)
    {
        (Interval columns, Interval rows) = Bounds(edges);
        columns = columns.Intersect(brush.Columns);
        rows = rows.Intersect(wantedRows);
        for (int top = rows.Start; top < rows.End; top += TileSide)
        {
            for (int left = columns.Start; left < columns.End; left += TileSide)
            {
                Interval tileColumns = new Interval(left, left + TileSide).Before(columns.End);
                Interval tileRows = new Interval(top, top + TileSide).Before(rows.End);
                foreach (ref readonly Edge edge in edges)
                {
                    if (brush.IsSmooth)
                        AddSmooth(edge, tileColumns, tileRows);
                    else
                        AddHard(edge, tileColumns, tileRows);
                }
                Sweep(brush, tileColumns, tileRows, rule);
            }
        }
    }

    private static (Interval Columns, Interval Rows) Bounds(ReadOnlySpan<Edge> edges)
    {
        var columns = new Interval(Interval.Far, -Interval.Far);
        Interval rows = columns;
        foreach (ref readonly Edge edge in edges)
        {
            columns = new Interval(Math.Min(columns.Start, Math.Min(edge.X0, edge.X1)), Math.Max(columns.End, Math.Max(edge.X0, edge.X1)));
            rows = new Interval(Math.Min(rows.Start, edge.Y0), Math.Max(rows.End, edge.Y1));
        }
        return (ToPixels(columns), ToPixels(rows));

        static Interval ToPixels(Interval units) => new(units.Start >> Edge.Bits, units.End + Edge.Unit - 1 >> Edge.Bits);
    }

    /// <summary>A pixel is inside when its centre is. One exactly on an edge belongs to the shape on the right.</summary>
    private void AddHard(in Edge edge, Interval columns, Interval tileRows)
    {
        Interval rows = edge.CrossedRows.Intersect(tileRows);
        if (rows.IsEmpty)
            return;
        long slope = edge.Slope;
        long x = edge.FirstColumnAt(rows.Start, slope);
        for (int y = rows.Start; y < rows.End; y++, x += slope << Edge.Bits)
            RowAt(y - tileRows.Start, columns).Add((int)(x >> 32) - columns.Start, Edge.Unit * edge.Weight);
    }

    // Columns are in 16.16 fixed point from the tile's left, and heights and areas in 1/256 of a pixel.
    private void AddSmooth(in Edge edge, Interval columns, Interval tileRows)
    {
        Interval rows = edge.TouchedRows.Intersect(tileRows);
        if (rows.IsEmpty)
            return;
        long slope = edge.Slope;
        var ramp = new Ramp(edge);
        int weight = edge.Weight;
        int top = Math.Max(edge.Y0, rows.Start << Edge.Bits);
        long x = edge.XAt(top, slope) - ((long)columns.Start << 32);
        for (int y = rows.Start; y < rows.End; y++)
        {
            int height = Math.Min(edge.Y1, y + 1 << Edge.Bits) - top;
            long next = x + height * slope;
            int left = (int)((slope < 0 ? next : x) >> 16);
            int right = (int)((slope < 0 ? x : next) >> 16);
            int first = left >> 16;
            CellRow row = RowAt(y - tileRows.Start, columns);
            if ((right >> 16) - first > 1)
            {
                AddShallow(row, ramp, left, right, height, weight);
            }
            else
            {
                int boundary = first + 1 << 16;
                int overhang = right - boundary;
                int corner = ramp.Triangle(overhang & ~(overhang >> 31));
                int area = (height * (2 * boundary - left - right) + (1 << 16) >> 17) + corner;
                row.AddThree(first, area * weight, (height - corner - area) * weight, corner * weight);
            }
            top += height;
            x = next;
        }
    }

    /// <summary>Adds a piece of an edge that touches three pixels or more of one row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddShallow(CellRow row, Ramp ramp, int left, int right, int height, int weight)
    {
        int first = left >> 16;
        int last = right >> 16;
        int before = ramp.Triangle((first + 1 << 16) - left);
        row.Add(first, before * weight);
        for (int x = Math.Max(first + 1, 0), end = Math.Min(last, row.Width); x < end; x++)
        {
            int area = ramp.Height((x << 16) + (1 << 15) - left);
            row.Add(x, (area - before) * weight);
            before = area;
        }
        int corner = ramp.Triangle(right - (last << 16));
        row.Add(last, (height - corner - before) * weight);
        row.Add(last + 1, corner * weight);
    }

    /// <summary>Draws the tile, and leaves its cells clear.</summary>
    private void Sweep(in Brush brush, Interval columns, Interval rows, FillRule rule)
    {
        for (int y = rows.Start; y < rows.End; y++)
        {
            CellRow row = RowAt(y - rows.Start, columns);
            ref byte pixels = ref brush.Pixel(columns.Start, y);
            int winding = 0;
            nint from = 0;
            for (int word = 0; word * 64 < row.Width; word++)
            {
                for (ulong marks = row.TakeMarks(word); marks != 0; marks &= marks - 1)
                {
                    nint x = word * 64 + BitOperations.TrailingZeroCount(marks);
                    DrawSpan(brush, ref Unsafe.Add(ref pixels, from), x - from, winding, rule);
                    winding += row.Take(x);
                    from = x;
                }
            }
            if (from < row.Width)
                DrawSpan(brush, ref Unsafe.Add(ref pixels, from), row.Width - from, winding, rule);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void DrawSpan(in Brush brush, ref byte first, nint length, int winding, FillRule rule)
    {
        if (length == 1)
        {
            brush.Plot(ref first, Coverage(winding, rule));
        }
        else if (winding != 0)
        {
            int coverage = Coverage(winding, rule);
            if (coverage == 255)
                brush.Fill(ref first, length);
            else if (coverage != 0)
                brush.Fill(ref first, length, coverage);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Coverage(int winding, FillRule rule)
    {
        // For even-odd, keeping only the low bits as a signed number leaves the distance from the nearest even winding.
        const int Spare = 31 - CoverageBits;
        if (rule == FillRule.EvenOdd)
            winding = winding << Spare >> Spare;
        int sign = winding >> 31;
        uint share = Math.Min((uint)((winding ^ sign) - sign), Covered);
        return (int)(share * 255 + Covered / 2 >> CoverageBits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CellRow RowAt(nint row, Interval columns) =>
        new(
            ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_cells), row * CellStride),
            ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_marks), row * MarkStride),
            columns.End - columns.Start
        );

    /// <summary>How an edge rises over a width in 16.16 fixed point, in 1/256 of a pixel.</summary>
    private readonly struct Ramp(in Edge edge)
    {
        private const int Bits = 20;

        private readonly long _rise = ((long)(edge.Y1 - edge.Y0) << Bits) / Math.Max(1, Math.Abs(edge.X1 - edge.X0));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Height(long width) => Rounded(width * _rise, 16 + Bits - Edge.Bits);

        /// <summary>The area under it.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Triangle(long width) => Rounded(width * width * _rise, 32 + Bits - Edge.Bits + 1);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static int Rounded(long value, int shift) => (int)((value >> shift - 1) + 1 >> 1);
    }

    private readonly ref struct CellRow(ref int cells, ref ulong marks, int width)
    {
        public readonly int Width = width;

        private readonly ref int _cells = ref cells;
        private readonly ref ulong _marks = ref marks;

        /// <summary>A change left of the tile counts from its first pixel, and one right of it does not count.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(nint x, int change)
        {
            if (x >= Width)
                return;
            x &= ~(x >> 63);
            Unsafe.Add(ref _cells, x) += change;
            Unsafe.Add(ref _marks, x >> 6) |= 1UL << (int)x;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddThree(nint x, int first, int second, int third)
        {
            if (x < 0 || x + 2 >= Width || (x & 63) > 61)
            {
                Add(x, first);
                Add(x + 1, second);
                Add(x + 2, third);
                return;
            }
            Unsafe.Add(ref _cells, x) += first;
            Unsafe.Add(ref _cells, x + 1) += second;
            Unsafe.Add(ref _cells, x + 2) += third;
            Unsafe.Add(ref _marks, x >> 6) |= 7UL << (int)x;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong TakeMarks(int word)
        {
            ulong marks = Unsafe.Add(ref _marks, word);
            Unsafe.Add(ref _marks, word) = 0;
            return marks;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Take(nint x)
        {
            int change = Unsafe.Add(ref _cells, x);
            Unsafe.Add(ref _cells, x) = 0;
            return change;
        }
    }
}
