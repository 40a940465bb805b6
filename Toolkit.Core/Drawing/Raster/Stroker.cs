using System.Numerics;

namespace Toolkit.Core;

/// <summary>
/// Turns a wide polyline into convex pieces, to fill as a union: a bar for each segment, a wedge outside each corner, and caps.
/// Neighbouring pieces have their shared points in common, so their shared edges cancel.
/// </summary>
internal readonly struct Stroker(Outline outline, double radius, LineJoin join)
{
    /// <summary>The longest miter, from the corner, in half widths.</summary>
    private const double MiterLimit = 4;

    /// <summary>Adds a line through finite points, of which there is at least one.</summary>
    public void Add(Vertex origin, ReadOnlySpan<Vector2> points, bool closed)
    {
        Vertex start = origin + points[0];
        Vertex at = start;
        Vertex? firstHeading = null;
        var heading = new Vertex(1, 0);
        for (int i = 1; i < points.Length + (closed ? 1 : 0); i++)
        {
            Vertex next = origin + points[i % points.Length];
            if (next == at)
                continue;
            Vertex turned = (next - at) * (1 / (next - at).Length);
            if (firstHeading is null)
                firstHeading = turned;
            else
                AddCorner(at, heading, turned);
            Vertex side = Right(turned) * radius;
            outline.AddConvex([at, at + side, next + side, next, next - side, at - side]);
            at = next;
            heading = turned;
        }
        if (closed && firstHeading is { } onward)
        {
            AddCorner(at, heading, onward);
            return;
        }
        AddCap(start, -(firstHeading ?? heading));
        AddCap(at, heading);
    }

    private static Vertex Right(Vertex heading) => new(-heading.Y, heading.X);

    private void AddCorner(Vertex at, Vertex before, Vertex after)
    {
        int outside = before.Cross(after) > 0 ? -1 : 1;
        Vertex from = Right(before) * outside;
        Vertex to = Right(after) * outside;
        double halfCosine = (from + to).Length / 2;
        if (join == LineJoin.Round)
        {
            // Where the line doubles back, the two sides are opposite and only the headings show the way round.
            Vertex middle = halfCosine > 0.5 ? Curves.Between(from, to) : Curves.Between(before, -after);
            AddFan(at, from, middle);
            AddFan(at, middle, to);
        }
        else if (join == LineJoin.Miter && halfCosine * MiterLimit >= 1)
        {
            outline.AddConvex([at, at + from * radius, at + Curves.Between(from, to) * (radius / halfCosine), at + to * radius]);
        }
        else
        {
            outline.AddConvex([at, at + from * radius, at + to * radius]);
        }
    }

    private void AddCap(Vertex at, Vertex outward)
    {
        Vertex right = Right(outward);
        if (join == LineJoin.Round)
        {
            AddFan(at, right, outward);
            AddFan(at, outward, -right);
            return;
        }
        Vertex side = right * radius;
        Vertex tip = at + outward * radius;
        outline.AddConvex([at, at + side, tip + side, tip - side, at - side]);
    }

    private void AddFan(Vertex at, Vertex from, Vertex to)
    {
        Span<Vertex> points = stackalloc Vertex[Curves.MaxPoints + 1];
        Span<Vertex> rim = Curves.Arc(from, to, radius, points[1..]);
        foreach (ref Vertex point in rim)
            point = at + point * radius;
        points[0] = at;
        outline.AddConvex(points[..(rim.Length + 1)]);
    }
}
