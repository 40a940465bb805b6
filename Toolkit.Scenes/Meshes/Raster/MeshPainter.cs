using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Toolkit.Scenes;

/// <summary>Takes a mesh from its vertices to pixels: projection, culling, clipping, shading and lines.</summary>
internal sealed class MeshPainter
{
    /// <summary>In pixels. Lines are pulled this far toward the camera, out of the faces that they lie on.</summary>
    private const float LineLift = 1.5f;

    private readonly ProjectedVertices _vertices = new();
    private readonly Vector2[] _polygon = new Vector2[ConvexSolid.MostTriangles + 2];

    /// <summary>Whether each triangle faces the camera.</summary>
    private bool[] _facing = [];

    public void Paint(MeshRenderer renderer, DepthBuffer buffer, in Shader shader)
    {
        _vertices.Project(renderer.Mesh!, renderer.Projection, buffer.Size);
        PaintFaces(renderer, buffer, shader);
        if (renderer.Style is MeshStyle.Outlined or MeshStyle.Wireframe)
            PaintLines(renderer, buffer);
    }

    /// <summary>Fills the front faces of a lone convex solid straight on the canvas.</summary>
    public void PaintSimple(MeshRenderer renderer, Canvas canvas, in Shader shader)
    {
        ref readonly Projection projection = ref renderer.Projection;
        using CanvasScope saved = canvas.Save();
        canvas.AntiAlias = false;
        foreach (ConvexFace face in renderer.Mesh!.ConvexFaces!)
        {
            Vector3[] vertices = face.Vertices;
            if (!Faces(face.Normal, vertices[0], projection.Eye))
                continue;
            Span<Vector2> points = _polygon.AsSpan(0, vertices.Length);
            for (int i = 0; i < vertices.Length; i++)
                points[i] = ScreenVertex.OnCanvas(projection.Apply(vertices[i]));
            canvas.FillPolygon(points, shader.ShadeFace(face.Normal, 1));
        }
    }

    /// <summary>Tested in the mesh, since a triangle smaller than a pixel has no reliable winding on the screen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Faces(Normal normal, Vector3 onFace, Vector4 eye) =>
        normal.Dot(eye.AsVector3() - onFace * eye.W) > 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Faces(Mesh mesh, int triangle, Vector4 eye) =>
        Faces(mesh.FaceNormals[triangle], mesh.Vertex(mesh.Corners[3 * triangle]), eye);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> GraysOf(Normal[]? smooth, Normal face, int corner, in Shader shader, float side) =>
        smooth is null
            ? Vector128.Create((float)shader.ShadeFace(face, side))
            : Vector128.Create(
                shader.Shade(smooth[corner], side),
                shader.Shade(smooth[corner + 1], side),
                shader.Shade(smooth[corner + 2], side),
                0);

    /// <summary>Takes corners that run either way round.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Fill(
        DepthBuffer buffer, ScreenVertex a, ScreenVertex b, ScreenVertex c, long area, Vector128<float> grays, bool lined)
    {
        if (area > 0)
            buffer.Fill(new ScreenTriangle(a, b, c, area), grays, lined);
        else if (area < 0)
            buffer.Fill(new ScreenTriangle(a, c, b, -area), Vector128.Shuffle(grays, Vector128.Create(0, 2, 1, 3)), lined);
    }

    private static void PaintClipped(MeshRenderer renderer, DepthBuffer buffer, in Shader shader, Normal[]? smooth, int corner)
    {
        Mesh mesh = renderer.Mesh!;
        ref readonly Projection projection = ref renderer.Projection;
        bool front = Faces(mesh, corner / 3, projection.Eye);
        if (!front && !renderer.DoubleSided)
            return;
        Vector128<float> grays = GraysOf(smooth, mesh.FaceNormals[corner / 3], corner, shader, front ? 1 : -1);
        Span<ClipCorner> corners = stackalloc ClipCorner[Clipper.MostCorners];
        for (int i = 0; i < 3; i++)
            corners[i] = new ClipCorner(projection.Apply(mesh.Vertex(mesh.Corners[corner + i])), grays[i]);
        var clipper = new Clipper(projection.Near, buffer.Size);
        int count = clipper.ClipPolygon(corners, 3);
        for (int i = 2; i < count; i++)
        {
            ScreenVertex a = clipper.ToScreen(corners[0].Point);
            ScreenVertex b = clipper.ToScreen(corners[i - 1].Point);
            ScreenVertex c = clipper.ToScreen(corners[i].Point);
            grays = Vector128.Create(corners[0].Gray, corners[i - 1].Gray, corners[i].Gray, 0);
            Fill(buffer, a, b, c, ScreenVertex.Area(a, b, c), grays, renderer.Style >= MeshStyle.Outlined);
        }
    }

    private void PaintFaces(MeshRenderer renderer, DepthBuffer buffer, in Shader shader)
    {
        Mesh mesh = renderer.Mesh!;
        Normal[]? smooth = renderer.Style is MeshStyle.Smooth or MeshStyle.Outlined ? mesh.CornerNormals : null;
        bool lined = renderer.Style >= MeshStyle.Outlined;
        int frontSign = renderer.Projection.IsMirrored ? -1 : 1;
        bool doubleSided = renderer.DoubleSided;
        int[] corners = mesh.Corners;
        Normal[] faces = mesh.FaceNormals;
        ProjectedVertices vertices = _vertices;
        for (int triangle = 0, corner = 0; triangle < faces.Length; triangle++, corner += 3)
        {
            ScreenVertex a = vertices[corners[corner]];
            ScreenVertex b = vertices[corners[corner + 1]];
            ScreenVertex c = vertices[corners[corner + 2]];
            if ((a.Z | b.Z | c.Z) < 0)
            {
                PaintClipped(renderer, buffer, shader, smooth, corner);
                continue;
            }
            long area = ScreenVertex.Area(a, b, c);
            bool front = area * frontSign > 0;
            if ((front || doubleSided) && !ScreenVertex.FallBetweenPixels(a, b, c))
                Fill(buffer, a, b, c, area, GraysOf(smooth, faces[triangle], corner, shader, front ? 1 : -1), lined);
        }
    }

    private void PaintLines(MeshRenderer renderer, DepthBuffer buffer)
    {
        Mesh mesh = renderer.Mesh!;
        ref readonly Projection projection = ref renderer.Projection;
        MeshEdges edges = mesh.Edges;
        if (_facing.Length < mesh.TriangleCount)
            _facing = new bool[mesh.TriangleCount];
        for (int triangle = 0; triangle < mesh.TriangleCount; triangle++)
            _facing[triangle] = Faces(mesh, triangle, projection.Eye);

        bool wireframe = renderer.Style == MeshStyle.Wireframe;
        EdgeKind least = wireframe ? EdgeKind.Gentle : EdgeKind.Crease;
        byte gray = wireframe ? renderer.Gray : byte.MaxValue;
        for (int triangle = 0; triangle < mesh.TriangleCount; triangle++)
        {
            if ((!_facing[triangle] && !renderer.DoubleSided) || mesh.FaceNormals[triangle] == default)
                continue;
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++)
            {
                // An edge between two drawn faces is left to the first of them.
                (int other, EdgeKind kind) = edges.Across(corner);
                bool silhouette = _facing[other] != _facing[triangle] && mesh.FaceNormals[other] != default;
                if (kind == EdgeKind.Border || silhouette || (kind >= least && triangle < other))
                    PaintLine(mesh, projection, buffer, corner, gray);
            }
        }
    }

    private void PaintLine(Mesh mesh, in Projection projection, DepthBuffer buffer, int corner, byte gray)
    {
        (int start, int end) = (mesh.Corners[corner], mesh.Corners[MeshEdges.Next(corner)]);
        (ScreenVertex from, ScreenVertex to) = (_vertices[start], _vertices[end]);
        if ((from.Z | to.Z) < 0)
        {
            var clipper = new Clipper(projection.Near, buffer.Size);
            var first = new ClipCorner(projection.Apply(mesh.Vertex(start)), 0);
            var last = new ClipCorner(projection.Apply(mesh.Vertex(end)), 0);
            if (!clipper.ClipLine(ref first, ref last))
                return;
            (from, to) = (clipper.ToScreen(first.Point), clipper.ToScreen(last.Point));
        }
        buffer.DrawLine(Lifted(from, projection.PixelDeep), Lifted(to, projection.PixelDeep), gray);

        // The constant is two steps of the buffer, for what is too far away for the lift to count.
        static ScreenVertex Lifted(ScreenVertex vertex, Vector2 pixel)
        {
            float lift = LineLift * (pixel.X + pixel.Y * (vertex.Z - ScreenVertex.Farthest));
            return vertex with { Z = vertex.Z + (int)Math.Min(lift, Projection.Nearest / 2) + 512 };
        }
    }
}
