namespace Toolkit.Core;

/// <summary>Everything within a radius of a core rectangle: a rounded box, or a circle when the core is a point.</summary>
internal readonly record struct RoundShape(double Left, double Top, double Right, double Bottom, double Radius, double Width)
{
    public static RoundShape Circle(double x, double y, double radius, double width) => new(x, y, x, y, radius, width);

    public static RoundShape Box(Rect rect, int radius, double width)
    {
        radius = Math.Min(radius, (Math.Min(rect.Width, rect.Height) - 1) / 2);
        double x = rect.X,
            y = rect.Y;
        return new(x + radius, y + radius, x + rect.Width - 1 - radius, y + rect.Height - 1 - radius, radius, width);
    }

    public void Draw(Canvas canvas, byte gray, Sector? sector = null)
    {
        if (!(Radius >= 0 && Width > 0) || !double.IsFinite(Left + Top + Radius))
            return;
        Rect box = canvas.Visible(Left - Radius, Top - Radius, Right + Radius, Bottom + Radius);
        bool filled = Width >= Radius + 1;
        double reach = Radius + 1,
            plain = filled ? Radius - 1 : Radius - Width - 1;
        for (int y = box.Y; y < box.Bottom; y++)
        {
            double dy = Beyond(y, Top, Bottom),
                half = Math.Sqrt(reach * reach - dy * dy);
            Rect run = canvas.Visible(Left - half, y, Right + half, y);

            // Between the edges a row is all solid or all hollow, and needs no square roots.
            double inner = dy <= plain && (sector is null || !filled) ? Math.Sqrt(plain * plain - dy * dy) : double.NaN;
            Rect middle = canvas.Visible(Math.Ceiling(Left - inner), y, Math.Floor(Right + inner), y);
            if (middle.IsEmpty)
            {
                DrawRun(canvas, run.X, run.Right, y, gray, sector);
                continue;
            }
            DrawRun(canvas, run.X, middle.X, y, gray, sector);
            if (filled)
                canvas.FillRect(middle, gray);
            DrawRun(canvas, middle.Right, run.Right, y, gray, sector);
        }
    }

    private static double Beyond(double at, double low, double high) =>
        at < low ? low - at
        : at > high ? at - high
        : 0;

    private void DrawRun(Canvas canvas, int left, int right, int y, byte gray, Sector? sector)
    {
        if (left >= right)
            return;
        Span<byte> row = canvas.ScratchRow(right - left);
        double dy = Beyond(y, Top, Bottom);
        for (int i = 0; i < row.Length; i++)
        {
            double dx = Beyond(left + i, Left, Right),
                share = canvas.IsSmooth ? SmoothShare(dx, dy)
                : IsLit(dx, dy) ? 1
                : 0;
            if (share > 0 && sector is { } slice)
                share = Math.Min(share, slice.Share(left + i - Left, y - Top));
            row[i] = canvas.Coverage(share);
        }
        canvas.BlendCoverage(left, y, row, gray);
    }

    private double SmoothShare(double dx, double dy)
    {
        double depth = Radius + 1 - Math.Sqrt(dx * dx + dy * dy);
        return Math.Clamp(depth, 0, 1) - Math.Clamp(depth - Width, 0, 1);
    }

    // A thin outline is the disc's boundary pixels, which has no doubled corners.
    private bool IsLit(double dx, double dy) =>
        InDisc(dx, dy, Radius) && (Width <= 1 ? !InDisc(dx + 1, dy, Radius) || !InDisc(dx, dy + 1, Radius) : !InDisc(dx, dy, Radius - Width));

    // A little under (r + 1/2)^2, so that a radius of 1 still cuts its corner.
    private static bool InDisc(double dx, double dy, double radius) => radius >= 0 && dx * dx + dy * dy <= radius * (radius + 0.8);
}

/// <summary>The wedge of an arc, as two half-planes through the centre.</summary>
internal readonly struct Sector
{
    private readonly (double Sin, double Cos) _start;
    private readonly (double Sin, double Cos) _end;
    private readonly bool _wide;

    public Sector(double startDegrees, double sweepDegrees)
    {
        if (sweepDegrees < 0)
            (startDegrees, sweepDegrees) = (startDegrees + sweepDegrees, -sweepDegrees);
        (_start, _end, _wide) = (double.SinCosPi(startDegrees / 180), double.SinCosPi((startDegrees + sweepDegrees) / 180), sweepDegrees > 180);
    }

    public double Share(double x, double y)
    {
        double afterStart = x * _start.Cos + y * _start.Sin,
            beforeEnd = -(x * _end.Cos + y * _end.Sin);

        // Both half-planes of a narrow wedge also touch the ray behind the centre.
        if (!_wide && x * (_start.Sin + _end.Sin) - y * (_start.Cos + _end.Cos) < -1e-9)
            return 0;
        return (_wide ? Math.Max(afterStart, beforeEnd) : Math.Min(afterStart, beforeEnd)) + 0.5;
    }
}
