namespace Toolkit.Core;

/// <summary>Turns round shapes into polygons. It halves angles by square roots, which give the same bits on every machine.</summary>
internal static class Curves
{
    /// <summary>The most points that <see cref="Arc"/> gives.</summary>
    public const int MaxPoints = (1 << MaxHalvings) + 1;

    private const int MaxHalvings = 6;

    /// <summary>The furthest that a chord may lie inside its arc, in pixels.</summary>
    private const double Tolerance = 1.0 / 32;

    /// <summary>Unit directions along an arc of up to a quarter turn, with both ends.</summary>
    public static Span<Vertex> Arc(Vertex from, Vertex to, double radius, Span<Vertex> room)
    {
        // Each halving of the angle quarters the gap between chord and arc.
        int halvings = 0;
        for (double gap = radius * (1 - (from + to).Length / 2); gap > Tolerance && halvings < MaxHalvings; gap /= 4)
            halvings++;
        int last = 1 << halvings;
        room[0] = from;
        room[last] = to;
        for (int step = last / 2; step > 0; step /= 2)
        {
            for (int i = step; i < last; i += 2 * step)
                room[i] = Between(room[i - step], room[i + step]);
        }
        return room[..(last + 1)];
    }

    /// <summary>The unit direction half way between two that are not opposite.</summary>
    public static Vertex Between(Vertex from, Vertex to) => (from + to) * (1 / (from + to).Length);

    /// <summary>A hole winds the other way, so that a pixel which both it and the rim cross gets the area between them.</summary>
    public static void AddEllipse(Outline outline, Vertex centre, double radiusX, double radiusY, bool isHole)
    {
        ReadOnlySpan<Vertex> quarter = Arc(new Vertex(1, 0), new Vertex(0, 1), Math.Max(radiusX, radiusY), stackalloc Vertex[MaxPoints]);
        for (int signX = -1; signX <= 1; signX += 2)
        {
            for (int signY = -1; signY <= 1; signY += 2)
            {
                for (int i = 1; i < quarter.Length; i++)
                    outline.Add(Place(quarter[i - 1]), Place(quarter[i]), signX * signY * (isHole ? -Edge.FullWeight : Edge.FullWeight));

                Vertex Place(Vertex direction) => centre + new Vertex(signX * direction.X * radiusX, signY * direction.Y * radiusY);
            }
        }
    }
}
