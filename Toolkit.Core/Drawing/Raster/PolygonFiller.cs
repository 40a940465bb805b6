namespace Toolkit.Core;

/// <summary>Fills outlines: as a <see cref="Trapezoid"/> wherever just two edges pass, and otherwise through a <see cref="CellGrid"/>.</summary>
internal sealed class PolygonFiller
{
    /// <summary>Each band of rows looks at every edge, so beyond this many the grid alone is quicker.</summary>
    private const int MostEdgesToBand = 12;

    private CellGrid? _grid;

    public void Fill(in Brush brush, ReadOnlySpan<Edge> edges, FillRule rule)
    {
        if (edges.Length > MostEdgesToBand)
        {
            FillCells(brush, edges, rule, brush.Rows);
            return;
        }

        // Bands come from the edges alone, so the clip never changes how a row is drawn.
        Interval pending = default;
        for (var band = new Band(edges, -Interval.Far, brush.IsSmooth); band.Rows.Start < brush.Rows.End; band = new Band(edges, band.Rows.End, brush.IsSmooth))
        {
            Interval rows = band.Rows.Intersect(brush.Rows);
            if (band.EdgeCount == 0 || rows.IsEmpty)
                continue;
            if (band.IsSimple && TryFillBetween(brush, edges[band.FirstEdge], edges[band.LastEdge], band.Rows, rows))
                continue;
            if (rows.Start > pending.End || pending.IsEmpty)
            {
                FillCells(brush, edges, rule, pending);
                pending = rows;
            }
            pending = pending with { End = rows.End };
        }
        FillCells(brush, edges, rule, pending);
    }

    /// <summary>False if the edges cross in the band, or enclose less than a full fill.</summary>
    private static bool TryFillBetween(in Brush brush, in Edge first, in Edge second, Interval band, Interval rows)
    {
        if (Math.Abs(first.Weight) != Edge.FullWeight || second.Weight != -first.Weight)
            return false;
        Side left = Side.Of(first);
        Side right = Side.Of(second);

        // Edges that meet at a corner of the polygon are not quite equal there, since their steps are rounded.
        const long Slack = Side.One / 1024;
        long gapAtTop = right.At(band.Start) - left.At(band.Start);
        long gapAtBottom = right.At(band.End - 1) - left.At(band.End - 1);
        if (brush.IsSmooth)
        {
            gapAtTop -= (right.Step - left.Step) / 2;
            gapAtBottom += (right.Step - left.Step) / 2;
        }
        if (Math.Min(gapAtTop, gapAtBottom) < -Slack && Math.Max(gapAtTop, gapAtBottom) > Slack)
            return false;
        bool swapped = gapAtTop + gapAtBottom < 0;
        if (brush.IsSmooth)
            Trapezoid.DrawSmooth(brush, rows, in swapped ? ref right : ref left, in swapped ? ref left : ref right);
        else
            Trapezoid.DrawHard(brush, rows, in swapped ? ref right : ref left, in swapped ? ref left : ref right);
        return true;
    }

    private void FillCells(in Brush brush, ReadOnlySpan<Edge> edges, FillRule rule, Interval rows)
    {
        if (!rows.IsEmpty)
            (_grid ??= new CellGrid()).Fill(brush, edges, rule, rows);
    }

    /// <summary>The rows from one on in which no edge starts or ends, or else that row alone.</summary>
    private readonly struct Band
    {
        public readonly Interval Rows;
        public readonly int EdgeCount;
        public readonly int FirstEdge;
        public readonly int LastEdge;

        private readonly bool _hasEdgeEnd;

        public Band(ReadOnlySpan<Edge> edges, int top, bool smooth)
        {
            int end = Interval.Far;
            for (int i = 0; i < edges.Length; i++)
            {
                Interval touched = smooth ? edges[i].TouchedRows : edges[i].CrossedRows;
                if (top >= touched.End)
                    continue;
                if (top < touched.Start)
                {
                    end = Math.Min(end, touched.Start);
                    continue;
                }
                Interval spanned = smooth ? edges[i].SpannedRows : touched;
                bool passesThrough = top >= spanned.Start && top < spanned.End;
                end = Math.Min(end, passesThrough ? spanned.End : top + 1);
                _hasEdgeEnd |= !passesThrough;
                FirstEdge = LastEdge;
                LastEdge = i;
                EdgeCount++;
            }
            Rows = new Interval(top, end);
        }

        public bool IsSimple => EdgeCount == 2 && !_hasEdgeEnd;
    }
}
