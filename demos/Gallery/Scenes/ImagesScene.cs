using System.Numerics;
using Toolkit.Core;
using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>A lit sphere in each dither. The last is an animation, which the display's own pattern dithers.</summary>
internal static class ImagesScene
{
    public static Widget Build(Stage stage)
    {
        var grid = new Grid(
            stage.Wide ? 3
            : stage.Tall ? 2
            : stage.Tiny ? 2
            : 3
        )
        {
            Gap = 2,
        };
        Size room = stage.Screen.Size;
        int side = stage.Wide ? room.Height : Math.Min((room.Width + 2) / grid.Columns - 2, room.Height / (stage.Tall ? 2 : 1) - 9);
        var turning = new SpriteAnimation(
            Enumerable.Range(0, 24).Select(i => new AnimationFrame(Sphere(side, i / 12f), TimeSpan.FromMilliseconds(100)))
        );

        Add("Floyd", new ImageView(Sphere(side, 0)));
        if (!stage.Tiny)
            Add("Atkinson", new ImageView(Sphere(side, 0)) { Diffusion = ErrorDiffusion.Atkinson });
        if (stage.Tall)
            Add("Pattern", new ImageView(Sphere(side, 0)) { Diffusion = null });
        Add("Moving", new ImageView(turning));
        return grid;

        void Add(string name, ImageView image)
        {
            var caption = new Label(name) { Classes = "caption", TextAlign = Alignment.Center };
            grid.Add<Flex>(stage.Wide ? new Row(gap: 3) { image, caption } : new Column(gap: 1) { image, caption }).Justify = Justify.Center;
        }
    }

    /// <summary>A sphere in linear light, with the lamp some half turns round it.</summary>
    public static Sprite Sphere(int side, float halfTurns)
    {
        var surface = new Surface(side, side);
        (float sin, float cos) = float.SinCosPi(halfTurns - 0.25f);
        Vector3 lamp = new Vector3(0.7f * sin, -0.7f * cos, 0.7f) / MathF.Sqrt(0.98f);
        for (int i = 0; i < side * side; i++)
        {
            float x = (2 * (i % side) + 1f) / side - 1,
                y = (2 * (i / side) + 1f) / side - 1,
                depth = 1 - x * x - y * y;
            float light = Math.Max(0, x * lamp.X + y * lamp.Y + MathF.Sqrt(depth) * lamp.Z);
            if (depth > 0)
                surface.Pixels[i] = (byte)(40 + 215 * light * light);
        }
        return Sprite.FromSurface(surface);
    }
}
