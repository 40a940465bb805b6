using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Toolkit.Core;

/// <summary>A point in a surface's coordinates, where whole numbers are pixel corners.</summary>
internal readonly record struct Vertex(double X, double Y)
{
    public static Vertex operator +(Vertex a, Vertex b) => new(a.X + b.X, a.Y + b.Y);

    public static Vertex operator -(Vertex a, Vertex b) => new(a.X - b.X, a.Y - b.Y);

    public static Vertex operator -(Vertex a) => new(-a.X, -a.Y);

    public static Vertex operator *(Vertex a, double factor) => new(a.X * factor, a.Y * factor);

    public static Vertex operator +(Vertex origin, Vector2 point) => new(origin.X + point.X, origin.Y + point.Y);

    public bool IsFinite => double.IsFinite(X + Y);

    public double Length => Math.Sqrt(Dot(this));

    public double Dot(Vertex other) => X * other.X + Y * other.Y;

    /// <summary>Positive when the other direction is clockwise of this one.</summary>
    public double Cross(Vertex other) => X * other.Y - Y * other.X;
}

/// <summary>The edges of the polygons to fill in one go. A canvas keeps one, so that steady drawing allocates nothing.</summary>
internal sealed class Outline
{
    private readonly List<Edge> _edges = new(16);

    public ReadOnlySpan<Edge> Edges => CollectionsMarshal.AsSpan(_edges);

    public void Clear() => _edges.Clear();

    /// <summary>Adds a convex polygon so that its inside winds by plus the weight, whichever way round its points go.</summary>
    public void AddConvex(ReadOnlySpan<Vertex> points, int weight = Edge.FullWeight)
    {
        double area = 0;
        for (int i = 2; i < points.Length; i++)
            area += (points[i - 1] - points[0]).Cross(points[i] - points[0]);
        if (!double.IsFinite(area))
            return;
        Vertex from = points[^1];
        foreach (Vertex to in points)
        {
            Add(from, to, area > 0 ? -weight : weight);
            from = to;
        }
    }

    /// <summary>Adds a side. The same side the other way round gives the same edge with the opposite weight, so the two cancel exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Vertex from, Vertex to, int weight = Edge.FullWeight)
    {
        if (!Segment.IsInsideGuard(from.X, from.Y, to.X, to.Y))
        {
            var side = new Segment(from.X, from.Y, to.X, to.Y);
            AddFar(from.Y > to.Y ? side.Reversed : side, from.Y > to.Y ? -weight : weight);
            return;
        }
        AddFixed(ToFixed(from.X), ToFixed(from.Y), ToFixed(to.X), ToFixed(to.Y), weight);
    }

    /// <summary>The conversion cuts towards zero, so it is done on a positive number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ToFixed(double value)
    {
        const int Offset = 2 * Segment.Guard * Edge.Unit;
        return double.ConvertToIntegerNative<int>(value * Edge.Unit + (Offset + 0.5)) - Offset;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddFixed(int x0, int y0, int x1, int y1, int weight)
    {
        if (y0 != y1)
            _edges.Add(y0 < y1 ? new Edge(x0, y0, x1, y1, weight) : new Edge(x1, y1, x0, y0, -weight));
    }

    private void AddNear(Segment side, int weight) => AddFixed(ToFixed(side.X0), ToFixed(side.Y0), ToFixed(side.X1), ToFixed(side.Y1), weight);

    /// <summary>What lies above or below the guard is dropped. What lies beside it still winds, so it is moved onto the guard.</summary>
    private void AddFar(Segment whole, int weight)
    {
        if (whole.RowsWithin(Segment.Guard) is not { } side)
            return;
        double x0 = Math.Clamp(side.X0, -Segment.Guard, Segment.Guard);
        double x1 = Math.Clamp(side.X1, -Segment.Guard, Segment.Guard);
        Segment middle = side.Transposed.RowsWithin(Segment.Guard)?.Transposed ?? new Segment(x0, side.Y1, x1, side.Y1);
        AddNear(new Segment(x0, side.Y0, x0, middle.Y0), weight);
        AddNear(middle, weight);
        AddNear(new Segment(x1, middle.Y1, x1, side.Y1), weight);
    }
}
