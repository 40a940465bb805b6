using System.Buffers;
using System.Numerics;

namespace Toolkit.Core;

/// <summary>Fills polygons by scan lines: four to a row with exact horizontal coverage when smooth, one otherwise.</summary>
internal static class PolygonShape
{
    public static void Fill(Canvas canvas, ReadOnlySpan<Vector2> points, byte gray)
    {
        if (points.Length < 3)
            return;
        Vector2 min = points[0],
            max = min;
        foreach (Vector2 point in points)
        {
            if (!float.IsFinite(point.X) || !float.IsFinite(point.Y))
                return;
            (min, max) = (Vector2.Min(min, point), Vector2.Max(max, point));
        }

        Rect box = canvas.Visible(min.X, min.Y, max.X, max.Y);
        double[] memory = ArrayPool<double>.Shared.Rent(points.Length + box.Width);
        Span<double> shares = memory.AsSpan(points.Length, box.Width);
        Span<byte> row = canvas.ScratchRow(box.Width);
        int samples = canvas.IsSmooth ? 4 : 1;
        for (int y = box.Y; y < box.Bottom; y++)
        {
            shares.Clear();
            for (int sample = 0; sample < samples; sample++)
            {
                Span<double> crossings = Crossings(points, y + (sample + 0.5) / samples, memory);
                for (int i = 0; i + 1 < crossings.Length; i += 2)
                {
                    double left = Math.Max(crossings[i], box.X),
                        right = Math.Min(crossings[i + 1], box.Right);
                    if (left >= right)
                        continue;
                    for (int x = (int)Math.Floor(left); x < right; x++)
                        shares[x - box.X] += Math.Min(right, x + 1) - Math.Max(left, x);
                }
            }
            for (int x = 0; x < row.Length; x++)
                row[x] = canvas.Coverage(shares[x] / samples);
            canvas.BlendCoverage(box.X, y, row, gray);
        }
        ArrayPool<double>.Shared.Return(memory);
    }

    private static Span<double> Crossings(ReadOnlySpan<Vector2> points, double y, Span<double> found)
    {
        int count = 0;
        Vector2 from = points[^1];
        foreach (Vector2 to in points)
        {
            if (from.Y <= y != to.Y <= y)
                found[count++] = from.X + (y - from.Y) * ((double)to.X - from.X) / ((double)to.Y - from.Y);
            from = to;
        }
        found[..count].Sort();
        return found[..count];
    }
}
