using System.Numerics;
using Toolkit.Scenes;

namespace Toolkit.Tests.Scenes;

public class CameraTests
{
    [Theory]
    [InlineData(0, 1f)]
    [InlineData(0, 1.7f)]
    [InlineData(0.5, 1f)]
    public void A_slow_followed_object_and_its_parts_hold_still_while_the_scenery_goes_one_way(double smoothTime, float zoom)
    {
        using var rig = new SceneRig();
        var body = new SpriteRenderer(SceneRig.Flag);
        var hat = new SpriteRenderer(SceneRig.Flag);
        var tree = new SpriteRenderer(SceneRig.Flag);
        GameObject hero =
            rig.View.Add("hero", body, new EachFrame(script => script.GameObject.At(3.3 * script.Time.Time, 0)));
        hero.Add("hat", hat).At(0.4, 5.5);
        rig.View.Add("tree", tree).At(20.3, 0);
        rig.View.Camera.Zoom = zoom;
        rig.View.Camera.Follow(hero, smoothTime, offset: new Vector2(0.3f, 0));
        rig.Advance(2);

        HashSet<(Rect, Rect)> places = [];
        List<int> scenery = [];
        for (int frame = 0; frame < 90; frame++)
        {
            rig.Advance(1 / 30.0);
            places.Add((body.Shown, hat.Shown));
            scenery.Add(tree.Shown.X);
        }
        Assert.Single(places);
        Assert.Equal(scenery.OrderDescending(), scenery);
        Assert.InRange(scenery[0] - scenery[^1], 9 * zoom, 11 * zoom);
    }

    [Fact]
    public void A_smooth_follow_arrives_and_sleeps_and_a_dead_zone_and_bounds_hold_it()
    {
        using var rig = new SceneRig();
        GameObject hero = rig.View.Add("hero").At(100, 0);
        Camera camera = rig.View.Camera;
        camera.Follow(hero, smoothTime: 1, deadZone: new Vector2(20));
        rig.Advance(0.3);
        Assert.InRange(camera.Transform.Position.X, 30, 70);
        rig.Advance(3);
        Assert.Equal(new Vector2(90, 0), camera.Transform.Position2D);
        Assert.True(rig.IsAsleep);

        // The level is lower than the view, which is centred on it.
        camera.Bounds = new Bounds(Vector2.Zero, new Vector2(140, 40));
        rig.Advance(3);
        Assert.Equal(new Vector2(140 - 64, 20), camera.Transform.Position2D);
    }

    [Fact]
    public void Parallax_scales_the_scroll_and_zero_is_fixed_even_in_a_shake()
    {
        using var rig = new SceneRig();
        SpriteRenderer[] layers = [.. ((float[])[1, 0.5f, 0]).Select(share => new SpriteRenderer(SceneRig.Flag) { Parallax = new Vector2(share) })];
        foreach (SpriteRenderer layer in layers)
            rig.View.Add("layer", layer);
        rig.View.Camera.Transform.Position2D = new Vector2(20, 0);
        rig.Advance(0.1);
        Assert.Equal([42, 52, 62], layers.Select(layer => layer.Shown.X));

        rig.View.Camera.Shake(4, 0.5);
        rig.Advance(0.1);
        Assert.NotEqual(new Rect(42, 30, 4, 4), layers[0].Shown);
        Assert.Equal(new Rect(62, 30, 4, 4), layers[2].Shown);
        rig.Advance(0.5);
        Assert.Equal(new Rect(42, 30, 4, 4), layers[0].Shown);
        Assert.True(rig.IsAsleep);
    }

    [Theory]
    [InlineData(OneBit)]
    [InlineData(FourBit)]
    public void A_vertical_pan_reaches_the_panel_as_a_scroll(string module)
    {
        using var rig = new SceneRig(module: module);
        var random = new Random(1);

        // Grays that the panel lacks, as in most drawn art.
        Sprite rock = Sprite.FromSurface(Noise(new Size(8, 8), 256, random));
        var ground = new Tilemap(16, 20, new Size(8, 8));
        for (int i = 0; i < 100; i++)
            ground.SetTile(random.Next(16), random.Next(20), new Tile(rock));
        rig.View.Add("ground", ground).At(-64.2, -80.7);
        for (int i = 0; i < 100; i++)
            rig.View.Add("rock", new SpriteRenderer(rock)).At(
                random.NextDouble() * 128 - 64, random.NextDouble() * 160 - 80);
        Assert.InRange(8 * BytesToPan(new Vector2(0, 0.9f)), 1, 2 * BytesToPan(new Vector2(0.9f, 0)));

        long BytesToPan(Vector2 step)
        {
            rig.Advance(0.1);
            long before = rig.Tester.Emulator.Total.Bytes;
            for (int i = 0; i < 10; i++)
            {
                rig.View.Camera.Transform.Translate(step);
                rig.Advance(0.04);
            }
            return rig.Tester.Emulator.Total.Bytes - before;
        }
    }

    [Fact]
    public void Objects_out_of_view_are_not_looked_at_until_the_camera_comes_near()
    {
        using var rig = new SceneRig();
        Counted[] all = [.. Enumerable.Range(0, 2000).Select(_ => new Counted())];
        foreach ((int i, Counted each) in all.Index())
            rig.View.Add("post", each).At(i * 20, 0);
        rig.Advance(0.1);
        int before = all.Sum(each => each.Looks);
        rig.View.Camera.Transform.Position2D = new Vector2(20_000, 0);
        rig.Advance(0.1);
        Assert.Equal(7, all.Count(each => each.IsVisible));
        Assert.InRange(all.Sum(each => each.Looks) - before, 7, 30);
    }

    [Fact]
    public void NaN_is_refused_before_it_can_lose_the_camera()
    {
        using var rig = new SceneRig();
        Camera camera = rig.View.Camera;
        GameObject hero = rig.View.Add("hero").At(0, -90);
        Vector2 lost = new(float.NaN);
        Assert.Throws<ArgumentOutOfRangeException>(() => camera.Bounds = new Bounds(lost, Vector2.One));
        Assert.Throws<ArgumentOutOfRangeException>(() => camera.Follow(hero, deadZone: lost));
        Assert.Throws<ArgumentOutOfRangeException>(() => camera.Follow(hero, offset: lost));
        camera.Bounds = new Bounds(new Vector2(float.NegativeInfinity, 0), new Vector2(float.PositiveInfinity));
        camera.Follow(hero);
        rig.Advance(0.1);
        Assert.Equal(new Vector2(0, 32), camera.Transform.Position2D);
    }

    [Fact]
    public void In_perspective_a_sprite_shrinks_with_distance_and_is_hidden_behind_the_camera()
    {
        using var rig = new SceneRig();
        GameObject card = rig.View.Add("card", ShapeRenderer.Rectangle(10, 10)).At(10, 0, -84);
        rig.View.Camera.Orthographic = false;
        rig.View.Camera.FieldOfView = 90;
        Assert.Equal(new Rect(74, 22, 20, 20), rig.LitBox());
        card.At(10, 0, -68);
        Assert.Equal(new Rect(69, 27, 10, 10), rig.LitBox());
        card.At(10, 0, -116);
        Assert.Equal(0, rig.Capture().Lit());
    }

    private sealed class Counted : Renderer2D
    {
        public int Looks { get; private set; }

        protected override Bounds LocalBounds
        {
            get
            {
                Looks++;
                return Bounds.Around(default, new Vector2(4));
            }
        }

        protected override void Draw(Canvas canvas, Matrix3x2 toView) => canvas.Clear(255);
    }
}
