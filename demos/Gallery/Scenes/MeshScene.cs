using System.Numerics;
using Toolkit.Core;
using Toolkit.Scenes;
using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>Turning solids, as many as fit side by side. Submit goes through the four styles.</summary>
internal static class MeshScene
{
    public static Widget BuildLit(Stage stage) =>
        Build(
            stage.Screen.Size,
            stage.Screen.Levels > 2 ? MeshStyle.Smooth : MeshStyle.Outlined,
            [Mesh.Torus(14, 6), Mesh.Cube(22), Mesh.Sphere(18), Mesh.Cylinder(12, 28), Mesh.Cone(14, 26)]);

    public static Widget BuildWireframe(Stage stage) =>
        Build(
            stage.Screen.Size,
            MeshStyle.Wireframe,
            [Mesh.Icosahedron(20), Mesh.Cube(22), Mesh.Cone(15, 24, 4), Mesh.Cylinder(15, 24, 6), Mesh.Sphere(20, 4)]);

    /// <summary>Each mesh fits a ball of radius 20.</summary>
    private static SceneView Build(Size room, MeshStyle style, Mesh[] meshes)
    {
        var view = new SceneView { Focusable = true };
        int count = Math.Clamp((room.Width + 2) / room.Height, 1, meshes.Length);
        float pitch = 41f * room.Width / room.Height / count;
        for (int i = 0; i < count; i++)
        {
            var renderer = new MeshRenderer(meshes[i]) { Style = style };
            view.Add($"solid {i + 1}", renderer, new Spin(phase: 2 + 1.3 * i)).At((i - (count - 1) / 2.0) * pitch, 0);
        }

        // A longer lens for a longer row keeps its ends from stretching.
        view.Camera.FieldOfView = 36f / (count * count);
        view.Camera.Frame(Vector3.Zero, 20.5f);
        view.Input += input =>
        {
            if (input.Key != InputKey.Submit)
                return;
            input.Handled = true;
            style = style == MeshStyle.Wireframe ? MeshStyle.Flat : style + 1;
            foreach (GameObject solid in view.Objects)
                solid.GetComponent<MeshRenderer>()!.Style = style;
        };
        return view;
    }

    private sealed class Spin(double phase) : SceneBehaviour
    {
        protected override void Update() => Transform.SetEulerAngles(26 * (Time.Time + phase), 45 * (Time.Time + phase), 0);
    }
}
