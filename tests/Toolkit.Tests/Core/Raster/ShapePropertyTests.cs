using System.Numerics;

namespace Toolkit.Tests.Core;

/// <summary>Each shape against its plain reference form, in every blend mode and under random clips.</summary>
public class ShapePropertyTests
{
    public static TheoryData<int> Depths => [2, 16];

    [Theory, MemberData(nameof(Depths))]
    public void Thin_lines(int levels) =>
        ForSeeds(300, levels, trial =>
        {
            (Vector2 from, Vector2 to) = (trial.Point(), trial.Point());
            trial.Canvas.DrawLine(from.X, from.Y, to.X, to.Y, trial.Gray);
            trial.Shows(Reference.ThinLine(from, to, trial.IsSmooth));
        });

    [Theory, MemberData(nameof(Depths))]
    public void Thick_lines_level_ones_and_dots_too(int levels) =>
        ForSeeds(300, levels, trial =>
        {
            (Vector2 from, Vector2 to) = (trial.Point(), trial.Point());
            to = new Vector2(trial.Random.Next(4) == 0 ? from.X : to.X, trial.Random.Next(4) == 0 ? from.Y : to.Y);
            double width = 1.125 + trial.Number(0, 12) + trial.Random.Next(2) * 0.875;
            trial.Canvas.DrawLine(from.X, from.Y, to.X, to.Y, trial.Gray, width);
            trial.Shows(Reference.ThickLine(from, to, width, trial.IsSmooth));
        });

    [Theory, MemberData(nameof(Depths))]
    public void Circles_and_discs(int levels) =>
        ForSeeds(300, levels, trial =>
        {
            (Vector2 centre, double radius, double width) = (trial.Point(), trial.Number(0, 24), Width(trial));
            trial.Canvas.DrawCircle(centre.X, centre.Y, radius, trial.Gray, width);
            trial.Shows(Reference.Round(centre, centre, radius, width, trial.IsSmooth));
        });

    [Theory, MemberData(nameof(Depths))]
    public void Circles_that_are_mirrored_from_one_corner(int levels) =>
        ForSeeds(150, levels, trial =>
        {
            (Vector2 centre, double radius, double width) = (new(18, 14), trial.Number(0, 11), Width(trial));
            trial.Canvas.DrawCircle(centre.X, centre.Y, radius, trial.Gray, width);
            trial.Shows(Reference.Round(centre, centre, radius, width, trial.IsSmooth));
        });

    [Theory, MemberData(nameof(Depths))]
    public void Arcs_and_pie_slices(int levels) =>
        ForSeeds(400, levels, trial =>
        {
            (Vector2 centre, double radius, double width) = (trial.Point(), trial.Number(0, 30), Width(trial));
            double step = trial.Random.Next(2) == 0 ? 45 : 0.7;
            double start = step * trial.Random.Next(-600, 600);
            double sweep = step * trial.Random.Next(1, (int)(360 / step)) * (trial.Random.Next(2) * 2 - 1);
            trial.Canvas.DrawArc(centre.X, centre.Y, radius, start, sweep, trial.Gray, width);
            trial.Shows(Reference.Arc(centre, radius, width, start, sweep, trial.IsSmooth));
        });

    [Theory, MemberData(nameof(Depths))]
    public void Rounded_boxes(int levels) =>
        ForSeeds(300, levels, trial =>
        {
            Rect box = trial.Box();
            int side = Math.Min(box.Width, box.Height);
            int radius = side <= 2 ? 0 : trial.Random.Next((side + 1) / 2);
            int width = radius > 0 && trial.Random.Next(3) > 0 ? trial.Random.Next(1, radius + 1) : side;
            trial.Canvas.DrawRect(box, trial.Gray, radius, width);
            Vector2 first = new(box.X + radius, box.Y + radius);
            Vector2 last = new(box.Right - 1 - radius, box.Bottom - 1 - radius);
            trial.Shows(Reference.Round(first, last, radius, width + (width == side ? 1 : 0), trial.IsSmooth));
        });

    [Theory, MemberData(nameof(Depths))]
    public void Ellipses(int levels) =>
        ForSeeds(levels == 2 ? 300 : 30, levels, trial =>
        {
            (Vector2 centre, double radiusY, double width) = (trial.Point(), trial.Number(1, 14), Width(trial));
            double radiusX = radiusY + trial.Number(-1, 12) + 0.0625;
            trial.Canvas.DrawEllipse(centre.X, centre.Y, radiusX, radiusY, trial.Gray, width);
            Coverage hard = (x, y) => Reference.HardRing(Math.Abs(x - centre.X), Math.Abs(y - centre.Y), radiusX, radiusY, width);
            trial.Shows(trial.IsSmooth ? Reference.Sampled((x, y) => Inside(x, y, 0.5) && !Inside(x, y, 0.5 - width)) : hard, slack: 0.13);

            bool Inside(double x, double y, double more) =>
                Math.Min(radiusX, radiusY) + more > 0 && double.Hypot((x - centre.X) / (radiusX + more), (y - centre.Y) / (radiusY + more)) < 1;
        });

    [Theory, InlineData(0.5), InlineData(1)]
    public void A_thin_ellipse_gives_the_light_of_its_area(double width)
    {
        Surface surface = Draw(40, 24, canvas => canvas.DrawEllipse(20, 12, 14, 7, width: width), 16);
        double area = Math.PI * (14.5 * 7.5 - (14.5 - width) * (7.5 - width));
        Assert.Equal(area, surface.Pixels.ToArray().Sum(gray => gray / 255.0), tolerance: area / 100);
    }

    [Fact]
    public void Hard_polygons_that_cross_themselves() =>
        ForSeeds(200, 2, trial =>
        {
            Vector2[] points = [.. Enumerable.Range(0, trial.Random.Next(3, 8)).Select(_ => trial.Point())];
            trial.Canvas.FillPolygon(points, trial.Gray);
            trial.Shows(Reference.Polygon(points, smooth: false));
        });

    [Theory, MemberData(nameof(Depths))]
    public void Triangles_and_stars(int levels) =>
        ForSeeds(80, levels, trial =>
        {
            Vector2[] points = trial.Random.Next(2) == 0 ? [trial.Point(), trial.Point(), trial.Point()] : Star(trial);
            trial.Canvas.FillPolygon(points, trial.Gray);
            trial.Shows(Reference.Polygon(points, trial.IsSmooth), slack: 0.01);
        });

    [Theory, MemberData(nameof(Depths))]
    public void A_polygon_of_several_tiles(int levels)
    {
        var trial = new Trial(1, levels, 270, 140);
        Vector2[] points = [new(-9, 3.5f), new(280, 20), new(130.25f, 60), new(262, 139), new(61, 131)];
        trial.Canvas.FillPolygon(points, trial.Gray);
        trial.Shows(Reference.Polygon(points, trial.IsSmooth), slack: 0.01);
    }

    [Theory, MemberData(nameof(Depths))]
    public void Shapes_that_reach_far_outside_are_right_where_they_show(int levels)
    {
        Vector2[] points = [new(-3e6f, -1e6f + 5.25f), new(3e6f, 1e6f + 5.25f), new(-3e6f, 2e6f)];
        Trial[] trials = [new(1, levels), new(1, levels), new(1, levels)];
        trials[0].Canvas.FillPolygon(points, trials[0].Gray);
        trials[0].Shows(Reference.Polygon(points, levels > 2), slack: 0.01);
        trials[1].Canvas.DrawLine(points[0].X, points[0].Y, points[1].X, points[1].Y, trials[1].Gray);
        trials[1].Shows(Reference.ThinLine(points[0], points[1], levels > 2));
        trials[2].Canvas.DrawLine(points[0].X, points[0].Y, points[1].X, points[1].Y, trials[2].Gray, 5);
        trials[2].Shows(Reference.ThickLine(new(-300, -94.75f), new(300, 105.25f), 5, levels > 2));
    }

    internal static void ForSeeds(int count, int levels, Action<Trial> check)
    {
        for (int seed = 0; seed < count; seed++)
            check(new Trial(seed, levels));
    }

    private static double Width(Trial trial) =>
        trial.Random.Next(3) switch
        {
            0 => 1,
            1 => 0.5 + trial.Number(0, 9) + 0.5 * trial.Random.Next(2),
            _ => 100,
        };

    private static Vector2[] Star(Trial trial)
    {
        Vector2 centre = trial.Point();
        Vector2[] directions = [new(1, 0), new(1, 1), new(0, 1), new(-1, 1), new(-1, 0), new(-1, -1), new(0, -1), new(1, -1)];
        return [.. directions.Select(direction => centre + direction * trial.Number(1, 20))];
    }
}
