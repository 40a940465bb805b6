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
        view.Camera.FieldOfView = 25;
        view.Camera.Transform.Rotate(Tilt, 0, 0);
        view.Camera.Frame(Vector3.Zero, 1.02f);
    }

    private sealed class Turn : SceneBehaviour
    {
        protected override void Update() => Transform.SetEulerAngles(0, FirstAngle + DegreesPerSecond * Time.Time, 0);
    }
}
