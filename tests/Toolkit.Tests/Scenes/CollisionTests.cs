using System.Numerics;
using Toolkit.Scenes;

namespace Toolkit.Tests.Scenes;

public sealed class CollisionTests : IDisposable
{
    private readonly SceneRig _rig = new();
    private readonly List<string> _log = [];

    private SceneView View => _rig.View;

    private IEnumerable<string> Contacts => _log.Where(line => line.Count(' ') > 1);

    public void Dispose() => _rig.Dispose();

    [Fact]
    public void Triggers_need_no_body_and_report_each_start_and_end_once()
    {
        GameObject ship = View.Add("ship", new CircleCollider(3), new Recorder(_log));
        GameObject coin = View.Add("coin", new BoxCollider(4, 4) { IsTrigger = true }, new Recorder(_log)).At(4.5, 4.5);
        _rig.Advance(0.1);
        Assert.Empty(Contacts);
        foreach (float x in (float[])[1, 2, 20, 2])
        {
            ship.At(x, 1);
            _rig.Advance(0.1);
        }
        coin.Destroy();
        _rig.Advance(0.5);
        Assert.Equal(
            ["ship enters coin", "ship leaves coin", "ship enters coin", "ship leaves coin"],
            Contacts.Where(line => line.StartsWith("ship", StringComparison.Ordinal)));
        Assert.Equal(3, Contacts.Count(line => line.StartsWith("coin", StringComparison.Ordinal)));
        Assert.True(_rig.IsAsleep);
    }

    [Fact]
    public void Stay_comes_each_step_and_layers_and_own_parts_are_ignored()
    {
        var stays = new StayCounter();
        GameObject ship = View.Add("ship", new CircleCollider(3) { IsTrigger = true }, stays);
        ship.Add("wing", new BoxCollider(9, 1));
        View.Add("ghost", new CircleCollider(3)).Layer = 5;
        View.Physics.IgnoreLayerCollision(0, 5);
        _rig.Advance(1);
        Assert.Equal(0, stays.Count);
        View.Physics.IgnoreLayerCollision(0, 5, ignore: false);
        _rig.Advance(1);
        Assert.InRange(stays.Count, 46, 50);
    }

    [Fact]
    public void A_body_lands_sleeps_and_falls_again_when_its_floor_goes()
    {
        var recorder = new Recorder(_log);
        var body = new Rigidbody { Bounciness = 0.6f };
        GameObject floor = View.Add("floor", new BoxCollider(100, 2)).At(0, -1);
        Transform ball = View.Add("ball", new CircleCollider(2), body, recorder).At(7, 27).Transform;
        _rig.Advance(0.6);
        Assert.Equal(Vector2.UnitY, recorder.LastCollision.Normal);
        Assert.Equal(7, recorder.LastCollision.Point.X, 0.05);
        Assert.Equal(0, recorder.LastCollision.Point.Y, 0.05);
        Assert.Equal(100, recorder.LastCollision.RelativeVelocity.Y, 4.1);
        _rig.Advance(5);
        Assert.Equal(2, ball.Position.Y, 0.04);
        Assert.True(body.IsGrounded && _rig.IsAsleep);

        floor.SetActive(false);
        _rig.Advance(0.5);
        Assert.Equal("ball parts from floor", _log[^1]);
        Assert.True(ball.Position.Y < -10 && !body.IsGrounded);
    }

    [Fact]
    public void A_tilt_of_gravity_wakes_a_body_and_allocates_nothing()
    {
        View.Add("floor", new BoxCollider(100, 2)).At(0, -1);
        Transform marble = View.Add("marble", new CircleCollider(2), new Rigidbody()).At(0, 2).Transform;
        _rig.Advance(1);
        Assert.Equal(0, Allocated(() => View.Physics.Gravity += new Vector2(4, 0)));
        _rig.Advance(1);
        Assert.Equal(10, marble.Position.X, 1.0);
    }

    [Fact]
    public void A_perfect_bounce_keeps_its_height()
    {
        View.Add("floor", new BoxCollider(100, 2)).At(0, -1);
        Transform ball = View.Add("ball", new CircleCollider(2), new Rigidbody { Bounciness = 1 }).At(0, 40).Transform;
        _rig.Advance(20);
        float highest = 0;
        View.Add("watch", new EachFrame(_ => highest = Math.Max(highest, ball.Position.Y)));
        _rig.Advance(2);
        Assert.Equal(40, highest, 1.0);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void A_body_slides_over_the_joins_of_a_floor_and_through_a_gap_of_its_own_size(bool round, bool tiles)
    {
        Build("....####...#\n...........#\n############", tiles);
        var body = new Rigidbody { Velocity = new Vector2(40, 0) };
        Transform runner =
            View.Add("runner", round ? new CircleCollider(4) : new BoxCollider(8, 8), body).At(4, 12).Transform;
        _rig.Advance(1.5);
        Assert.Equal(new Vector2(40, 0), body.Velocity);
        _rig.Advance(2);
        Assert.Equal(84, runner.Position.X, 0.04);
        Assert.Equal(12, runner.Position.Y, 0.04);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void No_speed_takes_a_body_through_a_wall(bool tiles)
    {
        Build("########\n#......#\n#..#...#\n#....#.#\n#......#\n########", tiles);
        var random = new Random(7);
        var inside = new Bounds(new Vector2(8.9f), new Vector2(55.1f, 39.1f));
        for (int i = 0; i < 12; i++)
        {
            Vector2 velocity =
                new Vector2(random.NextSingle() - 0.5f, random.NextSingle() - 0.5f) * MathF.Pow(10, 2 + i % 6);
            var body = new Rigidbody { Velocity = velocity, Bounciness = i % 3 / 2f };
            var check = new EachFrame(
                script => Assert.True(inside.Contains(script.Transform.Position2D), $"{script.Transform.Position}"));
            View.Add("shot", i % 2 == 0 ? new CircleCollider(1) : new BoxCollider(2, 2), body, check).At(11 + 3.5 * i, 12);
        }
        _rig.Advance(4);
        Assert.Equal(12, View.Objects.Count(each => each.Name == "shot"));
    }

    [Fact]
    public void A_fast_body_sets_off_a_thin_trigger_but_not_one_behind_a_wall()
    {
        View.Add("wire", new BoxCollider(0.5f, 50) { IsTrigger = true }).At(30, 0);
        View.Add("wall", new BoxCollider(1, 50)).At(60, 0);
        View.Add("hidden", new BoxCollider(1, 50) { IsTrigger = true }).At(70, 0);
        View.Add(
            "shot",
            new CircleCollider(1),
            new Rigidbody { Velocity = new Vector2(9000, 0), GravityScale = 0 },
            new Recorder(_log));
        _rig.Advance(0.5);
        Assert.Equal(["shot enters wire", "shot hits wall", "shot leaves wire"], Contacts);
    }

    [Fact]
    public void A_rising_platform_lifts_a_sleeping_body_and_a_buried_one_comes_up()
    {
        Build("###\n###\n###", tiles: true);
        Transform buried = View.Add("buried", new BoxCollider(4, 4), new Rigidbody()).At(12, 12).Transform;
        GameObject lift = View.Add("lift", new BoxCollider(20, 2)).At(60, -1);
        Transform rider = View.Add("rider", new BoxCollider(4, 4), new Rigidbody()).At(60, 2).Transform;
        _rig.Advance(1);
        lift.AddComponent(new EachFrame(script => script.Transform.Translate(Vector2.UnitY * 10 * script.Time.DeltaTime)));
        _rig.Advance(1);
        Assert.Equal(lift.Transform.Position.Y + 3, rider.Position.Y, 0.4);
        Assert.Equal(26, buried.Position.Y, 0.04);
    }

    [Fact]
    public void A_ray_finds_the_first_surface_and_skips_its_caster_triggers_and_masked_layers()
    {
        Build("..\n##", tiles: true);
        Collider ball = View.Add("ball", new CircleCollider(5)).At(8, 9000).GetComponent<Collider>()!;
        View.Add("caster", new BoxCollider(4, 4)).At(8, 30);
        View.Add("mist", new BoxCollider(9, 2) { IsTrigger = true }).At(8, 20);
        Vector2 origin = new(8, 30);

        Assert.True(View.Physics.Raycast(origin, new Vector2(0, -3), out RaycastHit hit));
        Assert.Equal((new Vector2(8, 8), Vector2.UnitY, 22), (hit.Point, hit.Normal, hit.Distance));
        Assert.False(View.Physics.Raycast(origin, -Vector2.UnitY, out _, maxDistance: 21));
        Assert.True(View.Physics.Raycast(origin, -Vector2.UnitY, out hit, hitTriggers: true) && hit.Distance == 9);
        Assert.True(View.Physics.Raycast(new Vector2(11, 40), Vector2.UnitY, out hit) && hit.Collider == ball);
        Assert.Equal(new Vector2(0.6f, -0.8f), hit.Normal);
        ball.GameObject.Layer = 3;
        Assert.False(View.Physics.Raycast(origin, Vector2.UnitY, out _, layerMask: ~(1 << 3)));
        Assert.False(View.Physics.Raycast(origin, new Vector2(float.NaN), out _));
        Assert.Same(ball, View.Physics.OverlapCircle(new Vector2(8, 8990), 6));
        Assert.Null(View.Physics.OverlapCircle(new Vector2(8, 12), 3));
    }

    [Fact]
    public void The_index_finds_the_same_overlaps_as_testing_every_pair()
    {
        var random = new Random(3);
        CircleCollider[] all = [.. Enumerable.Range(0, 150).Select(i => new CircleCollider(i % 30 == 0 ? 70 : 1 + i % 9) { IsTrigger = true })];
        foreach ((int i, CircleCollider circle) in all.Index())
            View.Add($"{i}", circle, new Recorder(_log));
        for (int round = 0; round < 5; round++)
        {
            foreach (CircleCollider circle in all.Where(_ => round == 0 || random.Next(2) == 0))
                circle.GameObject.At(random.Next(-150, 150), random.Next(-150, 150) + 0.37 * Array.IndexOf(all, circle));
            _rig.Advance(0.1);
            int told = _log.Count(line => line.Contains("enters")) - _log.Count(line => line.Contains("leaves"));
            Assert.InRange(told, Overlaps(-0.04f), Overlaps(0.04f));
        }

        int Overlaps(float gap) =>
            all.Sum(
                a => all.Count(b => a != b && Vector3.Distance(a.Transform.Position, b.Transform.Position) < a.Radius + b.Radius + gap));
    }

    /// <summary>Makes walls of 8 pixels, as one map or as a box for each.</summary>
    private void Build(string art, bool tiles)
    {
        Tilemap map =
            Tilemap.FromAscii(art, new Size(8, 8), new Dictionary<char, Tile> { ['#'] = new(null, IsSolid: true) });
        View.Add("map", map, new TilemapCollider { Enabled = tiles });
        for (int i = 0; !tiles && i < map.Columns * map.Rows; i++)
        {
            if (map.GetTile(i % map.Columns, i / map.Columns) is not null)
                View.Add("box", new BoxCollider(8, 8)).Transform.Position2D =
                    map.GetCellCenterWorld(i % map.Columns, i / map.Columns);
        }
    }

    private sealed class StayCounter : SceneBehaviour
    {
        public int Count { get; private set; }

        protected override void OnTriggerStay(Collider other) => Count++;
    }
}
