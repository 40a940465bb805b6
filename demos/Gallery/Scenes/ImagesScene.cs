using System.Numerics;
using Toolkit.Core;
using Toolkit.Widgets;
using static Gallery.Scenes.Panels;

namespace Gallery.Scenes;

/// <summary>A lit sphere in each dither. The last is an animation, which the display's own pattern dithers.</summary>
internal static class ImagesScene
{
    private const int Side = 54;

    private static readonly Theme Rules = Theme.Empty
        .With(Selector.Of<ImageView>(), new() { MaxHeight = 40 })
        .When(Low, Selector.Class("Pattern"), Hidden)
        .When(Tiny, Selector.Class("Atkinson"), Hidden)
        .When(Tiny, Page, new() { Columns = 2 })
        .When(Tall, Page, new() { Columns = 2 })
        .When(new() { MinHeight = 90, MaxHeight = 119 }, Selector.Of<ImageView>(), new() { MaxHeight = 38 })
        .When(new() { MinHeight = 120 }, Selector.Of<ImageView>(), new() { MaxHeight = Side })
        .When(new() { MaxHeight = 48 }, Selector.Of<ImageView>(), new() { MaxHeight = 30 })
        .When(Widest, Selector.Of<Column>(), new() { Direction = FlexDirection.Row, Gap = 3 })
        .When(Strip, Selector.Of<ImageView>(), new() { MaxHeight = 15 });

    public static Widget Build(Stage stage)
    {
        Sprite still = Sphere(Side, 0);
        var turning = new SpriteAnimation(
            Enumerable.Range(0, 24).Select(i => new AnimationFrame(Sphere(Side, i / 12f), TimeSpan.FromMilliseconds(100)))
        );
        return new Grid(3, gap: 2)
        {
            Captioned("Floyd", new ImageView(still)),
            Captioned("Atkinson", new ImageView(still) { Diffusion = ErrorDiffusion.Atkinson }),
            Captioned("Pattern", new ImageView(still) { Diffusion = null }),
            Captioned("Moving", new ImageView(turning)),
        }.StyledBy(Rules);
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

    private static Column Captioned(string name, ImageView image)
    {
        var cell = new Column(gap: 1) { image, new Label(name) { Classes = "caption", TextAlign = Alignment.Center } };
        cell.Justify = Justify.Center;
        return cell.As(name);
    }
}
