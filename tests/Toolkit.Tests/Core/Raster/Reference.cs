using System.Numerics;

namespace Toolkit.Tests.Core;

/// <summary>The share of a pixel that a shape covers.</summary>
internal delegate double Coverage(int x, int y);

/// <summary>What each shape means, worked out plainly for one pixel at a time.</summary>
internal static class Reference
{
    /// <summary>The light that a blend mode leaves, with no rounding. The source's light is premultiplied.</summary>
    public static double Blend(BlendMode mode, double pixel, double light, double alpha) =>
        Math.Min(255, mode switch
        {
            BlendMode.Normal => light + pixel * (1 - alpha),
            BlendMode.Add => pixel + light,
            BlendMode.Erase => pixel * (1 - light / 255),
            _ => pixel * (1 - light / 255) + (255 - pixel) * light / 255,
        });

    public static Coverage ThinLine(Vector2 from, Vector2 to, bool smooth)
    {
        if (Math.Abs(to.Y - from.Y) > Math.Abs(to.X - from.X))
        {
            Coverage transposed = ThinLine(new(from.Y, from.X), new(to.Y, to.X), smooth);
            return (x, y) => transposed(y, x);
        }
        return (x, y) =>
        {
            if (x < Math.Floor(Math.Min(from.X, to.X) + 0.5) || x > Math.Floor(Math.Max(from.X, to.X) + 0.5))
                return 0;
            double row = from.Y == to.Y ? from.Y : from.Y + (x - (double)from.X) * (to.Y - from.Y) / (to.X - from.X);
            return smooth && from.Y != to.Y ? Clamp(1 - Math.Abs(row - y)) : All(Math.Floor(row + 0.5) == y);
        };
    }

    public static Coverage ThickLine(Vector2 from, Vector2 to, double width, bool smooth) =>
        (x, y) =>
        {
            double centring = Math.Floor(width + 0.5) % 2 == 0 ? 0.5 : 0;
            double depth = width / 2 - Distance(x - centring, y - centring, from, to);
            return smooth ? Clamp(depth + 0.5) : All(depth >= -1e-4);
        };

    public static double Distance(double x, double y, Vector2 from, Vector2 to)
    {
        Vector2 way = to - from;
        double along = way == default ? 0 : Clamp(((x - from.X) * way.X + (y - from.Y) * way.Y) / way.LengthSquared());
        return double.Hypot(x - from.X - along * way.X, y - from.Y - along * way.Y);
    }

    /// <summary>A band round the rectangle between two points.</summary>
    public static Coverage Round(Vector2 first, Vector2 last, double radius, double width, bool smooth) =>
        (x, y) =>
        {
            double across = Math.Abs(x - Math.Clamp(x, first.X, last.X));
            double down = Math.Abs(y - Math.Clamp(y, first.Y, last.Y));
            double depth = radius + 1 - double.Hypot(across, down);
            return smooth ? Clamp(depth) - Clamp(depth - width) : HardRing(across, down, radius, radius, width);
        };

    public static double HardRing(double across, double down, double radiusX, double radiusY, double width)
    {
        bool inHole = width <= 1 ? Inside(across + 1, down, 0) && Inside(across, down + 1, 0) : Inside(across, down, width);
        return All(Inside(across, down, 0) && !inHole);

        bool Inside(double x, double y, double inset) =>
            inset <= Math.Min(radiusX, radiusY) && x * x / Squared(radiusX - inset) + y * y / Squared(radiusY - inset) <= 1 + 1e-9;

        static double Squared(double radius) => Math.Max(1e-9, radius * (radius + 0.8));
    }

    public static Coverage Arc(Vector2 centre, double radius, double width, double start, double sweep, bool smooth)
    {
        Coverage ring = Round(centre, centre, radius, width, smooth);
        (double Sin, double Cos) first = double.SinCosPi(Math.Min(start, start + sweep) / 180);
        (double Sin, double Cos) last = double.SinCosPi(Math.Max(start, start + sweep) / 180);
        return (x, y) =>
        {
            (double across, double down) = (x - centre.X, y - centre.Y);
            double afterStart = across * first.Cos + down * first.Sin;
            double beforeEnd = -(across * last.Cos + down * last.Sin);
            bool wide = Math.Abs(sweep) > 180;
            double depth = wide ? Math.Max(afterStart, beforeEnd) : Math.Min(afterStart, beforeEnd);
            if (!smooth)
                return depth >= -1e-6 ? ring(x, y) : 0;
            bool behind = !wide && across * (first.Sin + last.Sin) - down * (first.Cos + last.Cos) < -1;
            return behind ? 0 : Math.Min(ring(x, y), Clamp(depth + 0.5));
        };
    }

    /// <summary>Hard, by the even-odd rule at the pixel's centre. Smooth, by area, for a polygon that does not cross itself.</summary>
    public static Coverage Polygon(Vector2[] points, bool smooth) =>
        (x, y) => smooth ? AreaInPixel(points, x, y) : All(Sides(points).Count(side => IsLeftOf(side, x + 0.5, y + 0.5)) % 2 == 1);

    /// <summary>The share of a grid of points in the pixel that lie inside a shape. Whole coordinates are pixel centres.</summary>
    public static Coverage Sampled(Func<double, double, bool> inside) =>
        (x, y) =>
        {
            const int Side = 8;
            int count = 0;
            for (int i = 0; i < Side * Side; i++)
                count += inside(x - 0.5 + (i % Side + 0.5) / Side, y - 0.5 + (i / Side + 0.5) / Side) ? 1 : 0;
            return (double)count / (Side * Side);
        };

    private static double Clamp(double share) => Math.Clamp(share, 0, 1);

    private static double All(bool inside) => inside ? 1 : 0;

    private static IEnumerable<(Vector2 From, Vector2 To)> Sides(Vector2[] points) => points.Select((point, i) => (point, points[(i + 1) % points.Length]));

    private static bool IsLeftOf((Vector2 From, Vector2 To) side, double x, double y)
    {
        (Vector2 top, Vector2 bottom) = side.From.Y < side.To.Y ? (side.From, side.To) : (side.To, side.From);
        return top.Y <= y && y < bottom.Y && (y - top.Y) * ((double)bottom.X - top.X) <= (x - top.X) * ((double)bottom.Y - top.Y);
    }

    /// <summary>Cuts the polygon to each side of the pixel in turn, and measures what is left.</summary>
    private static double AreaInPixel(Vector2[] points, int x, int y)
    {
        List<(double X, double Y)> shape = [.. points.Select(point => ((double)point.X - x, (double)point.Y - y))];
        for (int side = 0; side < 4; side++)
        {
            List<(double X, double Y)> kept = [];
            foreach (((double X, double Y) from, (double X, double Y) to) in shape.Select((point, i) => (point, shape[(i + 1) % shape.Count])))
            {
                if (from.X >= 0)
                    kept.Add(from);
                if (from.X >= 0 != to.X >= 0)
                    kept.Add((0, from.Y + (to.Y - from.Y) * from.X / (from.X - to.X)));
            }

            // A quarter turn about the pixel's centre brings its next side to the left.
            shape = [.. kept.Select(point => (point.Y, 1 - point.X))];
        }
        return Math.Abs(shape.Select((point, i) => point.X * shape[(i + 1) % shape.Count].Y - point.Y * shape[(i + 1) % shape.Count].X).Sum()) / 2;
    }
}
