namespace Toolkit.Scenes;

/// <summary>A flat face of a convex solid: its vertices, clockwise, and the way it faces.</summary>
internal sealed record ConvexFace(Vector3[] Vertices, Normal Normal);

/// <summary>
/// Recognises small convex meshes. No front face of one can hide another, so alone it needs no depth buffer.
/// </summary>
internal static class ConvexSolid
{
    /// <summary>With more, the faces are so small that the depth buffer's loop is the quicker.</summary>
    public const int MostTriangles = 64;

    private const float Tolerance = 1e-4f;

    public static ConvexFace[]? FacesOf(Mesh mesh)
    {
        if (mesh.TriangleCount > MostTriangles || !IsConvex(mesh))
            return null;
        List<ConvexFace> faces = [];
        for (int triangle = 0; triangle < mesh.TriangleCount; triangle++)
        {
            Vector3[] corners = [.. mesh.Corners[(3 * triangle)..(3 * triangle + 3)].Select(mesh.Vertex)];
            bool continuesFan =
                faces is [.., var last]
                && last.Normal == mesh.FaceNormals[triangle]
                && (last.Vertices[0], last.Vertices[^1]) == (corners[0], corners[1]);
            if (continuesFan)
                faces[^1] = faces[^1] with { Vertices = [.. faces[^1].Vertices, corners[2]] };
            else
                faces.Add(new ConvexFace(corners, mesh.FaceNormals[triangle]));
        }
        return [.. faces];
    }

    private static bool IsConvex(Mesh mesh)
    {
        for (int triangle = 0; triangle < mesh.TriangleCount; triangle++)
        {
            Vector3 normal = Exact.Unit(mesh.AreaVector(triangle));
            Vector3 onFace = mesh.Vertex(mesh.Corners[3 * triangle]);
            if (mesh.Corners.Any(vertex => Exact.Dot(mesh.Vertex(vertex) - onFace, normal) > Tolerance * mesh.Radius))
                return false;
        }
        return true;
    }
}
