using System.Numerics;
using Toolkit.Scenes;

namespace Toolkit.Tests.Scenes;

public class SpriteTests
{
    private static readonly Sprite Dot = Sprite.FromAscii("#");
    private static readonly Sprite Dash = Sprite.FromAscii("##");

    [Theory]
    [InlineData(0, false, false, "####|##..|#...|#...")]
    [InlineData(0, true, false, "####|..##|...#|...#")]
    [InlineData(0, false, true, "#...|#...|##..|####")]
    [InlineData(90, false, false, "####|..##|...#|...#")]
    [InlineData(-90, false, false, "#...|#...|##..|####")]
    [InlineData(180, true, false, "#...|#...|##..|####")]
    public void A_sprite_turns_clockwise_and_flips_about_its_pivot(double angle, bool flipX, bool flipY, string art)
    {
        using var rig = new SceneRig(4, 4);
        rig.View.Add("flag", new SpriteRenderer(SceneRig.Flag) { FlipX = flipX, FlipY = flipY }).Transform.Angle = angle;
        rig.AssertShows(art.Replace('|', '\n'));
    }

    [Fact]
    public void A_sprite_of_an_odd_size_keeps_its_place_as_it_flips_and_turns()
    {
        using var rig = new SceneRig(8, 8);
        var block = new SpriteRenderer(Sprite.FromAscii("###\n###\n###"));
        Transform transform = rig.View.Add("block", block).Transform;
        foreach (int angle in (int[])[0, 5, 90, 180, 0])
        {
            transform.Angle = angle;
            Assert.Equal(new Rect(3, 3, 3, 3), rig.LitBox());
            block.FlipX = true;
        }
    }

    [Theory]
    [InlineData(OneBit)]
    [InlineData(FourBit)]
    public void A_gray_sprite_keeps_its_brightness_and_takes_its_dither_along(string module)
    {
        using var rig = new SceneRig(9, 8, module);
        GameObject gray =
            rig.View.Add("gray", new SpriteRenderer(Sprite.FromSurface(Draw(8, 8, canvas => canvas.Clear(76)))));
        Surface before = rig.Capture();
        Assert.Equal(76, before.Pixels.ToArray().Sum(pixel => pixel) / 64.0, 2.0);
        gray.At(1, 0);
        AssertSame(Draw(9, 8, canvas => canvas.DrawSurface(before, 1, 0)), rig.Capture());
    }

    [Fact]
    public void Pivot_scale_and_zoom_place_it_with_y_up()
    {
        using var rig = new SceneRig(40, 40);
        Transform flag =
            rig.View.Add("flag", new SpriteRenderer(SceneRig.Flag) { Pivot = Vector2.Zero }).At(2, 3).Transform;
        Assert.Equal(new Rect(22, 13, 4, 4), rig.LitBox());
        flag.LocalScale = new Vector3(2, 1, 1);
        rig.View.Camera.Zoom = 2;
        Assert.Equal(new Rect(24, 6, 16, 8), rig.LitBox());
        Assert.Equal(new Vector2(24, 14), rig.View.Camera.WorldToScreenPoint(flag.Position));
        Assert.Equal(flag.Position, rig.View.Camera.ScreenToWorldPoint(new Vector2(24, 14)));
    }

    [Fact]
    public void Order_then_depth_then_age_decide_what_is_on_top_and_an_outline_parts_them()
    {
        using var rig = new SceneRig(5, 5);
        var dot = new SpriteRenderer(Dot) { Outline = 0 };
        GameObject older = rig.View.Add("dot", dot);
        rig.View.Add("wall", ShapeRenderer.Rectangle(9, 9));
        const string Parted = "#####\n##.##\n#.#.#\n##.##\n#####";
        Assert.Equal(25, rig.Capture().Lit());
        older.At(0, 0, -1);
        rig.AssertShows(Parted);
        dot.SortingOrder = -1;
        Assert.Equal(25, rig.Capture().Lit());
    }

    [Fact]
    public void Shapes_and_text_keep_their_size_and_lie_round_their_objects()
    {
        using var rig = new SceneRig(40, 40);
        (Renderer Renderer, Rect Box)[] cases =
        [
            (ShapeRenderer.Rectangle(6, 4), new(17, 18, 6, 4)),
            (ShapeRenderer.Circle(5), new(15, 15, 10, 10)),
            (ShapeRenderer.Polygon(new(0, 0), new(8, 0), new(8, 4), new(0, 4)), new(20, 16, 8, 4)),
            (ShapeRenderer.Line(new(0, 0), new(8, 4)), new(20, 16, 9, 5)),
            (
                new TextRenderer("HH") { Pivot = Vector2.UnitY, Background = 255 },
                new Rect(Font.Normal.Measure("HH")).Offset(20, 20).Inset(-1)),
        ];
        foreach ((Renderer renderer, Rect box) in cases)
        {
            GameObject shape = rig.View.Add("shape", renderer);
            Assert.Equal(box, rig.LitBox());
            shape.Destroy();
        }
    }

    [Fact]
    public void A_still_scene_draws_no_frames_and_a_move_damages_only_where_it_was_and_is()
    {
        using var rig = new SceneRig();
        GameObject flag = rig.View.Add("flag", new SpriteRenderer(SceneRig.Flag), new BoxCollider(4, 4));
        rig.View.Add("mesh", new MeshRenderer(Mesh.Sphere(5))).At(-30, 0);
        rig.View.Add("far away", new SpriteRenderer(), new Animator(new AnimationClip("blink", 10, Dot, Dash))).At(900, 0);
        rig.Advance(1);
        Assert.True(rig.IsAsleep);

        flag.At(0.3, 0.2);
        Assert.Empty(rig.NextDamage());
        flag.At(40, 20);
        Assert.Equal([new Rect(62, 30, 4, 4), new Rect(102, 10, 4, 4)], rig.NextDamage().OrderBy(rect => rect.X));
    }

    [Theory]
    [InlineData(float.NaN, 1)]
    [InlineData(float.PositiveInfinity, 1)]
    [InlineData(1e30f, 1)]
    [InlineData(0, 0)]
    [InlineData(0, float.NaN)]
    public void A_transform_that_is_not_real_draws_nothing_and_harms_nothing(float x, float scale)
    {
        using var rig = new SceneRig();
        List<string> log = [];
        rig.View.Add("witness", new BoxCollider(50, 50) { IsTrigger = true }, new Recorder(log));
        Tilemap map = Tilemap.FromAscii(
            "#", new Size(4, 4), new Dictionary<char, Tile> { ['#'] = new(SceneRig.Flag, IsSolid: true) });
        GameObject parent = rig.View.Add("parent", new SpriteRenderer(SceneRig.Flag), new TextRenderer("x"), new CircleCollider(3)).At(x, 0);
        parent.Add("map", map, new TilemapCollider(), ShapeRenderer.Circle(4), new ParticleSystem { Rate = 50 });
        parent.Add("body", new MeshRenderer(Mesh.Cube(9)), new BoxCollider(2, 2), new Rigidbody { GravityScale = 0 });
        parent.Transform.LocalScale = new Vector3(scale);
        rig.Advance(0.3);
        Assert.Equal(0, rig.Capture().Lit());
        Assert.DoesNotContain(log, line => line.Contains("enters", StringComparison.Ordinal));

        parent.At(0, 0).Transform.LocalScale = Vector3.One;
        rig.Advance(0.3);
        Assert.True(rig.Capture().Lit() > 50);
        Assert.Contains("witness enters body", log);
    }

    [Fact]
    public void An_animator_sleeps_between_frames_and_holds_the_end_of_a_clip_that_does_not_loop()
    {
        using var rig = new SceneRig();
        var animator = new Animator(
            new AnimationClip("idle", 2, Dot, Dash), new AnimationClip("die", 4, Dash, SceneRig.Flag) { PlayCount = 1 });
        rig.View.Add("hero", animator, new SpriteRenderer());
        Assert.Equal(0.5, rig.Tester.Screen.Step().TotalSeconds, 5);
        Assert.Equal(1, rig.Capture().Lit());
        rig.Advance(0.5);
        animator.Play("idle");
        Assert.Equal(2, rig.Capture().Lit());
        animator.Play("die");
        rig.Advance(0.6);
        Assert.Equal(8, rig.Capture().Lit());
        Assert.True(rig.IsAsleep && !animator.IsPlaying);
        Assert.Contains("idle, die", Assert.Throws<ArgumentException>(() => animator.Play("fly")).Message);
    }

    [Fact]
    public void A_tile_map_starts_at_the_bottom_left_and_repaints_only_a_changed_cell()
    {
        using var rig = new SceneRig(8, 8);
        var flag = new Tile(SceneRig.Flag);
        Tilemap map = Tilemap.FromAscii(".f\nf.", new Size(4, 4), new Dictionary<char, Tile> { ['f'] = flag });
        rig.View.Add("map", map).At(-4, -4);
        rig.AssertShows("....####\n....##..\n....#...\n....#...\n####....\n##......\n#.......\n#.......");
        Assert.Equal(new Point(1, 0), map.WorldToCell(new Vector2(0.5f, -0.5f)));
        Assert.Equal(new Vector2(2, -2), map.GetCellCenterWorld(1, 0));
        map.SetTile(1, 0, flag);
        Assert.Equal([new Rect(4, 4, 4, 4)], rig.NextDamage());
        Assert.Throws<ArgumentOutOfRangeException>(() => new Tilemap(100_000, 100_000, new Size(8, 8)));
    }

    [Theory]
    [InlineData(0.7f)]
    [InlineData(1.3f)]
    [InlineData(2.5f)]
    public void No_zoom_leaves_a_seam_between_tiles(float zoom)
    {
        using var rig = new SceneRig(20, 20);
        var full = new Tile(Sprite.FromAscii("###\n###\n###"));
        string art = string.Join('\n', Enumerable.Repeat(new string('#', 20), 20));
        rig.View.Add("map", Tilemap.FromAscii(art, new Size(3, 3), new Dictionary<char, Tile> { ['#'] = full })).At(-30.3, -29.6);
        rig.View.Camera.Zoom = zoom;
        Assert.Equal(400, rig.Capture().Lit());
    }

    [Fact]
    public void Particles_depend_on_their_seed_and_not_on_the_frame_rate()
    {
        AssertSame(Spray(seed: 1, frameRate: 10), Spray(seed: 1, frameRate: 50));
        Assert.NotEqual(Spray(seed: 1, frameRate: 10).ToAscii(), Spray(seed: 2, frameRate: 10).ToAscii());

        static Surface Spray(int seed, int frameRate)
        {
            using var rig = new SceneRig();
            rig.Tester.Screen.FrameRate = frameRate;
            rig.View.Add("spray", new ParticleSystem { Seed = seed, Rate = 37, GravityScale = 0.1 });
            rig.Advance(2);
            Assert.InRange(rig.Capture().Lit(), 15, 37);
            return rig.Capture();
        }
    }

    [Fact]
    public void A_burst_is_limited_and_the_loop_sleeps_once_it_has_died()
    {
        using var rig = new SceneRig();
        var sparks = new ParticleSystem { MaxParticles = 30 };
        sparks.Emit(int.MaxValue);
        rig.View.Add("sparks", sparks);
        rig.Advance(0.4);
        Assert.Equal(30, sparks.ParticleCount);
        rig.Advance(1);
        Assert.True(rig.Capture().Lit() == 0 && rig.IsAsleep);
        Assert.Throws<ArgumentOutOfRangeException>(() => sparks.MaxParticles = ParticleSystem.Limit + 1);
    }
}
