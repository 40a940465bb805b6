using System.Numerics;

namespace Toolkit.Core;

// Shapes made of many points.
public sealed partial class Canvas
{
    private Outline? _outline;
    private PolygonFiller? _filler;

    private Vertex Origin => new(State.OriginX, State.OriginY);

    /// <summary>Outlines a closed polygon with one-pixel lines between the pixels named.</summary>
    public void DrawPolygon(ReadOnlySpan<Vector2> points, byte gray = 255) => DrawPolyline(points, gray, closed: true);

    /// <summary>Draws a line through pixels. It is one shape, so corners and crossings show no stronger when it is faint or inverts.</summary>
    /// <param name="points">The pixels. One that is not finite leaves a gap.</param>
    /// <param name="gray">The gray to draw in.</param>
    /// <param name="width">The width of the line.</param>
    /// <param name="join">The shape of the corners and ends, for a width above 1.</param>
    /// <param name="closed">Whether the last point joins the first. A line with a gap stays open.</param>
    public void DrawPolyline(ReadOnlySpan<Vector2> points, byte gray = 255, double width = 1, LineJoin join = LineJoin.Round, bool closed = false)
    {
        if (!(width > 0) || State.Clip.IsEmpty)
            return;
        closed = closed && FinitePrefix(points) == points.Length;
        if (width > 1)
        {
            Outline outline = NewOutline();
            var stroker = new Stroker(outline, Whole.Near(width) / 2, join);
            double centre = 0.5 + ThickLine.Centring(width);
            while (TakeStretch(ref points) is { IsEmpty: false } stretch)
                stroker.Add(Origin + new Vertex(centre, centre), stretch, closed);
            Fill(outline, FillRule.Union, gray);
        }
        else if (State.Replaces)
        {
            DrawThin(BrushOf(gray), points, closed);
        }
        else
        {
            Surface coverage = ClearedSpare();
            DrawThin(new Brush(coverage, State with { Alpha = 255, Blend = BlendMode.Normal }, 255, HasSmoothEdges), points, closed);
            DrawThrough(coverage, gray);
        }
    }

    /// <summary>Fills a polygon by the even-odd rule. Points are pixel corners, so (0,0) to (4,4) covers 4 by 4 pixels.</summary>
    public void FillPolygon(ReadOnlySpan<Vector2> points, byte gray = 255)
    {
        if (points.Length < 3 || FinitePrefix(points) < points.Length)
            return;
        Outline outline = NewOutline();
        Vertex from = Origin + points[^1];
        foreach (Vector2 point in points)
        {
            Vertex to = Origin + point;
            outline.Add(from, to);
            from = to;
        }
        Fill(outline, FillRule.EvenOdd, gray);
    }

    /// <summary>Fills triangles as one shape: those that share an edge leave no seam, and no pixel is drawn twice.</summary>
    /// <param name="corners">Three for each triangle, either way round, on pixel corners. A triangle that is not finite is left out.</param>
    /// <param name="gray">The gray to draw in.</param>
    public void FillTriangles(ReadOnlySpan<Vector2> corners, byte gray) => Fill(OutlineTriangles(corners, []), FillRule.Union, gray);

    /// <summary>Fills triangles as one shape, each in its own gray. Shared edges leave no seam. Where triangles overlap, their light adds up.</summary>
    /// <param name="corners">Three for each triangle, either way round, on pixel corners. A triangle that is not finite is left out.</param>
    /// <param name="grays">One for each triangle.</param>
    public void FillTriangles(ReadOnlySpan<Vector2> corners, ReadOnlySpan<byte> grays)
    {
        if (corners.Length != 3L * grays.Length)
            throw new ArgumentException($"There are {corners.Length} corners and {grays.Length} grays. Give three corners for each gray.", nameof(grays));

        // To replace is to darken by the coverage and then add the light. The other modes need only the light.
        using CanvasScope saved = Save();
        if (State.Blend == BlendMode.Normal)
        {
            State.Blend = BlendMode.Erase;
            FillTriangles(corners, 255);
            State.Blend = BlendMode.Add;
        }
        Fill(OutlineTriangles(corners, grays), FillRule.Union, 255);
    }

    private static int FinitePrefix(ReadOnlySpan<Vector2> points)
    {
        int count = 0;
        while (count < points.Length && float.IsFinite(points[count].X) && float.IsFinite(points[count].Y))
            count++;
        return count;
    }

    /// <summary>Removes the next unbroken stretch of finite points. It is empty when there is no more.</summary>
    private static ReadOnlySpan<Vector2> TakeStretch(scoped ref ReadOnlySpan<Vector2> points)
    {
        ReadOnlySpan<Vector2> stretch = [];
        while (stretch.IsEmpty && !points.IsEmpty)
        {
            stretch = points[..FinitePrefix(points)];
            points = points[Math.Max(1, stretch.Length)..];
        }
        return stretch;
    }

    private void DrawThin(in Brush brush, ReadOnlySpan<Vector2> points, bool closed)
    {
        Vertex origin = Origin;
        while (TakeStretch(ref points) is { IsEmpty: false } stretch)
        {
            // A smooth step that two lines drew would be a bright dot. A hard one is the same twice, and may close a gap.
            bool skipStart = false;
            Vertex from = origin + stretch[closed ? ^1 : 0];
            foreach (Vector2 point in closed || stretch.Length == 1 ? stretch : stretch[1..])
            {
                Vertex to = origin + point;
                ThinLine.Draw(brush, from.X, from.Y, to.X, to.Y, skipStart);
                skipStart = brush.IsSmooth;
                from = to;
            }
        }
    }

    private Outline OutlineTriangles(ReadOnlySpan<Vector2> corners, ReadOnlySpan<byte> grays)
    {
        if (corners.Length % 3 != 0)
            throw new ArgumentException($"There are {corners.Length} corners. Give three for each triangle.", nameof(corners));
        Outline outline = NewOutline();
        for (int i = 0; i < corners.Length; i += 3)
        {
            int weight = grays.IsEmpty ? Edge.FullWeight : (grays[i / 3] * Edge.FullWeight + 127) / 255;
            outline.AddConvex([Origin + corners[i], Origin + corners[i + 1], Origin + corners[i + 2]], weight);
        }
        return outline;
    }

    private Outline NewOutline()
    {
        (_outline ??= new Outline()).Clear();
        return _outline;
    }

    private void Fill(Outline outline, FillRule rule, byte gray)
    {
        if (!State.Clip.IsEmpty)
            (_filler ??= new PolygonFiller()).Fill(BrushOf(gray), outline.Edges, rule);
    }
}
