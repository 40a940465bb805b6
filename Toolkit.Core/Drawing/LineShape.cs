namespace Toolkit.Core;

/// <summary>Rasterises lines. Each pixel is computed from the end points, so the clip never changes the result.</summary>
internal static class LineShape
{
    public static void DrawThin(Canvas canvas, double x0, double y0, double x1, double y1, byte gray)
    {
        bool steep = Math.Abs(y1 - y0) > Math.Abs(x1 - x0);
        if (steep)
            (x0, y0, x1, y1) = (y0, x0, y1, x1);
        if (x0 > x1)
            (x0, y0, x1, y1) = (x1, y1, x0, y0);

        Rect clip = canvas.ClipBounds;
        double first = Math.Max(Math.Floor(x0 + 0.5), steep ? clip.Y : clip.X),
            last = Math.Min(Math.Floor(x1 + 0.5), (steep ? clip.Bottom : clip.Right) - 1);
        if (first > last)
            return;
        double slope = x1 > x0 ? (y1 - y0) / (x1 - x0) : 0;
        bool smooth = canvas.IsSmooth && slope != 0;
        for (int along = (int)first; along <= (int)last; along++)
        {
            double across = y0 + (along - x0) * slope,
                floor = Math.Floor(smooth ? across : across + 0.5);
            if (!(Math.Abs(floor) < int.MaxValue - 1))
                continue;
            int spill = smooth ? canvas.Coverage(across - floor) : 0;
            Plot(along, (int)floor, 255 - spill);
            if (spill > 0)
                Plot(along, (int)floor + 1, spill);
        }

        void Plot(int along, int across, int coverage) => canvas.Plot(steep ? across : along, steep ? along : across, gray, coverage);
    }

    /// <summary>Everything within half the width of the segment, so the ends are round.</summary>
    public static void DrawThick(Canvas canvas, double x0, double y0, double x1, double y1, double width, byte gray)
    {
        // An even width is centred between pixels, which keeps level and upright lines sharp.
        if (Math.Round(width) % 2 == 0)
            (x0, y0, x1, y1) = (x0 + 0.5, y0 + 0.5, x1 + 0.5, y1 + 0.5);
        double reach = width / 2 + 0.5,
            dx = x1 - x0,
            dy = y1 - y0,
            lengthSquared = dx * dx + dy * dy;
        Rect box = canvas.Visible(Math.Min(x0, x1) - reach, Math.Min(y0, y1) - reach, Math.Max(x0, x1) + reach, Math.Max(y0, y1) + reach);
        Span<byte> row = canvas.ScratchRow(box.Width);
        for (int y = box.Y; y < box.Bottom; y++)
        {
            for (int i = 0; i < row.Length; i++)
            {
                double px = box.X + i - x0,
                    py = y - y0,
                    t = lengthSquared > 0 ? Math.Clamp((px * dx + py * dy) / lengthSquared, 0, 1) : 0;
                (px, py) = (px - t * dx, py - t * dy);
                double squared = px * px + py * py;
                row[i] = squared < reach * reach ? canvas.Coverage(reach - Math.Sqrt(squared)) : (byte)0;
            }
            canvas.BlendCoverage(box.X, y, row, gray);
        }
    }
}
