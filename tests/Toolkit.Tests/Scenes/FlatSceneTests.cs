using System.Numerics;
using Toolkit.Scenes;

namespace Toolkit.Tests.Scenes;

/// <summary>What a 2D game calls, written as a game would write it: with no cast, and no Vector3.</summary>
public sealed class FlatSceneTests : IDisposable
{
    private readonly SceneRig _rig = new();

    private SceneView View => _rig.View;

    public void Dispose() => _rig.Dispose();

    [Fact]
    public void Tagged_cells_say_where_things_start()
    {
        var legend = new Dictionary<char, Tile> { ['o'] = new(null) { Tag = "coin" }, ['#'] = new(SceneRig.Flag) };
        View.Add("map", Tilemap.FromAscii("o..\n#.o", new Size(8, 8), legend)).At(new Vector2(100, 0));
        Tilemap map = View.FindFirstObjectByType<Tilemap>()!;
        GameObject[] coins =
            [.. map.FindCells("coin").Select(cell => View.Instantiate(() => new("coin"), map.GetCellCenterWorld(cell)))];
        Assert.Equal([new(120, 4, 0), new(104, 12, 0)], coins.Select(coin => coin.Transform.Position));

        Point first = map.WorldToCell(coins[0].Transform.Position2D);
        Assert.Same(legend['o'], map.GetTile(first));
        map.SetTile(first, null);
        Assert.Equal([new Point(0, 1)], map.FindCells("coin"));
        map.GameObject.SetActive(false);
        Assert.Null(View.FindFirstObjectByType<Tilemap>());
    }

    [Fact]
    public void A_tweens_value_sets_any_number_and_scales_a_vector()
    {
        var circle = new CircleCollider(1);
        GameObject ball = View.Add("ball", circle);
        View.Animate().To(1, 2.5, Seconds(1), value =>
        {
            View.Camera.Zoom = value;
            circle.Radius = value;
            ball.At(value * Vector2.UnitX + Vector2.UnitY / value);
        });
        _rig.Advance(2);
        Assert.Equal((2.5, 5, new Vector2(2.5f, 0.4f)), (View.Camera.Zoom, circle.Bounds.Size.X, ball.Transform.Position2D));
    }

    [Fact]
    public void A_clip_plays_its_count_and_then_sleeps_on_its_last_frame()
    {
        Sprite last = Sprite.FromAscii("#");
        var animator = new Animator(new AnimationClip("blink", 4, SceneRig.Flag, last) { PlayCount = 3 });
        var look = new SpriteRenderer();
        View.Add("lamp", look, animator);
        _rig.Advance(1.1);
        Assert.Equal((true, SceneRig.Flag), (animator.IsPlaying, look.Sprite));
        _rig.Advance(0.45);
        Assert.Equal((false, last, true), (animator.IsPlaying, look.Sprite, _rig.IsAsleep));
    }

    [Fact]
    public void The_line_end_that_closes_a_file_is_no_row_of_a_map()
    {
        Tilemap map = Tilemap.FromAscii("..\r\n#.\r\n", new Size(8, 8), new Dictionary<char, Tile> { ['#'] = new(SceneRig.Flag) });
        Assert.Equal((2, SceneRig.Flag), (map.Rows, map.GetTile(0, 0)?.Sprite));
    }

    [Fact]
    public void A_layer_that_starts_hidden_keeps_its_place_in_the_order()
    {
        using var rig = new SceneRig(2, 2);
        var back = new SpriteRenderer(Sprite.FromAscii("##\n##")) { Enabled = false };
        rig.View.Add("back", back);
        rig.View.Add("front", new SpriteRenderer(Sprite.FromAscii("-.\n.-")));
        rig.Advance(0.1);
        back.Enabled = true;
        rig.AssertShows(".#\n#.");
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(-7, false)]
    [InlineData(4, true)]
    public void A_picture_of_odd_size_whose_edges_lie_on_pixels_is_drawn_just_there(int corner, bool shape)
    {
        Renderer2D look = shape ? ShapeRenderer.Rectangle(3, 3) : new SpriteRenderer(Sprite.FromAscii("###\n###\n###"));
        View.Add("box", look).At(corner + 1.5, corner + 1.5);
        Assert.Equal(new Rect(64 + corner, 32 - corner - 3, 3, 3), _rig.LitBox());
    }

    [Fact]
    public void A_particle_falls_by_the_scenes_gravity_and_keeps_its_gray()
    {
        using var rig = new SceneRig(module: "ssd1327-128x128");
        var drops = new ParticleSystem { Speed = 0, Lifetime = 2, Randomness = 0, GravityScale = 0.25, Gray = 85 };
        rig.View.Add("drops", drops);
        drops.Emit(1);
        rig.Advance(1);
        Assert.Equal(new Rect(64, 64 + 25, 1, 1), rig.LitBox());
        Assert.Equal(85, rig.Capture()[64, 64 + 25]);
    }
}
