using System.Numerics;
using Toolkit.Scenes;

namespace Toolkit.Benchmarks.Workloads;

/// <summary>Scenes that change in every frame, from a script's Update.</summary>
internal static class SceneWork
{
    private const int InView = 50;

    /// <summary>Moves as the widgets' sprites do, pixel for pixel.</summary>
    public static SceneView Sprites(Size size, Sprite ball)
    {
        var view = new SceneView();
        Transform[] balls = [.. Enumerable.Range(0, 20).Select(_ => view.Add("ball", new SpriteRenderer(ball) { Pivot = Vector2.UnitY }).Transform)];
        view.Camera.Transform.Position2D = new Vector2(size.Width / 2, -size.Height / 2);
        return Driven(view, frame =>
        {
            for (int i = 0; i < balls.Length; i++)
            {
                int x = (i * 37 + frame * (1 + i % 3)) % (size.Width - ball.Width);
                int y = (i * 23 + frame * (1 + i % 2)) % (size.Height - ball.Height);
                balls[i].Position = new Vector3(x, -y, 0);
            }
        });
    }

    /// <summary>The size and speeds of the widgets' solid cube, but lit.</summary>
    public static SceneView Cube(Size size) => Turning(Mesh.Cube(size.Height * 0.54f), MeshStyle.Flat);

    /// <summary>1,088 triangles, as wide as the view. Its facets make nearly every row change.</summary>
    public static SceneView Ball(Size size) => Turning(Mesh.Sphere(size.Height / 2, segments: 34), MeshStyle.Flat);

    /// <summary>1,000 triangles, as wide as the view, which hide each other.</summary>
    public static SceneView Torus(Size size) =>
        Turning(Mesh.Torus(size.Height * 0.32f, size.Height * 0.18f, 25, 20), MeshStyle.Smooth);

    /// <summary>Fifty objects move under a swaying camera. The rest stand round them, just out of view.</summary>
    public static SceneView Crowd(Size size, Sprite sprite, int count)
    {
        var view = new SceneView();
        Transform[] moving =
            [.. Enumerable.Range(0, InView).Select(_ => view.Add("near", new SpriteRenderer(sprite)).Transform)];
        for (int i = 0; view.Objects.Count < count; i++)
        {
            (int x, int y) = ((i % 101 - 50) * 18, (i / 101 - 50) * 18);
            if (Math.Abs(x) > size.Width / 2 + sprite.Width || Math.Abs(y) > size.Height / 2 + sprite.Height)
                view.Add("far", new SpriteRenderer(sprite)).At(x, y);
        }
        return Driven(view, frame =>
        {
            view.Camera.Transform.Position2D = new Vector2(Sway(frame, 8) - 4, 0);
            for (int i = 0; i < moving.Length; i++)
                moving[i].Position = new Vector3(
                    Sway(i * 37 + frame, size.Width) - size.Width / 2, i * 23 % size.Height - size.Height / 2, 0);
        });
    }

    /// <summary>The camera pans over the same 32 by 32 tiles, in the middle of a map of any size.</summary>
    public static SceneView Map(int side)
    {
        Tile[] tiles = [.. ((Sprite[])[Icons.Warning, Icons.Check]).Select(icon => new Tile(icon.Fit(new Size(8, 8))))];
        var map = new Tilemap(side, side, new Size(8, 8));
        for (int i = 0; i < side * side; i++)
            map.SetTile(i % side, i / side, tiles[((i % side - side / 2) * (i / side - side / 2) % 3) & 1]);
        var view = new SceneView();
        view.Add("map", map).At(-4 * side, -4 * side);
        return Driven(
            view, frame => view.Camera.Transform.Position2D = new Vector2(Sway(frame, 100) - 50, Sway(frame / 2, 80) - 40));
    }

    /// <summary>Balls that bounce off each other in a box, with 200 square pixels for each. Nothing is drawn.</summary>
    public static SceneView Colliders(int count)
    {
        var view = new SceneView();
        var random = new Random(1);
        float side = MathF.Sqrt(200 * count);
        foreach (Vector2 way in (Vector2[])[Vector2.UnitX, -Vector2.UnitX, Vector2.UnitY, -Vector2.UnitY])
        {
            Vector2 size = new Vector2(side + 8) - Vector2.Abs(way) * side;
            view.Add("wall", new BoxCollider(size.X, size.Y)).Transform.Position2D = way * (side / 2 + 4);
        }
        for (int i = 0; i < count; i++)
        {
            var body = new Rigidbody { Velocity = Anywhere() * 80, GravityScale = 0, Bounciness = 1 };
            view.Add("ball", new CircleCollider(2), body).Transform.Position2D = Anywhere() * (side - 4);
        }
        return view;

        Vector2 Anywhere() => new(random.NextSingle() - 0.5f, random.NextSingle() - 0.5f);
    }

    private static int Sway(int step, int range) => Math.Abs(step % (2 * range) - range);

    private static SceneView Turning(Mesh mesh, MeshStyle style)
    {
        var view = new SceneView();
        Transform tilt = view.Add("tilt").Transform;
        Transform solid = tilt.GameObject.Add("solid", new MeshRenderer(mesh) { Style = style }).Transform;
        return Driven(view, _ =>
        {
            tilt.Rotate(Vector3.UnitX, double.RadiansToDegrees(0.02));
            solid.Rotate(Vector3.UnitY, double.RadiansToDegrees(0.03));
        });
    }

    private static SceneView Driven(SceneView view, Action<int> update)
    {
        view.Add("script", new Script(update));
        return view;
    }

    private sealed class Script(Action<int> update) : SceneBehaviour
    {
        private int _frame;

        protected override void Update() => update(_frame++);
    }
}
