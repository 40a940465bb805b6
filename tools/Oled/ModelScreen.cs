using System.Numerics;
using Toolkit.Scenes;
using Toolkit.Widgets;

namespace Oled;

/// <summary>Shows a 3D model on a turntable, seen from a little above.</summary>
internal static class ModelScreen
{
    private const double DegreesPerSecond = 40;
    private const double FirstAngle = 30;
    private const double Tilt = 22;
    private const float FieldOfView = 16;

    public static bool Takes(string path) => Path.GetExtension(path).ToLowerInvariant() is ".stl" or ".obj";

    public static void Build(Screen screen, Mesh mesh)
    {
        SceneView view = screen.Root.Add(new SceneView());

        // Downloaded models are often open or inside out.
        var renderer = new MeshRenderer(mesh) { Style = screen.Levels > 2 ? MeshStyle.Smooth : MeshStyle.Outlined, DoubleSided = true };
        GameObject turntable = view.Add("turntable", new Turn());
        turntable.Add("model", renderer).Transform.LocalPosition = -mesh.Center;

        // Models come in any unit, from metres to microns.
        turntable.Transform.LocalScale = new Vector3(1 / mesh.Radius);
        view.Camera.FieldOfView = FieldOfView;
        view.Camera.Transform.Rotate(Tilt, 0, 0);
        view.Camera.Frame(Vector3.Zero, 1.02f);
        view.Camera.Zoom = ZoomToFit(mesh.Size / mesh.Radius / 2, screen.Size);
    }

    /// <summary>
    /// A flat or tall model sweeps out less than the ball round it, so on a panel of its shape it can be larger.
    /// </summary>
    private static float ZoomToFit(Vector3 half, Size room)
    {
        (double sin, double cos) = double.SinCosPi(Tilt / 180);
        double radius = Math.Min(1, double.Hypot(half.X, half.Z));

        // What comes toward the camera grows by up to this much.
        double nearer = 1 / (1 - double.SinPi(FieldOfView / 360));
        double across = Math.Min(1, radius * nearer);
        double up = Math.Min(1, (half.Y * cos + radius * sin) * nearer);
        return (float)(Math.Min(room.Width / across, room.Height / up) / Math.Min(room.Width, room.Height));
    }

    private sealed class Turn : SceneBehaviour
    {
        protected override void Update() => Transform.SetEulerAngles(0, FirstAngle + DegreesPerSecond * Time.Time, 0);
    }
}
