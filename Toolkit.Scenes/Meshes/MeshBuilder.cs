using System.Runtime.InteropServices;

namespace Toolkit.Scenes;

/// <summary>
/// Gathers a mesh. It joins vertices that are at one place, since edges and smooth shading need to know neighbours.
/// </summary>
/// <param name="refuse">Makes the exception for a cause.</param>
/// <param name="expectedTriangles">How many triangles to make room for.</param>
internal sealed class MeshBuilder(Func<string, Exception> refuse, int expectedTriangles = 0)
{
    /// <summary>The floats in the widest vector.</summary>
    private const int Padding = 16;

    /// <summary>Beyond this, areas would overflow a float.</summary>
    private const float Farthest = 1e15f;

    private const int MostCorners = 100_000;

    private int[] _corners = new int[3 * Math.Max(expectedTriangles, 16)];
    private int _cornerCount;
    private List<int>? _polygons;

    // A closed surface has half as many vertices as triangles.
    private float[] _x = new float[expectedTriangles / 2 + 4 * Padding];
    private float[] _y = new float[expectedTriangles / 2 + 4 * Padding];
    private float[] _z = new float[expectedTriangles / 2 + 4 * Padding];

    /// <summary>
    /// An open-addressed set of vertices, each as its index plus one. A Dictionary would take five times the room.
    /// </summary>
    private int[] _slots = new int[BitOperations.RoundUpToPowerOf2((uint)Math.Max(expectedTriangles, 64))];

    public int VertexCount { get; private set; }

    public int TriangleCount => _cornerCount / 3;

    public static MeshBuilder ForArguments() =>
        new(static cause => new ArgumentException($"The mesh cannot be made: {cause}"));

    public static MeshBuilder From(ReadOnlySpan<Vector3> vertices, ReadOnlySpan<int> triangles)
    {
        if (triangles.Length % 3 != 0)
            throw new ArgumentException(
                $"There are {triangles.Length} indexes. Give three for each triangle.", nameof(triangles));
        if (triangles.IndexOfAnyExceptInRange(0, vertices.Length - 1) is >= 0 and int bad)
            throw new ArgumentException(
                $"Index {triangles[bad]} is not one of the {vertices.Length} vertices.", nameof(triangles));
        MeshBuilder builder = ForArguments();
        for (int i = 0; i < triangles.Length; i += 3)
            builder.AddPolygon(vertices[triangles[i]], vertices[triangles[i + 1]], vertices[triangles[i + 2]]);
        return builder;
    }

    public int AddVertex(Vector3 vertex)
    {
        if (!(Math.Abs(vertex.X) + Math.Abs(vertex.Y) + Math.Abs(vertex.Z) < Farthest))
            throw refuse("a corner is not a finite number, or is absurdly far out. Repair the model, or export it again.");

        // Adding zero turns -0 into 0.
        vertex = new Vector3(vertex.X + 0f, vertex.Y + 0f, vertex.Z + 0f);
        ref int slot = ref SlotOf(vertex);
        if (slot > 0)
            return slot - 1;
        if (VertexCount == Mesh.MaxVertices)
            throw refuse(TooMany(Mesh.MaxVertices, "corners"));
        if (VertexCount + Padding == _x.Length)
            GrowVertices();
        (_x[VertexCount], _y[VertexCount], _z[VertexCount]) = (vertex.X, vertex.Y, vertex.Z);
        slot = ++VertexCount;
        if (VertexCount > _slots.Length / 5 * 4)
            GrowSlots();
        return VertexCount - 1;
    }

    /// <summary>Adds a small flat face, clockwise from the front.</summary>
    public void AddPolygon(params ReadOnlySpan<Vector3> corners)
    {
        Span<int> indexes = stackalloc int[corners.Length];
        for (int i = 0; i < corners.Length; i++)
            indexes[i] = AddVertex(corners[i]);
        AddPolygon(indexes);
    }

    /// <summary>Adds a face, clockwise from the front. It need not be convex.</summary>
    public void AddPolygon(ReadOnlySpan<int> indexes)
    {
        if (indexes.Length == 3)
        {
            AddTriangle(indexes[0], indexes[1], indexes[2], polygon: -1);
            return;
        }
        _polygons ??= [.. Enumerable.Repeat(-1, TriangleCount)];
        PolygonCutter.Cut(this, indexes, polygon: TriangleCount);
    }

    /// <summary>Adds a face from a file, and reverses the list.</summary>
    public void AddAnticlockwise(List<int> indexes)
    {
        if (indexes.Count is < 3 or > MostCorners)
            throw refuse(
                $"a face has {indexes.Count} corners, and must have 3 to {MostCorners}. Export the model as triangles.");
        indexes.Reverse();
        AddPolygon(CollectionsMarshal.AsSpan(indexes));
    }

    public void AddTriangle(int a, int b, int c, int polygon)
    {
        if (a == b || b == c || c == a)
            return;
        if (TriangleCount == Mesh.MaxTriangles)
            throw refuse(TooMany(Mesh.MaxTriangles, "triangles"));
        if (_cornerCount == _corners.Length)
            Array.Resize(ref _corners, 3 * Math.Min(2 * TriangleCount, Mesh.MaxTriangles));
        _corners[_cornerCount++] = a;
        _corners[_cornerCount++] = b;
        _corners[_cornerCount++] = c;
        _polygons?.Add(polygon);
    }

    public Vector3 Vertex(int index) => new(_x[index], _y[index], _z[index]);

    public (float[] X, float[] Y, float[] Z) TakeVertices() => (_x, _y, _z);

    public int[] TakeCorners()
    {
        if (_cornerCount == 0)
            throw refuse("there is no face with an area. Export the model as a mesh of triangles or polygons.");
        _slots = [];
        Array.Resize(ref _corners, _cornerCount);
        return _corners;
    }

    public int[]? TakePolygons() => _polygons is null ? null : [.. CollectionsMarshal.AsSpan(_polygons)];

    public static string TooMany(int limit, string things) =>
        FormattableString.Invariant(
            $"it has more than the limit of {limit:N0} {things}. Simplify it in a slicer or a modeller.");

    private ref int SlotOf(Vector3 vertex)
    {
        // HashCode is seeded afresh in each process, so no file can be made to collide.
        int at = HashCode.Combine(vertex.X, vertex.Y, vertex.Z) & (_slots.Length - 1);
        while (_slots[at] > 0 && Vertex(_slots[at] - 1) != vertex)
            at = (at + 1) & (_slots.Length - 1);
        return ref _slots[at];
    }

    private void GrowVertices()
    {
        // In few steps, since the arrays that are left behind count toward the peak.
        int length = Math.Min(4 * _x.Length, Mesh.MaxVertices + Padding);
        Array.Resize(ref _x, length);
        Array.Resize(ref _y, length);
        Array.Resize(ref _z, length);
    }

    private void GrowSlots()
    {
        _slots = new int[2 * _slots.Length];
        for (int i = 0; i < VertexCount; i++)
            SlotOf(Vertex(i)) = i + 1;
    }
}
