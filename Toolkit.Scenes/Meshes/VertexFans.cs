namespace Toolkit.Scenes;

/// <summary>The triangles round each vertex of a mesh.</summary>
internal sealed class VertexFans
{
    /// <summary>
    /// The cosine of 35 degrees. Faces that meet more sharply have an edge between them, and the rest are a curve.
    /// </summary>
    public const float Crease = 0.82f;

    /// <summary>
    /// A fan is searched once for each of its triangles, so a larger one is treated as having no neighbours.
    /// </summary>
    private const int LargestFan = 256;

    private readonly Mesh _mesh;

    /// <summary>Where each vertex's run in <see cref="_triangles"/> starts.</summary>
    private readonly int[] _starts;
    private readonly int[] _triangles;

    public VertexFans(Mesh mesh)
    {
        _mesh = mesh;
        _starts = new int[mesh.VertexCount + 1];
        _triangles = new int[mesh.Corners.Length];
        foreach (int vertex in mesh.Corners)
            _starts[vertex]++;
        for (int i = 1; i < _starts.Length; i++)
            _starts[i] += _starts[i - 1];
        for (int corner = mesh.Corners.Length - 1; corner >= 0; corner--)
            _triangles[--_starts[mesh.Corners[corner]]] = corner / 3;
    }

    /// <summary>Another triangle that has both vertices, or -1.</summary>
    public int Neighbour(int triangle, int from, int to)
    {
        if (Around(from).Length > Around(to).Length)
            (from, to) = (to, from);
        ReadOnlySpan<int> fan = Around(from);
        int[] corners = _mesh.Corners;
        foreach (int other in fan[..Math.Min(fan.Length, LargestFan)])
        {
            if (other != triangle && (corners[3 * other] == to || corners[3 * other + 1] == to || corners[3 * other + 2] == to))
                return other;
        }
        return -1;
    }

    /// <summary>For each corner, the mean direction of the faces there that curve into its own.</summary>
    public Normal[] SmoothNormals()
    {
        var normals = new Normal[_mesh.Corners.Length];
        Span<Vector3> weighted = stackalloc Vector3[LargestFan];
        for (int vertex = 0; vertex < _mesh.VertexCount; vertex++)
        {
            ReadOnlySpan<int> fan = Around(vertex);
            int count = fan.Length <= LargestFan ? fan.Length : 0;
            for (int i = 0; i < count; i++)
                weighted[i] = _mesh.FaceNormals[fan[i]].Scaled * Opening(fan[i], vertex);
            foreach (int triangle in fan)
            {
                Normal own = _mesh.FaceNormals[triangle];
                Vector3 sum = default;
                for (int i = 0; i < count; i++)
                {
                    if (own.Cosine(_mesh.FaceNormals[fan[i]]) > Crease)
                        sum += weighted[i];
                }
                normals[CornerOf(triangle, vertex)] = sum == default ? own : new Normal(sum);
            }
        }
        return normals;
    }

    private ReadOnlySpan<int> Around(int vertex) => _triangles.AsSpan(_starts[vertex].._starts[vertex + 1]);

    private int CornerOf(int triangle, int vertex) => 3 * triangle + _mesh.Corners.AsSpan(3 * triangle, 3).IndexOf(vertex);

    /// <summary>A triangle's angle at a vertex. Weighting by it gives the same normal however a face was cut up.</summary>
    private float Opening(int triangle, int vertex)
    {
        int corner = CornerOf(triangle, vertex) % 3;
        Vector3 origin = _mesh.Vertex(vertex);
        Vector3 next = Exact.Unit(_mesh.Vertex(_mesh.Corners[3 * triangle + (corner + 1) % 3]) - origin);
        Vector3 last = Exact.Unit(_mesh.Vertex(_mesh.Corners[3 * triangle + (corner + 2) % 3]) - origin);
        return (float)Math.Acos(Math.Clamp(Exact.Dot(next, last), -1, 1));
    }
}
