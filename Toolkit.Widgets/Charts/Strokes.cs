using System.Numerics;

namespace Toolkit.Widgets;

/// <summary>The solid, dotted and dashed lines of charts.</summary>
internal static class Strokes
{
    private const int SetPointDash = 4;
    private const int SetPointPeriod = 7;

    /// <summary>A gray for what matters less than the data, on one of a panel's 16 levels. One bit has none.</summary>
    public static byte Quiet(Canvas canvas, byte gray) => canvas.Levels > 2 ? (byte)(gray / 30 * 17) : gray;

    public static void Line(Canvas canvas, ReadOnlySpan<Vector2> points, SeriesStyle style, byte gray)
    {
        if (points.Length == 1)
            canvas.DrawPixel((int)points[0].X, (int)points[0].Y, gray);
        else if (style == SeriesStyle.Dotted)
            Broken(canvas, points, lit: 1, period: 2, gray);
        else if (style == SeriesStyle.Dashed)
            Broken(canvas, points, lit: 2, period: 4, gray);
        else
            canvas.DrawPolyline(points, gray);
    }

    /// <summary>Draws a chart's set point. One outside a fixed range is left out, since at the edge it would mislead.</summary>
    public static void SetPoint(Canvas canvas, Chart chart, Rect box, ValueRange range)
    {
        if (chart.SetPoint is not { } value || !(value >= range.Minimum && value <= range.Maximum))
            return;
        Rect line = new Rect(box.X, range.RowOf(value, box), box.Width, 1).Intersect(canvas.ClipBounds);
        for (int x = line.X - (line.X - box.X) % SetPointPeriod; !line.IsEmpty && x < line.Right; x += SetPointPeriod)
            canvas.FillRect(new Rect(x, line.Y, SetPointDash, 1).Intersect(line), Quiet(canvas, chart.Foreground));
    }

    /// <summary>Walks from the newest point, which is therefore always lit.</summary>
    private static void Broken(Canvas canvas, ReadOnlySpan<Vector2> points, int lit, int period, byte gray)
    {
        int walked = 0;
        for (int i = points.Length - 1; i > 0; i--)
        {
            Vector2 way = points[i - 1] - points[i];
            int steps = (int)Math.Max(Math.Abs(way.X), Math.Abs(way.Y));
            int end = i == 1 ? steps + 1 : steps;
            for (int step = 0; step < end; step++)
            {
                if (walked++ % period >= lit)
                    continue;
                Vector2 at = points[i] + way * step / Math.Max(1, steps);
                canvas.DrawPixel((int)(at.X + 0.5f), (int)(at.Y + 0.5f), gray);
            }
        }
    }
}
