using System.Numerics;

namespace Toolkit.Benchmarks.Workloads;

/// <summary>A turning cube, as a user's own widget would draw it: twelve lines, or two triangles for each face in view.</summary>
internal sealed class CubeView(bool solid) : Widget
{
    private const float HalfSide = 0.27f;

    public float Turn
    {
        get;
        set => SetAndRepaint(ref field, value);
    }

    protected override void Draw(Canvas canvas)
    {
        Matrix4x4 turn = Matrix4x4.CreateRotationY(3 * Turn) * Matrix4x4.CreateRotationX(2 * Turn) * Matrix4x4.CreateScale(HalfSide * ContentSize.Height);
        ReadOnlySpan<Vector3> axes = [turn.X.AsVector3(), turn.Y.AsVector3(), turn.Z.AsVector3()];
        for (int axis = 0; axis < 3; axis++)
        {
            // Of the two faces across this axis, the one that is towards the viewer.
            Vector3 face = axes[axis].Z > 0 ? axes[axis] : -axes[axis];
            Vector3 u = axes[(axis + 1) % 3];
            Vector3 v = axes[(axis + 2) % 3];
            ReadOnlySpan<Vector3> corners = [u + v, u - v, -u - v, v - u];
            if (solid)
                DrawFace(canvas, face, corners, (byte)(255 - 85 * axis));
            else
                DrawEdges(canvas, face, corners);
        }
    }

    private void DrawFace(Canvas canvas, Vector3 face, ReadOnlySpan<Vector3> corners, byte gray)
    {
        Vector2 first = Project(face + corners[0]);
        Vector2 opposite = Project(face + corners[2]);
        canvas.FillPolygon([first, Project(face + corners[1]), opposite], gray);
        canvas.FillPolygon([first, opposite, Project(face + corners[3])], gray);
    }

    private void DrawEdges(Canvas canvas, Vector3 along, ReadOnlySpan<Vector3> corners)
    {
        foreach (Vector3 corner in corners)
        {
            Vector2 from = Project(corner + along);
            Vector2 to = Project(corner - along);
            canvas.DrawLine(from.X, from.Y, to.X, to.Y);
        }
    }

    private Vector2 Project(Vector3 point) => new((int)(ContentSize.Width / 2 + point.X), (int)(ContentSize.Height / 2 + point.Y));
}
