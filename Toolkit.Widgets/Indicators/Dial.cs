namespace Toolkit.Widgets;

/// <summary>A circle round a pixel, for the round widgets.</summary>
internal readonly record struct Dial(int X, int Y, int Radius)
{
    /// <summary>The largest that fits, in the middle.</summary>
    public Dial(Size room)
        : this((room.Width - 1) / 2, (room.Height - 1) / 2, (Math.Min(room.Width, room.Height) - 1) / 2) { }

    /// <summary>A square as tall as a row that has a fixed height, and otherwise of the given side if the screen is that tall.</summary>
    public static Size Square(Size available, int side, Screen? screen)
    {
        side = Math.Min(side, screen?.Size.Height ?? side);
        side = Math.Min(available.Width, available.Height < Widget.Unbounded ? available.Height : side);
        return new Size(side, side);
    }

    /// <summary>Degrees run clockwise from twelve o'clock.</summary>
    public (double X, double Y) At(double degrees, double distance)
    {
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        return (X + distance * sin, Y - distance * cos);
    }

    /// <summary>Holds every pixel that an arc of the rim, of some width, can touch between two angles.</summary>
    public Rect ArcBounds(double oneEnd, double otherEnd, int width)
    {
        double first = Math.Min(oneEnd, otherEnd);
        double last = Math.Max(oneEnd, otherEnd);
        Rect bounds = RayBounds(first, width).Union(RayBounds(last, width));

        // Between its ends it reaches furthest at the quarters.
        for (int quarter = 90 * Whole.Ceiling(first / 90); quarter < last; quarter += 90)
            bounds = bounds.Union(RayBounds(quarter, width));
        return bounds;
    }

    public void DrawRay(Canvas canvas, double degrees, double from, double to, byte gray, double width = 1)
    {
        ((double x0, double y0), (double x1, double y1)) = (At(degrees, from), At(degrees, to));
        canvas.DrawLine(x0, y0, x1, y1, gray, width);
    }

    /// <summary>A smooth rim fades over the pixel outside the radius, and a side over half a pixel.</summary>
    private Rect RayBounds(double degrees, int width)
    {
        (double sin, double cos) = double.SinCosPi(degrees / 180);
        (int x, int y) = (X, Y);
        return Around(Radius + 1).Union(Around(Math.Max(0, Radius - width)));

        Rect Around(int distance) => new(Whole.Floor(x + distance * sin), Whole.Floor(y - distance * cos), 2, 2);
    }
}
