namespace Toolkit.Scenes;

/// <summary>Cuts a face into triangles by clipping its ears, so that a concave one keeps its shape.</summary>
internal static class PolygonCutter
{
    /// <summary>
    /// The search for ears can take the cube of the corners. Past this many tests for each, the rest is cut as a fan.
    /// </summary>
    private const int TestsPerCorner = 1000;

    private const int MostOnStack = 64;

    public static void Cut(MeshBuilder builder, ReadOnlySpan<int> indexes, int polygon)
    {
        int count = indexes.Length;
        Span<int> ring = count <= MostOnStack ? stackalloc int[count] : new int[count];
        Span<Vector2> points = count <= MostOnStack ? stackalloc Vector2[count] : new Vector2[count];
        indexes.CopyTo(ring);
        Flatten(builder, ring, points);

        long budget = IsConvex(points) ? 0 : (long)TestsPerCorner * count;
        for (int at = 0, misses = 0; count > 3 && misses < count && budget > 0; budget -= count)
        {
            at %= count;
            if (!IsEar(points[..count], at))
            {
                at++;
                misses++;
                continue;
            }
            builder.AddTriangle(ring[(at + count - 1) % count], ring[at], ring[(at + 1) % count], polygon);
            ring[(at + 1)..count].CopyTo(ring[at..]);
            points[(at + 1)..count].CopyTo(points[at..]);
            count--;
            misses = 0;
        }
        for (int i = 2; i < count; i++)
            builder.AddTriangle(ring[0], ring[i - 1], ring[i], polygon);
    }

    /// <summary>Lays the face in a plane, so that its corners turn the positive way.</summary>
    private static void Flatten(MeshBuilder builder, ReadOnlySpan<int> ring, Span<Vector2> points)
    {
        Vector3 first = builder.Vertex(ring[0]);
        Vector3 normal = default;
        for (int i = 2; i < ring.Length; i++)
            normal += Exact.Cross(builder.Vertex(ring[i - 1]) - first, builder.Vertex(ring[i]) - first);
        Vector3 size = Vector3.Abs(normal);
        int axis = size.X > size.Y ? 0 : 1;
        if (size.Z > size[axis])
            axis = 2;
        for (int i = 0; i < ring.Length; i++)
        {
            Vector3 point = builder.Vertex(ring[i]) - first;
            points[i] =
                new Vector2(point[(axis + 1) % 3], normal[axis] < 0 ? -point[(axis + 2) % 3] : point[(axis + 2) % 3]);
        }
    }

    private static float Turn(Vector2 a, Vector2 b, Vector2 c) => Exact.Cross(b - a, c - a);

    private static bool IsConvex(ReadOnlySpan<Vector2> points)
    {
        for (int i = 0; i < points.Length; i++)
        {
            if (Turn(points[i], points[(i + 1) % points.Length], points[(i + 2) % points.Length]) < 0)
                return false;
        }
        return true;
    }

    private static bool IsEar(ReadOnlySpan<Vector2> points, int at)
    {
        Vector2 a = points[(at + points.Length - 1) % points.Length];
        Vector2 b = points[at];
        Vector2 c = points[(at + 1) % points.Length];
        if (Turn(a, b, c) <= 0)
            return false;
        foreach (Vector2 point in points)
        {
            bool isCorner = point == a || point == b || point == c;
            if (!isCorner && Turn(a, b, point) >= 0 && Turn(b, c, point) >= 0 && Turn(c, a, point) >= 0)
                return false;
        }
        return true;
    }
}
