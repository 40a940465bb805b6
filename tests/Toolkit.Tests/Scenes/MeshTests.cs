using System.Numerics;
using System.Runtime.Intrinsics;
using Toolkit.Scenes;

namespace Toolkit.Tests.Scenes;

public class MeshTests
{
    public static TheoryData<string> Solids => ["cube", "sphere", "cylinder", "cone", "torus", "icosahedron"];

    [Fact]
    public void The_rasteriser_agrees_with_a_plain_test_of_each_pixel_under_any_scissor()
    {
        var random = new Random(5);
        var size = new Size(70, 40);
        for (int round = 0; round < 150; round++)
        {
            int reach = (round % 5) switch { 0 or 1 => 20, 2 => 100, 3 => 700, _ => 16_000 };
            int grid = round % 2 == 0 ? 1 : 16;
            (int x, int y) = (random.Next(1100), random.Next(600));
            ScreenVertex[] corners = [.. Enumerable.Range(0, 3).Select(_ => new ScreenVertex(Near(x), Near(y), 1 << 25))];
            if (ScreenVertex.Area(corners[0], corners[1], corners[2]) < 0)
                Array.Reverse(corners);
            (ScreenVertex a, ScreenVertex b, ScreenVertex c) = (corners[0], corners[1], corners[2]);
            long area = ScreenVertex.Area(a, b, c);
            if (area == 0)
                continue;

            var scissor = new Rect(random.Next(20), random.Next(10), 50, 30);
            var buffer = new DepthBuffer(size) { Scissor = scissor };
            if (!ScreenVertex.FallBetweenPixels(a, b, c))
                buffer.Fill(new ScreenTriangle(a, b, c, area), Vector128.Create(10f, 255, 99, 0), behindLines: false);
            Surface picture = Draw(size.Width, size.Height, canvas => buffer.Show(canvas, scissor), levels: 16);
            for (int i = 0; i < picture.Pixels.Length; i++)
            {
                var middle = new ScreenVertex(i % size.Width * 16, i / size.Width * 16, 0);
                bool inside = scissor.Contains(middle.X / 16, middle.Y / 16) && Takes(a, b, middle) && Takes(b, c, middle) && Takes(c, a, middle);
                double gray = 10.0 * ScreenVertex.Area(b, c, middle) + 255.0 * ScreenVertex.Area(c, a, middle) + 99.0 * ScreenVertex.Area(a, b, middle);
                Assert.True(Math.Abs((inside ? gray / area : 0) - picture.Pixels[i]) < 0.6, $"round {round}, pixel {i}");
            }

            int Near(int at) => (at + random.Next(-reach, reach)) / grid * grid;
        }

        static bool Takes(ScreenVertex from, ScreenVertex to, ScreenVertex point) =>
            ScreenVertex.Area(from, to, point) is var side && (side > 0 || (side == 0 && (to.Y < from.Y || (to.Y == from.Y && to.X > from.X))));
    }

    [Theory]
    [MemberData(nameof(Solids))]
    public void A_built_in_solid_is_closed_and_faces_out(string name)
    {
        (Mesh mesh, double volume) = name switch
        {
            "cube" => (Mesh.Cube(2), 8),
            "sphere" => (Mesh.Sphere(1, 64), 4 * Math.PI / 3),
            "cylinder" => (Mesh.Cylinder(1, 2, 64), 2 * Math.PI),
            "cone" => (Mesh.Cone(1, 3, 64), Math.PI),
            "torus" => (Mesh.Torus(2, 1, 64, 64), 4 * Math.PI * Math.PI),
            _ => (Mesh.Icosahedron(1), 2.536),
        };
        Assert.Equal(1, Volume(mesh) / volume, 0.01);
        Assert.DoesNotContain(
            Enumerable.Range(0, mesh.Corners.Length), corner => mesh.Edges.Across(corner).Kind == EdgeKind.Border);
    }

    [Fact]
    public void Meshes_that_cross_hide_each_other_pixel_by_pixel_and_lie_between_the_flat_layers()
    {
        using var rig = new SceneRig(8, 2);
        rig.View.Light.Ambient = 1;
        rig.View.Add("lit", new MeshRenderer(Wall(slope: 1)));
        rig.View.Add("dark", new MeshRenderer(Wall(slope: -1)) { Gray = 0 });
        ShapeRenderer band = ShapeRenderer.Rectangle(8, 1);
        band.SortingOrder = -1;
        rig.View.Add("band", band);
        rig.AssertShows("####....\n####....");
        band.SortingOrder = 0;
        rig.AssertShows("####....\n########");
    }

    [Fact]
    public void Backs_are_culled_unless_asked_for_and_a_mirror_keeps_the_front()
    {
        using var rig = new SceneRig(8, 2);
        rig.View.Light.Ambient = 1;
        var renderer = new MeshRenderer(Wall(slope: 0));
        Transform wall = rig.View.Add("wall", renderer).Transform;
        wall.LocalScale = new Vector3(-1, 1, 1);
        Assert.Equal(16, rig.Capture().Lit());
        wall.Rotate(0, 180, 0);
        Assert.Equal(0, rig.Capture().Lit());
        renderer.DoubleSided = true;
        Assert.Equal(16, rig.Capture().Lit());
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(-1, 1)]
    [InlineData(1, 3)]
    public void A_face_is_lit_by_the_cosine_of_its_angle_in_the_scene(float mirror, float stretch)
    {
        using var rig = new SceneRig(8, 2, FourBit);
        rig.View.Light.Ambient = 0;
        rig.View.Light.Direction = Vector3.UnitZ;
        rig.View.Add("wall", new MeshRenderer(Wall(slope: 4f / 3 / stretch))).Transform.LocalScale =
            new Vector3(mirror, 1, stretch);
        Assert.Equal(0.6 * 255, rig.Capture()[3, 1]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    public void A_floor_that_runs_behind_the_camera_is_clipped_with_no_gaps(int cells)
    {
        using var rig = new SceneRig();
        rig.View.Light.Ambient = 1;
        rig.View.Camera.Orthographic = false;
        rig.View.Add("floor", new MeshRenderer(Mesh.Plane(100_000, cells))).At(0, -10).Transform.Rotate(0, 20, 0);
        Assert.Equal(new Rect(0, 32, 128, 32), rig.LitBox());
        Assert.Equal(128 * 32, rig.Capture().Lit());
    }

    [Theory]
    [InlineData(MeshStyle.Wireframe, 255)]
    [InlineData(MeshStyle.Outlined, 0)]
    public void Lines_skip_diagonals_and_what_is_hidden(MeshStyle style, byte gray)
    {
        using var rig = new SceneRig(12, 8);
        rig.View.Add("front", new MeshRenderer(Mesh.Cube(5)) { Style = style, Gray = gray }).At(-1, 0, -10);
        rig.View.Add("back", new MeshRenderer(Mesh.Cube(5)) { Style = style, Gray = gray }).At(2, -1, 10);
        rig.AssertShows("""
            ............
            ..######....
            ..#....####.
            ..#....#..#.
            ..#....#..#.
            ..#....#..#.
            ..######..#.
            .....######.
            """);
    }

    [Fact]
    public void Smooth_shading_has_no_facets_and_keeps_a_sharp_edge_sharp()
    {
        using var rig = new SceneRig(64, 64, FourBit);
        var renderer = new MeshRenderer(Mesh.Cylinder(30, 40, 12));
        rig.View.Add("can", renderer);
        Assert.InRange(LargestStep(), 51, 255);
        renderer.Style = MeshStyle.Smooth;
        Assert.InRange(LargestStep(), 17, 34);
        Assert.Equal(rig.Capture().Row(16).ToArray(), rig.Capture().Row(48).ToArray());

        int LargestStep()
        {
            Surface picture = rig.Capture();
            return Enumerable.Range(6, 50).Max(x => Math.Abs(picture[x, 32] - picture[x + 1, 32]));
        }
    }

    [Fact]
    public void A_lone_convex_mesh_looks_the_same_without_the_depth_buffer()
    {
        using var rig = new SceneRig(module: FourBit);
        var renderer = new MeshRenderer(Mesh.Cube(60));
        Transform cube = rig.View.Add("cube", renderer).Transform;
        for (int i = 0; i < 10; i++)
        {
            cube.Rotate(17, 29, 5);
            renderer.DoubleSided = false;
            Surface direct = rig.Capture();
            Assert.True(renderer.IsSimple);
            renderer.DoubleSided = true;
            Surface buffered = rig.Capture();
            Assert.InRange(Enumerable.Range(0, 128 * 128).Count(at => direct.Pixels[at] != buffered.Pixels[at]), 0, 12);
        }
    }

    [Fact]
    public void Bad_geometry_is_refused()
    {
        Vector3[] corners = [Vector3.Zero, Vector3.UnitX, Vector3.UnitY, new(float.NaN)];
        Assert.Contains("Index 4", Assert.Throws<ArgumentException>(() => new Mesh(corners, [0, 1, 4])).Message);
        Assert.Contains("finite", Assert.Throws<ArgumentException>(() => new Mesh(corners, [0, 1, 3])).Message);
        Assert.Contains("no face", Assert.Throws<ArgumentException>(() => Mesh.Cube(0)).Message);
    }

    /// <summary>Negative for a mesh that is inside out.</summary>
    internal static double Volume(Mesh mesh) =>
        Enumerable.Range(0, mesh.TriangleCount).Sum(
            i => Vector3.Dot(mesh.Vertex(mesh.Corners[3 * i]), mesh.AreaVector(i)) / 6.0);

    /// <summary>A square that faces the camera, and is further away by a slope for each step to the right.</summary>
    private static Mesh Wall(float slope) =>
        new(
            [new(-9, -9, -9 * slope), new(-9, 9, -9 * slope), new(9, 9, 9 * slope), new(9, -9, 9 * slope)],
            [0, 1, 2, 0, 2, 3]);
}
