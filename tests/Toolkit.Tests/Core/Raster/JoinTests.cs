using System.Numerics;
using static Toolkit.Tests.Core.ShapePropertyTests;

namespace Toolkit.Tests.Core;

/// <summary>Shapes of many parts show no seams, and draw no pixel twice.</summary>
public class JoinTests
{
    private static readonly Vector2[] Corner = [new(1, 1), new(6, 1), new(6, 5)];

    [Theory, InlineData(2), InlineData(16)]
    public void A_fan_of_triangles_equals_its_outline(int levels) =>
        ForSeeds(60, levels, trial =>
        {
            Vector2 centre = trial.Point();
            Vector2[] rim = [.. ((Vector2[])[new(-1, -1), new(1, -0.5f), new(1, 1), new(-0.5f, 1)]).Select(way => centre + way * trial.Number(2, 20))];
            Vector2[] corners = [centre, rim[0], rim[1], rim[2], rim[1], centre, rim[2], rim[3], centre, rim[0], rim[3], centre];
            if (trial.Random.Next(2) == 0)
                trial.Canvas.FillTriangles(corners, trial.Gray);
            else
                trial.Canvas.FillTriangles(corners, [trial.Gray, trial.Gray, trial.Gray, trial.Gray]);
            trial.Shows(Reference.Polygon(rim, trial.IsSmooth), slack: 0.012);
        });

    [Fact]
    public void Triangles_of_two_grays_meet_in_their_mean_whatever_lies_under_them()
    {
        Surface surface = Draw(4, 4, canvas =>
        {
            canvas.Clear(255);
            canvas.FillTriangles([new(0, 0), new(4, 0), new(4, 4), new(0, 0), new(4, 4), new(0, 4)], [200, 100]);
        }, 16);
        Assert.Equal([100, 150, 200, 200], surface.Row(1).ToArray());
    }

    [Fact]
    public void Overlapping_triangles_are_drawn_once_and_a_broken_one_is_left_out() =>
        AssertArt(
            """
            ###.
            ##..
            #...
            """,
            canvas =>
            {
                canvas.BlendMode = BlendMode.Invert;
                canvas.FillTriangles([new(0, 0), new(4, 0), new(0, 4), new(0, 0), new(0, 3), new(3, 0), new(0, 0), new(float.NaN, 9), new(9, 9)], 255);
            }
        );

    [Fact]
    public void Without_anti_aliasing_separate_polygons_meet_exactly() =>
        AssertArt(
            "####\n####\n####\n####",
            canvas =>
            {
                canvas.AntiAlias = false;
                canvas.BlendMode = BlendMode.Invert;
                canvas.FillPolygon([new(0, 0), new(4, 0), new(4, 4)]);
                canvas.FillPolygon([new(0, 0), new(4, 4), new(0, 4)]);
            },
            16
        );

    [Fact]
    public void A_list_that_is_not_whole_triangles_is_refused()
    {
        var canvas = new Canvas(new Surface(4, 4), 2);
        Assert.Contains("three for each", Assert.Throws<ArgumentException>(() => canvas.FillTriangles(new Vector2[4], 255)).Message);
        Assert.Contains("2 grays", Assert.Throws<ArgumentException>(() => canvas.FillTriangles(new Vector2[3], [1, 2])).Message);
    }

    [Fact]
    public void A_thin_polyline_is_the_union_of_its_lines() =>
        ForSeeds(100, 2, trial =>
        {
            Vector2[] points = [trial.Point(), trial.Point(), trial.Point(), trial.Point()];
            bool closed = trial.Random.Next(2) == 0;
            trial.Canvas.DrawPolyline(points, trial.Gray, closed: closed);
            Coverage[] lines = [.. Enumerable.Range(0, closed ? 4 : 3).Select(i => Reference.ThinLine(points[i], points[(i + 1) % 4], smooth: false))];
            trial.Shows((x, y) => lines.Max(line => line(x, y)));
        });

    [Fact]
    public void A_wide_round_polyline_covers_what_is_near_it_and_nothing_else()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            var trial = new Trial(seed, 2);
            Vector2[] points = [trial.Point(), trial.Point(), trial.Point(), trial.Point()];
            Surface surface = Draw(36, 28, canvas => canvas.DrawPolyline(points, width: 5), seed % 2 == 0 ? 2 : 16);
            for (int i = 0; i < surface.Pixels.Length; i++)
            {
                double distance = Enumerable.Range(0, 3).Min(side => Reference.Distance(i % 36, i / 36, points[side], points[side + 1]));
                if (Math.Abs(distance - 2.5) > (seed % 2 == 0 ? 0.05 : 0.75))
                    Assert.True(surface.Pixels[i] == (distance < 2.5 ? 255 : 0), $"Seed {seed}: pixel {i} is {surface.Pixels[i]} at {distance:0.00}.");
            }
        }
    }

    [Theory]
    [InlineData(LineJoin.Miter, "########")]
    [InlineData(LineJoin.Bevel, "#######.")]
    public void A_miter_keeps_a_corner_and_a_bevel_cuts_it(LineJoin join, string firstRow) =>
        AssertArt(
            $"""
            {firstRow}
            ########
            ########
            .....###
            .....###
            .....###
            .....###
            """,
            canvas => canvas.DrawPolyline(Corner, width: 3, join: join)
        );

    [Fact]
    public void A_miter_that_would_be_a_spike_is_cut_off()
    {
        Surface surface = Draw(60, 12, canvas => canvas.DrawPolyline([new(2, 4), new(30, 5), new(2, 6)], width: 3, join: LineJoin.Miter));
        Assert.Equal(29, surface.Row(5).LastIndexOf((byte)255), tolerance: 1.0);
    }

    [Theory, InlineData(1), InlineData(1.1)]
    public void A_point_that_is_not_finite_leaves_a_gap(double width) =>
        AssertArt("###..#", canvas => canvas.DrawPolyline([new(0, 0), new(2, 0), new(float.NaN, 0), new(5, 0)], width: width, closed: true));

    [Fact]
    public void Polygons_and_polylines_allocate_nothing()
    {
        var canvas = new Canvas(new Surface(64, 64), 16) { Opacity = 0.5 };
        Assert.Equal(0, Allocated(() =>
        {
            canvas.FillPolygon(Corner);
            canvas.FillTriangles(Corner, [9]);
            canvas.DrawPolyline(Corner);
            canvas.DrawPolyline(Corner, width: 9);
            canvas.DrawEllipse(30, 30, 20, 10);
        }));
    }
}
