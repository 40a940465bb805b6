using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Toolkit.Core;

/// <summary>A band round a core: a circle, an arc or a rounded box, outlined or filled. Each row is one or two runs.</summary>
internal readonly struct RoundShape : ICoverage
{
    /// <summary>The width of a filled shape.</summary>
    public const double Filled = double.PositiveInfinity;

    private readonly RoundCore _core;
    private readonly float _radius;
    private readonly float _width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RoundShape(RoundCore core, double radius, double width)
    {
        _core = core;
        _radius = (float)Whole.Near(radius);
        _width = (float)double.MinNative(width, 2.0 * Interval.Far);
    }

    public static void DrawCircle(in Brush brush, double x, double y, double radius, double width)
    {
        var shape = new RoundShape(new RoundCore(x, y, x, y), radius, width);
        Interval rows = shape.VisibleRows(brush, x, y, radius);
        if (!rows.IsEmpty)
            shape.DrawRows(brush, shape.TryDrawMirrored(brush) ? shape._core.Rows : rows);
    }

    public static void DrawArc(in Brush brush, double x, double y, double radius, double width, double start, double sweep)
    {
        var ring = new RoundShape(new RoundCore(x, y, x, y), radius, width);
        Interval rows = ring.VisibleRows(brush, x, y, radius);
        if (rows.IsEmpty)
            return;
        var arc = new Arc(ring, new Sector(x, y, start, sweep));
        var hard = new HardRing(radius, radius, width);
        for (int row = rows.Start; row < rows.End; row++)
        {
            Run left;
            Run right;
            if (brush.IsSmooth)
                ring.SmoothRow(row, out left, out right);
            else
                hard.Row(ring._core, row, out left, out right);
            if (left.Touched.Overlaps(brush.Columns))
                arc.Draw(brush, left, row);
            if (right.Touched.Overlaps(brush.Columns))
                arc.Draw(brush, right, row);
        }
    }

    /// <summary>Draws an ellipse with hard edges.</summary>
    public static void DrawHardEllipse(in Brush brush, double x, double y, double radiusX, double radiusY, double width)
    {
        var rows = new Interval(Whole.Floor(Whole.Near(y - radiusY)), Whole.Floor(Whole.Near(y + radiusY)) + 2);
        new HardRing(radiusX, radiusY, width).Draw(brush, new RoundCore(x, y, x, y), rows.Intersect(brush.Rows));
    }

    /// <summary>Draws a rounded box whose top left pixel is at a point. The width is whole, or <see cref="Filled"/>.</summary>
    public static void DrawBox(in Brush brush, double left, double top, Size size, int radius, double width)
    {
        radius = Math.Min(radius, (Math.Min(size.Width, size.Height) - 1) / 2);
        var core = new RoundCore(left + radius, top + radius, left + size.Width - 1 - radius, top + size.Height - 1 - radius);
        var shape = new RoundShape(core, radius, width);
        Interval straight = core.Rows;
        if (!shape.TryDrawMirrored(brush))
        {
            shape.DrawRows(brush, new Interval(straight.Start - radius, straight.Start).Intersect(brush.Rows));
            shape.DrawRows(brush, new Interval(straight.End, straight.End + radius).Intersect(brush.Rows));
        }

        new Run(core.Within(shape._radius)).Subtract(new Run(core.Within(shape._radius - shape._width)), out Run leftSide, out Run rightSide);
        brush.Fill(leftSide.Solid, straight);
        brush.Fill(rightSide.Solid, straight);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<int> At(Vector128<int> columns, int y) => Share.ToCoverage(ShareAt(columns, y));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<float> ShareAt(Vector128<int> columns, int y)
    {
        Vector128<float> across = _core.Across(columns);
        float down = _core.Down(y);
        Vector128<float> depth = Vector128.Create(_radius + 1) - Vector128.Sqrt(across * across + Vector128.Create(down * down));
        return Share.Clamp(depth) - Share.Clamp(depth - Vector128.Create(_width));
    }

    /// <summary>A circle's rows in the clip. There are none if the clip lies beside the circle or in its hole.</summary>
    private Interval VisibleRows(in Brush brush, double x, double y, double radius)
    {
        // Floats place the edge of a huge circle only to within some pixels, and the clip must not decide those.
        const float Precision = 1f / (1 << 20);
        float slack = _radius * Precision;
        if (x + radius + 1 + slack <= brush.Columns.Start || x - radius - slack >= brush.Columns.End)
            return default;
        float across = float.MaxNative(_core.Across(brush.Columns.Start), _core.Across(brush.Columns.End));
        float down = float.MaxNative(_core.Down(brush.Rows.Start), _core.Down(brush.Rows.End));
        if (MathF.Sqrt(across * across + down * down) < _radius - _width - 1 - slack)
            return default;
        return new Interval(Whole.Floor(Whole.Near(y - radius)), Whole.Ceiling(Whole.Near(y + radius)) + 1).Intersect(brush.Rows);
    }

    private void DrawRows(in Brush brush, Interval rows)
    {
        if (!brush.IsSmooth)
        {
            new HardRing(_radius, _radius, _width).Draw(brush, _core, rows);
            return;
        }
        RoundShape shape = this;
        for (int y = rows.Start; y < rows.End; y++)
        {
            shape.SmoothRow(y, out Run left, out Run right);
            brush.Draw(left, y, ref shape);
            brush.Draw(right, y, ref shape);
        }
    }

    /// <summary>Draws the rows above and below the core from one corner's figures, if all four corners are alike and inside the clip.</summary>
    private bool TryDrawMirrored(in Brush brush)
    {
        int reach = Whole.Ceiling(_radius);
        Interval columns = _core.Columns;
        Interval rows = _core.Rows;
        if (!_core.IsWhole || !brush.Columns.Holds(columns, reach) || !brush.Rows.Holds(rows, reach))
            return false;
        var mirror = new Point(columns.Start + columns.End - 1, rows.Start + rows.End - 1);
        var upperRows = new Interval(rows.Start - reach, rows.Start);
        if (brush.IsSmooth)
            DrawSmoothMirrored(brush, upperRows, mirror);
        else
            new HardRing(_radius, _radius, _width).DrawMirrored(brush, _core, upperRows, mirror.Y);
        return true;
    }

    private void DrawSmoothMirrored(in Brush brush, Interval upperRows, Point mirror)
    {
        RoundShape shape = this;
        Interval middle = _core.Columns;
        for (int y = upperRows.Start; y < upperRows.End; y++)
        {
            shape.SmoothDiscs(y, out Run disc, out Run hole);
            Interval touched = disc.Touched.From(Math.Max(middle.End, hole.Solid.End));
            Interval solid = disc.Solid.From(Math.Max(middle.End, hole.Touched.End));
            if (hole.Solid.IsEmpty)
                shape.DrawMiddle(brush, y, mirror.Y);
            if (solid.End > solid.Start + Brush.Lanes)
            {
                FillMirrored(brush, solid, y, mirror);
                brush.CoverMirrored(touched.Before(solid.Start), y, mirror, ref shape);
                touched = touched.From(solid.End);
            }
            brush.CoverMirrored(touched, y, mirror, ref shape);
        }
    }

    private static void FillMirrored(in Brush brush, Interval columns, int y, Point mirror)
    {
        var opposite = new Interval(mirror.X - columns.End + 1, mirror.X - columns.Start + 1);
        brush.Fill(columns, y);
        brush.Fill(columns, mirror.Y - y);
        brush.Fill(opposite, y);
        brush.Fill(opposite, mirror.Y - y);
    }

    /// <summary>Draws the core's own columns, which are all covered alike, in a row and its mirror image.</summary>
    private void DrawMiddle(in Brush brush, int y, int mirrorRow)
    {
        Interval middle = _core.Columns;
        int coverage = At(Vector128.Create(middle.Start), y).ToScalar();
        if (coverage == 255)
        {
            brush.Fill(middle, y);
            brush.Fill(middle, mirrorRow - y);
            return;
        }
        brush.Fill(ref brush.Pixel(middle.Start, y), middle.End - middle.Start, coverage);
        brush.Fill(ref brush.Pixel(middle.Start, mirrorRow - y), middle.End - middle.Start, coverage);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SmoothRow(int y, out Run left, out Run right)
    {
        SmoothDiscs(y, out Run disc, out Run hole);
        disc.Subtract(hole, out left, out right);
    }

    /// <summary>Coverage rises over the pixel outside the radius, and falls over the pixel outside the hole's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SmoothDiscs(int y, out Run disc, out Run hole)
    {
        // A touched pixel is strictly nearer than its radius, and by enough to show.
        const float Touches = 1 - 1f / 1024;
        float down = _core.Down(y);
        Vector128<float> radii = Vector128.Create(_radius) + Vector128.Create(Touches, 0, Touches - _width, -_width);
        Vector128<float> halves = Vector128.Sqrt(radii * Vector128.Abs(radii) - Vector128.Create(down * down));
        disc = new Run(_core.Within(halves[0]), _core.Within(halves[1]));
        hole = new Run(_core.Within(halves[2]), _core.Within(halves[3]));
    }

    private readonly struct Arc(RoundShape ring, Sector sector) : ICoverage
    {
        private readonly RoundShape _ring = ring;
        private readonly Sector _sector = sector;

        /// <summary>Draws the part of a run of the ring that is in the sector.</summary>
        public void Draw(in Brush brush, Run band, int y)
        {
            _sector.Row(y, brush.IsSmooth, out Run first, out Run second);
            DrawPiece(brush, band.Intersect(first), y);
            if (!second.Touched.IsEmpty)
                DrawPiece(brush, band.Intersect(second), y);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector128<int> At(Vector128<int> columns, int y) =>
            Share.ToCoverage(Vector128.MinNative(_ring.ShareAt(columns, y), _sector.ShareAt(columns, y)));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void DrawPiece(in Brush brush, Run piece, int y)
        {
            if (brush.IsSmooth)
                brush.Draw(piece, y, ref Unsafe.AsRef(in this));
            else
                brush.Fill(piece.Solid, y);
        }
    }
}
