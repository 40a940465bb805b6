using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Toolkit.Core;

/// <summary>Everything within half a width of a segment, so the ends are round. Its numbers count from a pixel at its top end.</summary>
internal readonly struct ThickLine : ICoverage
{
    /// <summary>A line this wide covers any surface, and floats still place its edge.</summary>
    private const double MaxWidth = 1 << 16;

    /// <summary>Stands for a level line's height and a dot's length, which are divided by.</summary>
    private const float Tiny = 1e-9f;

    /// <summary>Keeps a pixel whose centre is exactly on the edge inside, whichever way a float rounds.</summary>
    private const float TieBreak = 1e-4f;

    private readonly Point _anchor;
    private readonly Vector128<float> _x0;
    private readonly Vector128<float> _y0;
    private readonly Vector128<float> _dx;
    private readonly Vector128<float> _dy;
    private readonly Vector128<float> _perLengthSquared;
    private readonly Vector128<float> _reach;

    private ThickLine(Segment line, float reach)
    {
        _anchor = new Point(Whole.Floor(line.X0), Whole.Floor(line.Y0));
        _x0 = Vector128.Create((float)(line.X0 - _anchor.X));
        _y0 = Vector128.Create((float)(line.Y0 - _anchor.Y));
        _dx = Vector128.Create((float)(line.X1 - line.X0));
        _dy = Vector128.Create((float)(line.Y1 - line.Y0));
        _perLengthSquared = Vector128<float>.One / (_dx * _dx + _dy * _dy + Vector128.Create(Tiny));
        _reach = Vector128.Create(reach);
    }

    /// <summary>An even width is centred between pixels, which keeps level and upright lines sharp.</summary>
    public static double Centring(double width) => (Whole.Floor(Whole.Near(width + 0.5)) & 1) == 0 ? 0.5 : 0;

    public static void Draw(in Brush brush, Segment line, double width)
    {
        double radius = Math.Min(width, MaxWidth) / 2;
        if (!line.IsNear)
        {
            if (line.Within(Segment.Guard + radius) is not { } near)
                return;
            line = near;
        }
        if (line.Y0 > line.Y1)
            line = line.Reversed;
        float touched = (float)(brush.IsSmooth ? radius + 0.5 : radius + TieBreak);
        Interval rows = RowsWithin(line, touched).Intersect(brush.Rows);

        // In rows further than its reach from both ends, the sides are straight.
        var straight = new Interval(Whole.Ceiling(line.Y0 + touched), Whole.Floor(line.Y1 - touched) + 1);
        if (straight.IsEmpty)
        {
            DrawRows(brush, line, touched, rows);
            return;
        }
        DrawRows(brush, line, touched, rows.Before(straight.Start));
        DrawStraight(brush, line, brush.IsSmooth ? radius : touched, straight.Intersect(rows));
        DrawRows(brush, line, touched, rows.From(straight.End));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<int> At(Vector128<int> columns, int y)
    {
        Vector128<float> across = Vector128.ConvertToSingle(columns - Vector128.Create(_anchor.X)) - _x0;
        Vector128<float> down = Vector128.Create((float)(y - _anchor.Y)) - _y0;
        Vector128<float> along = Share.Clamp((across * _dx + down * _dy) * _perLengthSquared);
        across -= along * _dx;
        down -= along * _dy;
        return Share.ToCoverage(Share.Clamp(_reach - Vector128.Sqrt(across * across + down * down)));
    }

    private static void DrawStraight(in Brush brush, Segment line, double radius, Interval rows)
    {
        double slope = (line.X1 - line.X0) / (line.Y1 - line.Y0);
        double fade = Math.Sqrt(1 + slope * slope);
        long step = ToFixed(slope);
        int firstRow = Whole.Floor(line.Y0);
        long middle = ToFixed(line.X0 + 0.5 + (firstRow - line.Y0) * slope) - firstRow * step;
        var left = new Side(middle - ToFixed(radius * fade), step, (float)fade, 0);
        Side right = left with { X = middle + ToFixed(radius * fade) };
        if (brush.IsSmooth)
            Trapezoid.DrawSmooth(brush, rows, left, right);
        else
            Trapezoid.DrawHard(brush, rows, left, right);

        static long ToFixed(double value) => double.ConvertToIntegerNative<long>(value * Side.One);
    }

    private static void DrawRows(in Brush brush, Segment line, float touched, Interval rows)
    {
        float solid = brush.IsSmooth ? touched - 1 : touched;
        var shape = new ThickLine(line, touched);
        Interval solidRows = RowsWithin(line, solid);

        // A lane for each end of a run: touched and solid on the left, and then on the right.
        var radii = Vector128.Create(-touched, -solid, touched, solid);
        Vector128<float> firstTangentRow = shape._y0 - radii * shape._dx * Vector128.Sqrt(shape._perLengthSquared);
        Vector128<float> perRow = Vector128<float>.One / (shape._dy + Vector128.Create(Tiny));
        for (int y = rows.Start; y < rows.End; y++)
        {
            Run run = shape.Row(y, radii, firstTangentRow, perRow);
            if (!brush.IsSmooth)
                brush.Fill(run.Solid, y);
            else
                brush.Draw(y >= solidRows.Start && y < solidRows.End ? run : run with { Solid = default }, y, ref shape);
        }
    }

    private static Interval RowsWithin(Segment line, double distance) => new(Whole.Ceiling(line.Y0 - distance), Whole.Floor(line.Y1 + distance) + 1);

    /// <summary>The shape is a disc swept along the segment. Each end of a row lies on the disc whose tangent point is nearest that row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Run Row(int y, Vector128<float> radii, Vector128<float> firstTangentRow, Vector128<float> perRow)
    {
        var row = Vector128.Create((float)(y - _anchor.Y));
        Vector128<float> along = Share.Clamp((row - firstTangentRow) * perRow);
        Vector128<float> down = row - _y0 - along * _dy;
        Vector128<float> half = Vector128.Sqrt(Vector128.MaxNative(radii * radii - down * down, Vector128<float>.Zero));

        // The left lanes are negated, so that one floor rounds both ends inward.
        Vector128<float> outward = (_x0 + along * _dx) * Vector128.Create(-1f, -1f, 1f, 1f) + half;
        Vector128<int> ends = Vector128.ConvertToInt32Native(outward);
        ends += Vector128.LessThan(outward, Vector128.ConvertToSingle(ends)).AsInt32();
        int x = _anchor.X;
        return new Run(new Interval(x - ends[0], x + ends[2] + 1), new Interval(x - ends[1], x + ends[3] + 1));
    }
}
