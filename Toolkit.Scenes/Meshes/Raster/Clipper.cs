namespace Toolkit.Scenes;

/// <summary>Cuts off what lies before the near plane or past the guard band, by Sutherland and Hodgman's method.</summary>
internal readonly struct Clipper(float near, Size view)
{
    /// <summary>Each of the planes can add a corner to a triangle, and rounding as many again.</summary>
    public const int MostCorners = 3 + 2 * Planes;

    private const int Planes = 5;

    /// <summary>Clips the polygon at the start of a span, and gives how many corners are left there.</summary>
    public int ClipPolygon(Span<ClipCorner> corners, int count)
    {
        Span<ClipCorner> kept = stackalloc ClipCorner[MostCorners];
        for (int plane = 0; plane < Planes && count > 0; plane++)
        {
            int found = 0;
            for (int i = 0; i < count && found < MostCorners - 1; i++)
            {
                (ClipCorner from, ClipCorner to) = (corners[i], corners[(i + 1) % count]);
                bool inside = Inside(from.Point, plane) >= 0;
                if (inside)
                    kept[found++] = from;
                if (inside != Inside(to.Point, plane) >= 0)
                    kept[found++] = inside ? Crossing(from, to, plane) : Crossing(to, from, plane);
            }
            kept[..found].CopyTo(corners);
            count = found;
        }
        return count;
    }

    /// <summary>Gives false when nothing of the line is left.</summary>
    public bool ClipLine(ref ClipCorner from, ref ClipCorner to)
    {
        for (int plane = 0; plane < Planes; plane++)
        {
            switch (Inside(from.Point, plane) >= 0, Inside(to.Point, plane) >= 0)
            {
                case (false, false):
                    return false;
                case (true, false):
                    to = Crossing(from, to, plane);
                    break;
                case (false, true):
                    from = Crossing(to, from, plane);
                    break;
            }
        }
        return true;
    }

    /// <summary>
    /// Rounding can leave the corner of a vast triangle outside the band, where the rasteriser must never be sent.
    /// </summary>
    public ScreenVertex ToScreen(Vector4 point)
    {
        const int Reach = (int)Projection.GuardBand + 1;
        ScreenVertex vertex = ScreenVertex.From(point);
        return vertex with
        {
            X = Math.Clamp(vertex.X, -Reach * ScreenVertex.Subpixels, (view.Width + Reach) * ScreenVertex.Subpixels),
            Y = Math.Clamp(vertex.Y, -Reach * ScreenVertex.Subpixels, (view.Height + Reach) * ScreenVertex.Subpixels),
        };
    }

    private float Inside(Vector4 point, int plane) =>
        plane switch
        {
            0 => point.W - near,
            1 => point.X + Projection.GuardBand * point.W,
            2 => point.Y + Projection.GuardBand * point.W,
            3 => (view.Width + Projection.GuardBand) * point.W - point.X,
            _ => (view.Height + Projection.GuardBand) * point.W - point.Y,
        };

    /// <summary>Always from the inside out, so that two triangles cut their shared edge at the same point.</summary>
    private ClipCorner Crossing(ClipCorner inside, ClipCorner outside, int plane)
    {
        float depth = Inside(inside.Point, plane);
        float share = depth / (depth - Inside(outside.Point, plane));
        Vector4 point = inside.Point + (outside.Point - inside.Point) * share;
        point.W = Math.Max(point.W, near);
        return new ClipCorner(point, inside.Gray + (outside.Gray - inside.Gray) * share);
    }
}

/// <summary>A corner before the division by W.</summary>
internal readonly record struct ClipCorner(Vector4 Point, float Gray);
