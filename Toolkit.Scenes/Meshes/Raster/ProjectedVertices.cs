using System.Runtime.CompilerServices;

namespace Toolkit.Scenes;

/// <summary>One mesh's vertices in the view. They are projected a vector at a time.</summary>
internal sealed class ProjectedVertices
{
    private int[] _x = [];
    private int[] _y = [];
    private int[] _z = [];

    public ScreenVertex this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_x[index], _y[index], _z[index]);
    }

    public void Project(Mesh mesh, in Projection projection, Size view)
    {
        int length = mesh.VertexCount + Vector<int>.Count;
        if (_x.Length < length)
            (_x, _y, _z) = (new int[length], new int[length], new int[length]);

        var half = new Vector<float>(0.5f);
        var toMiddle = new Vector<int>(ScreenVertex.Subpixels / 2);
        var least = new Vector<float>(-Projection.GuardBand);
        var mostX = new Vector<float>(view.Width + Projection.GuardBand);
        var mostY = new Vector<float>(view.Height + Projection.GuardBand);
        (Vector4 px, Vector4 py, Vector4 pz, Vector4 origin) =
            (projection.X, projection.Y, projection.Z, projection.Origin);
        for (int i = 0; i < mesh.VertexCount; i += Vector<float>.Count)
        {
            (Vector<float> x, Vector<float> y, Vector<float> z) = (new(mesh.X, i), new(mesh.Y, i), new(mesh.Z, i));
            Vector<float> w = x * px.W + y * py.W + z * pz.W + new Vector<float>(origin.W);
            Vector<float> inverse = Vector<float>.One / w;
            Vector<float> column = (x * px.X + y * py.X + z * pz.X + new Vector<float>(origin.X)) * inverse;
            Vector<float> row = (x * px.Y + y * py.Y + z * pz.Y + new Vector<float>(origin.Y)) * inverse;
            Vector<float> nearness = (x * px.Z + y * py.Z + z * pz.Z + new Vector<float>(origin.Z)) * inverse;
            Vector<int> inside =
                Vector.GreaterThanOrEqual(w, new Vector<float>(projection.Near)) & Within(column, least, mostX) & Within(row, least, mostY);

            nearness =
                Vector.MinNative(Vector.MaxNative(nearness, Vector<float>.Zero), new Vector<float>(Projection.Nearest));
            (Floor(column * ScreenVertex.Subpixels + half) - toMiddle).CopyTo(_x, i);
            (Floor(row * ScreenVertex.Subpixels + half) - toMiddle).CopyTo(_y, i);
            ((Vector.ConvertToInt32Native(nearness) + new Vector<int>(ScreenVertex.Farthest)) | ~inside).CopyTo(_z, i);
        }
    }

    /// <summary>By conversion, as <see cref="Exact.Floor"/> is. A lane out of range belongs to a vertex that is clipped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Floor(Vector<float> value)
    {
        Vector<int> cut = Vector.ConvertToInt32Native(value);
        return cut + Vector.GreaterThan(Vector.ConvertToSingle(cut), value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Within(Vector<float> value, Vector<float> least, Vector<float> most) =>
        Vector.GreaterThanOrEqual(value, least) & Vector.LessThanOrEqual(value, most);
}
