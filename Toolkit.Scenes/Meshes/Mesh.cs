namespace Toolkit.Scenes;

/// <summary>
/// A surface of triangles. It never changes, so objects can share it. Corners at the same place are joined.
/// </summary>
public sealed partial class Mesh
{
    /// <summary>The most triangles in a mesh. A binary STL of this many is 100 MB.</summary>
    internal const int MaxTriangles = 2_000_000;

    /// <summary>The most different corners in a mesh.</summary>
    internal const int MaxVertices = 3_200_000;

    /// <summary>
    /// Edges and corner normals are made one after the other from the same fans, which are not needed again.
    /// </summary>
    private readonly WeakReference<VertexFans?> _fans = new(null);
    private MeshEdges? _edges;
    private Normal[]? _cornerNormals;

    /// <summary>Creates a mesh.</summary>
    /// <param name="vertices">The corners.</param>
    /// <param name="triangles">Three indexes of corners for each triangle, clockwise when seen from the front.</param>
    public Mesh(ReadOnlySpan<Vector3> vertices, ReadOnlySpan<int> triangles)
        : this(MeshBuilder.From(vertices, triangles)) { }

    internal Mesh(MeshBuilder builder)
    {
        (X, Y, Z) = builder.TakeVertices();
        VertexCount = builder.VertexCount;
        Corners = builder.TakeCorners();
        Polygons = builder.TakePolygons();

        Vector3 min = Vertex(Corners[0]);
        Vector3 max = min;
        FaceNormals = new Normal[TriangleCount];
        for (int i = 0; i < TriangleCount; i++)
            FaceNormals[i] = new Normal(AreaVector(i));
        foreach (int corner in Corners)
        {
            min = Vector3.Min(min, Vertex(corner));
            max = Vector3.Max(max, Vertex(corner));
        }
        Center = (min + max) / 2;
        Size = max - min;
        foreach (int corner in Corners)
            Radius = Math.Max(Radius, Exact.Length(Vertex(corner) - Center));
        ConvexFaces = ConvexSolid.FacesOf(this);
    }

    /// <summary>How many triangles it has.</summary>
    public int TriangleCount => Corners.Length / 3;

    /// <summary>The middle of the box round it.</summary>
    public Vector3 Center { get; }

    /// <summary>The size of the box round it.</summary>
    public Vector3 Size { get; }

    /// <summary>
    /// The distance from <see cref="Center"/> to its furthest corner, as <see cref="Camera.Frame"/> takes it.
    /// </summary>
    public float Radius { get; }

    internal int VertexCount { get; }

    /// <summary>The vertices, an array for each axis, with room to read a whole vector past the last.</summary>
    internal float[] X { get; }

    internal float[] Y { get; }

    internal float[] Z { get; }

    /// <summary>Three vertex indexes for each triangle.</summary>
    internal int[] Corners { get; }

    /// <summary>For each triangle, the polygon that it was cut from, or -1. Null when there were only triangles.</summary>
    internal int[]? Polygons { get; }

    internal Normal[] FaceNormals { get; }

    /// <summary>Its faces, if it is a small convex solid, and otherwise null.</summary>
    internal ConvexFace[]? ConvexFaces { get; }

    /// <summary>Made when a style first needs them, as are the corner normals. Two threads would make the same.</summary>
    internal MeshEdges Edges => _edges ??= new MeshEdges(this, Fans());

    internal Normal[] CornerNormals => _cornerNormals ??= Fans().SmoothNormals();

    /// <summary>
    /// Loads an OBJ, or an STL in text or binary. The content decides the format. The model keeps its units and stands upright,
    /// with its front toward a default camera. Materials, textures and stored normals are not used.
    /// </summary>
    /// <exception cref="AssetException">The file is missing, damaged, not a model or past a limit.</exception>
    public static Mesh Load(string path) => AssetStream.Read(path, stream => MeshReader.Read(stream, path));

    /// <summary>Loads a model from a stream that can seek, which stays open. The name is for error messages.</summary>
    /// <exception cref="AssetException">The data is damaged, not a model or past a limit.</exception>
    public static Mesh Load(Stream stream, string name)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return stream.CanSeek
            ? MeshReader.Read(stream, name)
            : throw new ArgumentException("The stream cannot seek. Copy it to a MemoryStream first.", nameof(stream));
    }

    internal Vector3 Vertex(int index) => new(X[index], Y[index], Z[index]);

    /// <summary>Out of a triangle's front, and twice its area long.</summary>
    internal Vector3 AreaVector(int triangle)
    {
        Vector3 first = Vertex(Corners[3 * triangle]);
        return Exact.Cross(Vertex(Corners[3 * triangle + 1]) - first, Vertex(Corners[3 * triangle + 2]) - first);
    }

    private VertexFans Fans()
    {
        if (!_fans.TryGetTarget(out VertexFans? fans))
            _fans.SetTarget(fans = new VertexFans(this));
        return fans;
    }
}
