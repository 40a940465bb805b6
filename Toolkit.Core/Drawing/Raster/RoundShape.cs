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
        shape.DrawRows(brush, shape.VisibleRows(brush, x, y, radius));
    }

    public static void DrawArc(in Brush brush, double x, double y, double radius, double width, double start, double sweep)
    {
        var ring = new RoundShape(new RoundCore(x, y, x, y), radius, width);
        Interval rows = ring.VisibleRows(brush, x, y, radius);
        if (rows.IsEmpty)
            return;
        var arc = new Arc(ring, new Sector(x, y, start, sweep));
        var hard = new HardRing(radius, radius, width);
        Span<Run> pieces = stackalloc Run[4];
        for (int row = rows.Start; row < rows.End; row++)
        {
            if (brush.IsSmooth)
                ring.SmoothRow(row, out pieces[0], out pieces[1]);
            else
                hard.Row(ring._core, row, out pieces[0], out pieces[1]);
            arc.Sector.Row(row, brush.IsSmooth, out pieces[2], out pieces[3]);
            foreach (Run band in pieces[..2])
            {
                if (band.Touched.Intersect(brush.Columns).IsEmpty)
                    continue;
                foreach (Run wedge in pieces[2..])
                {
                    if (brush.IsSmooth)
                        brush.Draw(band.Intersect(wedge), row, ref arc);
                    else
                        brush.Fill(band.Solid.Intersect(wedge.Solid), row);
                }
            }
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
        var straight = new Interval(Whole.Floor(core.Top), Whole.Floor(core.Bottom) + 1);
        shape.DrawRows(brush, new Interval(straight.Start - radius, straight.Start).Intersect(brush.Rows));
        shape.DrawRows(brush, new Interval(straight.End, straight.End + radius).Intersect(brush.Rows));

        new Run(core.Within(shape._radius)).Subtract(new Run(core.Within(shape._radius - shape._width)), out Run leftSide, out Run rightSide);
        brush.Fill(leftSide.Solid, straight);
        brush.Fill(rightSide.Solid, straight);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<float> At(Vector128<int> columns, int y)
    {
        Vector128<float> across = _core.Across(columns);
        float down = _core.Down(y);
        Vector128<float> depth = Vector128.Create(_radius + 1) - Vector128.Sqrt(across * across + Vector128.Create(down * down));
        return Share.Clamp(depth) - Share.Clamp(depth - Vector128.Create(_width));
    }

    /// <summary>A circle's rows in the clip. There are none if the clip lies beside the circle or in its hole.</summary>
    private Interval VisibleRows(in Brush brush, double x, double y, double radius)
    {
        if (x + radius + 1 <= brush.Columns.Start || x - radius >= brush.Columns.End)
            return default;
        float across = float.MaxNative(_core.Across(brush.Columns.Start), _core.Across(brush.Columns.End));
        float down = float.MaxNative(_core.Down(brush.Rows.Start), _core.Down(brush.Rows.End));
        if (MathF.Sqrt(across * across + down * down) < _radius - _width - 1)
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

    /// <summary>Coverage rises over the pixel outside the radius, and falls over the pixel outside the hole's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SmoothRow(int y, out Run left, out Run right)
    {
        // A touched pixel is strictly nearer than its radius, and by enough to show.
        const float Touches = 1 - 1f / 1024;
        float down = _core.Down(y);
        Vector128<float> radii = Vector128.Create(_radius) + Vector128.Create(Touches, 0, Touches - _width, -_width);
        Vector128<float> halves = Vector128.Sqrt(radii * Vector128.Abs(radii) - Vector128.Create(down * down));
        var disc = new Run(_core.Within(halves[0]), _core.Within(halves[1]));
        disc.Subtract(new Run(_core.Within(halves[2]), _core.Within(halves[3])), out left, out right);
    }

    private readonly struct Arc(RoundShape ring, Sector sector) : ICoverage
    {
        public readonly Sector Sector = sector;

        private readonly RoundShape _ring = ring;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector128<float> At(Vector128<int> columns, int y) => Vector128.MinNative(_ring.At(columns, y), Sector.At(columns, y));
    }
}
