namespace Toolkit.Scenes;

/// <summary>How two faces meet, from the least visible way to the most.</summary>
internal enum EdgeKind
{
    /// <summary>A cut across a flat face or a polygon.</summary>
    Hidden,
    Gentle,
    Crease,

    /// <summary>There is no other face.</summary>
    Border,
}

/// <summary>What lies across each side of each triangle. A side is named by the corner at which it starts.</summary>
internal sealed class MeshEdges
{
    /// <summary>The cosine of one degree.</summary>
    private const float Flat = 0.99985f;

    private const int KindBits = 2;

    /// <summary>The other triangle, with the kind in the low bits.</summary>
    private readonly int[] _across;

    public MeshEdges(Mesh mesh, VertexFans fans)
    {
        _across = new int[mesh.Corners.Length];
        for (int corner = 0; corner < _across.Length; corner++)
        {
            int triangle = corner / 3;
            int other = fans.Neighbour(triangle, mesh.Corners[corner], mesh.Corners[Next(corner)]);
            _across[corner] = (Math.Max(other, 0) << KindBits) | (int)KindOf(mesh, triangle, other);
        }
    }

    public static int Next(int corner) => corner % 3 == 2 ? corner - 2 : corner + 1;

    public (int Triangle, EdgeKind Kind) Across(int corner) =>
        (_across[corner] >> KindBits, (EdgeKind)(_across[corner] & ((1 << KindBits) - 1)));

    private static EdgeKind KindOf(Mesh mesh, int triangle, int other)
    {
        if (other < 0)
            return EdgeKind.Border;
        (int polygon, int otherPolygon) = mesh.Polygons is { } polygons ? (polygons[triangle], polygons[other]) : (-1, -1);
        (Normal normal, Normal otherNormal) = (mesh.FaceNormals[triangle], mesh.FaceNormals[other]);
        float cosine = normal.Cosine(otherNormal);
        if (normal == default || otherNormal == default || (polygon == otherPolygon && (polygon >= 0 || cosine > Flat)))
            return EdgeKind.Hidden;
        return cosine > VertexFans.Crease ? EdgeKind.Gentle : EdgeKind.Crease;
    }
}
