using System.Numerics;
using Toolkit.Scenes;
using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>A screensaver: one particle system that flies at a perspective camera. No pixel stays lit.</summary>
internal static class StarfieldScene
{
    public static Widget Build(Stage stage)
    {
        (int width, int height) = stage.Screen.Size;
        var view = new SceneView();
        view.Camera.Orthographic = false;
        view.Camera.FieldOfView = 90;
        view.Camera.Transform.Position = Vector3.Zero;
        var stars = new ParticleSystem
        {
            Rate = Math.Sqrt(width * height) / 2.5,
            Prewarm = true,
            Area = new Vector3(width, height, 0) * (260f / Math.Min(width, height)),
            Direction = -Vector3.UnitZ,
            Spread = 0,
            Speed = 60,
            Lifetime = 3,
            Randomness = 0,
            Size = 0,
            Trail = 0.12f,
            Gray = 9,
            EndGray = 255,
        };
        view.Add("stars", stars).At(0, 0, 180);
        return view;
    }
}
