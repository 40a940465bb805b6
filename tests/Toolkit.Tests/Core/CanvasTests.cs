using System.Numerics;
using SkiaSharp;

namespace Toolkit.Tests.Core;

public class CanvasTests
{
    private static readonly Sprite Frame = Sprite.FromAscii(".#.\n#+#\n.#.");

    /// <summary>One of each primitive, from four numbers.</summary>
    private static readonly Action<Canvas, double, double, double, double>[] Primitives =
    [
        (canvas, a, b, c, d) => canvas.DrawLine(a, b, c, d),
        (canvas, a, b, c, d) => canvas.DrawLine(a, b, c, d, width: 3),
        (canvas, a, b, c, d) => canvas.DrawCircle(a, b, c, width: d),
        (canvas, a, b, c, _) => canvas.FillCircle(a, b, c),
        (canvas, a, b, c, d) => canvas.DrawArc(a, b, c, 10 * d, 9 * a, width: 2),
        (canvas, a, b, c, d) => canvas.FillPolygon(Triangle(a, b, c, d)),
        (canvas, a, b, c, d) => canvas.FillRect(Box(a, b, c, d), radius: 3),
        (canvas, a, b, c, d) => canvas.DrawRect(Box(a, b, c, d), radius: (int)a, width: 2),
        (canvas, a, b, c, d) => canvas.DrawEllipse(a, b, c, d, width: 2),
        (canvas, a, b, c, d) => canvas.DrawPolyline(Triangle(a, b, c, d)),
        (canvas, a, b, c, d) => canvas.DrawPolyline(Triangle(a, b, c, d), width: Math.Abs(b) / 4, join: (LineJoin)((int)a & 3)),
        (canvas, a, b, c, d) => canvas.FillTriangles(Triangle(a, b, c, d), [255]),
        (canvas, a, b, c, d) => canvas.DrawLine(a, b, d, c, width: c / 2),
        (canvas, a, b, c, d) => canvas.DrawSprite(Frame, new Matrix3x2((float)c / 4, 1, -2, (float)d / 4, (float)a, (float)b)),
        (canvas, a, b, c, d) => canvas.DrawRect(Box(a, b, c, d)),
        (canvas, a, b, c, d) => canvas.FillGradient(Box(a, b, c, d), 0, 255),
        (canvas, a, b, c, d) => canvas.FillPattern(Box(a, b, c, d), Frame),
        (canvas, a, b, c, d) => canvas.DrawNineSlice(Frame, 1, Box(a, b, c, d)),
        (canvas, a, b, _, _) => canvas.DrawStencil(Icons.Wifi, (int)a, (int)b),
        (canvas, a, b, _, _) => canvas.DrawText("Wide é text", (int)a, (int)b, Font.Normal),
        (canvas, a, b, c, d) =>
            canvas.DrawText(
                "Some wrapped text",
                Box(a, b, c, d),
                Font.Tiny,
                options: new()
                {
                    Wrap = true,
                    Horizontal = Alignment.End,
                    Vertical = Alignment.Center,
                }
            ),
    ];

    [Fact]
    public void Lines() =>
        AssertArt(
            """
            ##......#
            ..###...#
            .....##.#
            #.......#
            .#.####..
            """,
            canvas =>
            {
                canvas.DrawLine(0, 0, 6, 2);
                canvas.DrawLine(8, 3, 8, 0);
                canvas.DrawLine(0, 3, 1, 4);
                canvas.DrawLine(3, 4, 6, 4);
            }
        );

    [Fact]
    public void Rectangles() =>
        AssertArt(
            """
            #####..###...###.
            #...#.#...#.#####
            #...#.#...#.#####
            #...#.#...#.#####
            #####..###...###.
            """,
            canvas =>
            {
                canvas.DrawRect(new Rect(0, 0, 5, 5));
                canvas.DrawRect(new Rect(6, 0, 5, 5), radius: 2);
                canvas.FillRect(new Rect(12, 0, 5, 5), radius: 1);
            }
        );

    [Fact]
    public void Circles_and_arcs() =>
        AssertArt(
            """
            ..###.....###......##..
            .#...#...#####.......#.
            #.....#.#######.......#
            #.....#.#######.......#
            #.....#.#######........
            .#...#...#####.........
            ..###.....###..........
            """,
            canvas =>
            {
                canvas.DrawCircle(3, 3, 3);
                canvas.FillCircle(11, 3, 3);
                canvas.DrawArc(19, 3, 3, 0, 90);
            }
        );

    [Fact]
    public void Polygons() =>
        AssertArt(
            """
            #........#..
            ###.....#.#.
            #####..#####
            """,
            canvas =>
            {
                canvas.FillPolygon([new(0, 0), new(6, 3), new(0, 3)]);
                canvas.DrawPolygon([new Vector2(9, 0), new(11, 2), new(7, 2)]);
            }
        );

    [Fact]
    public void Gradients_patterns_and_nine_slices() =>
        AssertArt(
            """
            .+++#.#.#.#..###.
            .+++#..#.#..#+++#
            .+++#.#.#.#..###.
            """,
            canvas =>
            {
                canvas.FillGradient(new Rect(0, 0, 5, 3), 0, 255);
                canvas.FillPattern(new Rect(6, 0, 5, 3), Sprite.FromAscii("#.\n.#"));
                canvas.DrawNineSlice(Frame, 1, new Rect(12, 0, 5, 3));
            }
        );

    [Fact]
    public void Sprites_sheets_layers_clip_and_translation() =>
        AssertArt(
            """
            #.#.##
            ###.#.
            """,
            canvas =>
            {
                canvas.FillRect(new Rect(0, 0, 3, 2));
                canvas.DrawSprite(Sprite.FromAscii("##.-\n##..").Split(new Size(2, 2))[1], 0, 0);
                using (canvas.Save())
                {
                    canvas.Translate(4, 0);
                    canvas.Clip(new Rect(0, 0, 1, 2));
                    canvas.DrawSurface(Draw(2, 2, layer => layer.Clear(255)), 0, 0);
                }
                canvas.DrawPixel(5, 0);
            }
        );

    [Theory]
    [InlineData(BlendMode.Normal, 1, 100, 100)]
    [InlineData(BlendMode.Normal, 0.5, 100, 150)]
    [InlineData(BlendMode.Add, 1, 100, 255)]
    [InlineData(BlendMode.Add, 0.2, 100, 220)]
    [InlineData(BlendMode.Erase, 1, 255, 0)]
    [InlineData(BlendMode.Invert, 1, 255, 55)]
    [InlineData(BlendMode.Invert, double.NaN, 255, 200)]
    public void Blending_over_a_gray_of_200(BlendMode mode, double opacity, byte gray, byte expected)
    {
        Surface surface = Draw(3, 1, canvas =>
        {
            canvas.Clear(200);
            (canvas.BlendMode, canvas.Opacity) = (mode, opacity);
            canvas.FillRect(new Rect(0, 0, 1, 1), gray);
            canvas.DrawPixel(1, 0, gray);
            canvas.DrawStencil(Sprite.FromAscii("#"), 2, 0, gray);
        });
        Assert.Equal([expected, expected, expected], surface.Pixels.ToArray());
    }

    [Theory, Trait(FieldReport, "29 lvgl/lvgl#3688")]
    [InlineData(2)]
    [InlineData(16)]
    public void A_one_pixel_line_lights_exactly_one_row_or_column(int levels)
    {
        foreach (double at in (double[])[3, 3.3, 3.5, 2.9])
        {
            Assert.Equal(8, Draw(8, 8, canvas => canvas.DrawLine(0, at, 7, at), levels).Pixels.Count((byte)255));
            Assert.Equal(8, Draw(8, 8, canvas => canvas.DrawLine(at, 0, at, 7), levels).Lit());
        }
    }

    [Fact]
    public void Edges_are_smooth_on_gray_and_hard_on_one_bit()
    {
        foreach (Action<Canvas, double, double, double, double> draw in Primitives[..13])
        {
            Assert.Contains('+', Draw(40, 40, canvas => draw(canvas, 14, 17, 11, 25), 16).ToAscii());
            Assert.DoesNotContain('+', Draw(40, 40, canvas => draw(canvas, 14, 17, 11, 25)).ToAscii());
        }
    }

    [Theory, Trait(FieldReport, "29 slint-ui/slint#6802")]
    [InlineData(2)]
    [InlineData(16)]
    public void A_clip_or_a_translation_never_changes_the_pixels(int levels)
    {
        var random = new Random(levels);
        for (int round = 0; round < 4000; round++)
        {
            (double a, double b, double c, double d) = (Next(), Next(), Next(), Next());
            (var clip, int dx, int dy) = (
                new Rect(random.Next(30), random.Next(30), random.Next(11), random.Next(11)),
                random.Next(9),
                random.Next(9)
            );
            Surface whole = Draw(40, 40, canvas => Primitives[round % Primitives.Length](canvas, a, b, c, d), levels);
            AssertSame(
                Draw(50, 50, canvas => Within(canvas, () => canvas.DrawSurface(whole, 0, 0))),
                Draw(50, 50, canvas => Within(canvas, () => Primitives[round % Primitives.Length](canvas, a, b, c, d)), levels),
                $"round {round}"
            );

            void Within(Canvas canvas, Action draw)
            {
                canvas.Translate(dx, dy);
                canvas.Clip(clip);
                draw();
            }
        }

        double Next() => random.Next(-20, 160) / 4.0;
    }

    [Fact]
    public void Extreme_coordinates_draw_nothing_outside_the_clip()
    {
        double[] values =
        [
            double.NaN,
            double.PositiveInfinity,
            double.NegativeInfinity,
            1e300,
            -1e300,
            int.MaxValue,
            int.MinValue,
            1e9,
            -1e9,
            -7,
            0,
            5,
            9,
        ];
        var random = new Random(1);
        for (int round = 0; round < 30_000; round++)
        {
            double[] at = random.GetItems(values, 5);
            Surface surface = Draw(
                16,
                16,
                canvas =>
                {
                    canvas.Clip(new Rect(4, 4, 8, 8));
                    if (random.Next(7) == 0)
                        canvas.Translate((int)at[4], (int)at[4]);
                    Primitives[round % Primitives.Length](canvas, at[0], at[1], at[2], at[3]);
                },
                random.Next(2) == 0 ? 2 : 16
            );
            new Canvas(surface, 2).FillRect(new Rect(4, 4, 8, 8), 0);
            Assert.Equal(0, surface.Lit());
        }
    }

    [Fact]
    public void Skia_draws_on_the_same_memory_inside_the_clip() =>
        AssertArt(
            """
            #.....
            ..##..
            ..#.##
            """,
            canvas =>
            {
                canvas.DrawPixel(0, 0);
                using (canvas.Save())
                {
                    canvas.Translate(2, 1);
                    canvas.Clip(new Rect(0, 0, 2, 2));
                    canvas.DrawWithSkia(skia =>
                    {
                        using var black = new SKPaint();
                        skia.Clear(SKColors.White);
                        skia.DrawRect(1, 1, 1, 1, black);
                    });
                }
                using SKPath square = SKPath.ParseSvgPathData("M0 0 H1 V1 H0 Z");
                canvas.FillPath(square, transform: SKMatrix.CreateScaleTranslation(2, 1, 4, 2));
            }
        );

    private static Vector2[] Triangle(double a, double b, double c, double d) =>
        [new((float)a, (float)b), new((float)c, (float)d), new((float)d, (float)a)];

    private static Rect Box(double x, double y, double width, double height) => new((int)x, (int)y, (int)width, (int)height);
}
