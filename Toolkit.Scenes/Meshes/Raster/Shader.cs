using System.Runtime.CompilerServices;

namespace Toolkit.Scenes;

/// <summary>
/// Gives the gray of a normal. The light is taken into the mesh's coordinates, so each costs one dot product.
/// </summary>
internal readonly struct Shader
{
    /// <summary>An outlined mesh's faces are this bright at most, so that its lines stand out from any dither.</summary>
    private const float BehindLines = 0.36f;

    private const float LeastStretch = 0.001f;

    private readonly Vector3 _toLight;
    private readonly float _shadow;

    /// <summary>Takes normals to the scene. It is needed only when a stretch changes their lengths unevenly.</summary>
    private readonly Affine _normals;
    private readonly bool _isStretched;
    private readonly int _levels;

    public Shader(MeshRenderer renderer, DirectionalLight light, int levels)
    {
        ref readonly Affine world = ref renderer.ToWorld;
        float size = Exact.Length(world.X);
        (Vector3 x, Vector3 y, Vector3 z) = (world.X / size, world.Y / size, world.Z / size);
        _normals = new Affine(Exact.Cross(y, z), Exact.Cross(z, x), Exact.Cross(x, y), default);

        // Under a plain turn, normals go where the axes do, or the opposite way in a mirror.
        float hand = world.Determinant < 0 ? -1 : 1;
        _isStretched = Exact.Length(_normals.X - x * hand) + Exact.Length(_normals.Y - y * hand) > LeastStretch;
        _levels = levels;

        float full = renderer.Style switch
        {
            MeshStyle.Wireframe => 0,
            MeshStyle.Outlined => renderer.Gray * BehindLines,
            _ => renderer.Gray,
        };
        _shadow = full * (float)light.Ambient;
        Vector3 toLight = Exact.Unit(light.Direction) * (full * Math.Max(0, (float)light.Intensity - (float)light.Ambient));
        toLight *= -hand;
        _toLight = new Vector3(Exact.Dot(_normals.X, toLight), Exact.Dot(_normals.Y, toLight), Exact.Dot(_normals.Z, toLight)) / Normal.Length;
    }

    /// <param name="normal">The direction in the mesh.</param>
    /// <param name="side">1 for the front of a face, and -1 for its back.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Shade(Normal normal, float side)
    {
        float direct = normal.Dot(_toLight) * side;
        if (_isStretched)
            direct = Unstretched(direct, normal);
        return float.MinNative(_shadow + float.MaxNative(direct, 0), 255);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte ShadeFace(Normal normal, float side) =>
        Grays.Nearest(float.ConvertToIntegerNative<int>(Shade(normal, side)), _levels);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private float Unstretched(float direct, Normal normal) =>
        Exact.Length(_normals.Direction(normal.Scaled)) is > 0 and < float.PositiveInfinity and var length
            ? direct * Normal.Length / length
            : 0;
}
