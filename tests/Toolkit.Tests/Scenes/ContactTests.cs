using System.Numerics;
using Toolkit.Scenes;

namespace Toolkit.Tests.Scenes;

/// <summary>Which contacts scripts are told of, in what order, and what a body does about them.</summary>
public sealed class ContactTests : IDisposable
{
    private readonly SceneRig _rig = new();
    private readonly List<string> _log = [];

    private SceneView View => _rig.View;

    public void Dispose() => _rig.Dispose();

    [Theory]
    [InlineData("destroy")]
    [InlineData("destroy its parent")]
    [InlineData("deactivate")]
    [InlineData("disable its collider")]
    public void A_coin_that_two_reach_in_one_step_is_taken_once(string how)
    {
        int taken = 0;
        var collider = new CircleCollider(3) { IsTrigger = true };
        GameObject purse = View.Add("purse");
        GameObject coin = purse.Add("coin", collider);
        foreach (int x in (int[])[-4, 4])
            View.Add("player", new CircleCollider(2), new OnTrigger(_ => Take())).At(x, 0);
        _rig.Advance(0.2);
        Assert.Equal(1, taken);

        void Take()
        {
            taken++;
            collider.Enabled = how != "disable its collider";
            coin.SetActive(how != "deactivate");
            if (how.StartsWith("destroy", StringComparison.Ordinal))
                (how == "destroy" ? coin : purse).Destroy();
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_fast_shot_meets_things_in_the_order_of_its_path(int way)
    {
        foreach (int distance in (int[])[30, 10, 50, 20, 40])
            View.Add($"{distance}", new BoxCollider(2, 9)).At(way * distance, 0);
        var body = new Rigidbody { Velocity = new Vector2(way * 9000, 0), GravityScale = 0 };
        View.Add("shot", new CircleCollider(1) { IsTrigger = true }, body, new OnTrigger(other => _log.Add(other.GameObject.Name)));
        _rig.Advance(0.2);
        Assert.Equal(["10", "20", "30", "40", "50"], _log);
    }

    [Fact]
    public void Leaving_is_told_before_entering()
    {
        View.Add("hall", new BoxCollider(9, 9) { IsTrigger = true });
        View.Add("rug", new BoxCollider(9, 9) { IsTrigger = true }).At(0, 10);
        View.Add("yard", new BoxCollider(9, 9) { IsTrigger = true }).At(50, 0);
        GameObject cat = View.Add("cat", new CircleCollider(3), new Recorder(_log)).At(0, 5);
        _rig.Advance(0.2);
        _log.Clear();
        cat.At(50, 0);
        _rig.Advance(0.2);
        Assert.Equal(["leaves", "leaves", "enters"], _log.Select(line => line.Split(' ')[1]));
    }

    [Fact]
    public void Stay_gives_the_wall_that_a_body_on_the_same_maps_floor_runs_into()
    {
        AddMap("...#\n####");
        var body = new Rigidbody();
        var stay = new LastStay();
        View.Add("runner", new BoxCollider(4, 4), body, stay, new EachFrame(_ => body.Velocity = body.Velocity with { X = 20 })).At(4, 10);
        _rig.Advance(0.4);
        Assert.Equal(Vector2.UnitY, stay.Collision.Normal);
        _rig.Advance(1);
        Assert.Equal(-Vector2.UnitX, stay.Collision.Normal);
        Assert.Equal(24, stay.Collision.Point.X, 0.05);
    }

    [Theory]
    [InlineData("disabled", -20)]
    [InlineData("a trigger", -20)]
    [InlineData("smaller", 1)]
    [InlineData("larger", 4)]
    public void A_sleeping_body_wakes_when_its_own_collider_changes(string change, double height)
    {
        View.Add("floor", new BoxCollider(100, 20)).At(0, -10);
        var circle = new CircleCollider(2);
        Transform ball = View.Add("ball", circle, new Rigidbody()).At(0, 2).Transform;
        _rig.Advance(1);
        Assert.True(_rig.IsAsleep);
        circle.Enabled = change != "disabled";
        circle.IsTrigger = change == "a trigger";
        circle.Radius = height > 0 ? height : 2;
        _rig.Advance(1);
        Assert.Equal(height, Math.Max(-20, ball.Position.Y), 0.05);
    }

    [Fact]
    public void A_body_that_is_pushed_out_of_another_stops_at_a_thin_wall()
    {
        View.Add("wall", new BoxCollider(1, 90)).At(1.5, 0);
        Transform mouse = View.Add("mouse", new BoxCollider(2, 2), new Rigidbody { GravityScale = 0 }).Transform;
        _rig.Advance(0.2);
        View.Add("crate", new BoxCollider(20, 40)).At(-5, 0);
        _rig.Advance(0.5);
        Assert.Equal(0, mouse.Position.X, 0.05);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_body_jumps_up_through_a_one_way_tile_lands_on_it_and_stops_at_the_wall_beside_it(bool round)
    {
        AddMap("...#\n===#\n...#\n####");
        var body = new Rigidbody { Velocity = new Vector2(0, 100) };
        Collider collider = round ? new CircleCollider(2) : new BoxCollider(4, 4);
        Transform hero = View.Add("hero", collider, body, new Recorder(_log)).At(4, 10.5).Transform;
        _rig.Advance(0.45);
        Assert.DoesNotContain("hero hits map", _log);
        _rig.Advance(2);
        Assert.Equal(26, hero.Position.Y, 0.04);
        Assert.True(body.IsGrounded && _rig.IsAsleep);
        Assert.Equal("hero hits map", _log[^1]);

        body.GravityScale = 0;
        body.Velocity = new Vector2(50, 0);
        hero.GameObject.At(-9, 20);
        _rig.Advance(2);
        Assert.Equal(22, hero.Position.X, 0.04);
        Assert.Equal(20, hero.Position.Y, 0.04);
    }

    [Fact]
    public void A_one_way_tile_stops_only_rays_from_above_and_drops_its_load_when_it_goes()
    {
        Tilemap map = AddMap("=");
        Assert.True(View.Physics.Raycast(new Vector2(4, 20), -Vector2.UnitY, out RaycastHit hit) && hit.Distance == 12);
        Assert.False(View.Physics.Raycast(new Vector2(4, -9), Vector2.UnitY, out _));
        Assert.False(View.Physics.Raycast(new Vector2(-9, 4), Vector2.UnitX, out _));
        Transform crate = View.Add("crate", new BoxCollider(4, 4), new Rigidbody { Velocity = new Vector2(0, -9000) }).At(4, 30).Transform;
        _rig.Advance(1);
        Assert.Equal(10, crate.Position.Y, 0.04);
        map.SetTile(0, 0, null);
        _rig.Advance(1);
        Assert.True(crate.Position.Y < 0);
    }

    [Theory]
    [InlineData(100_000)]
    [InlineData(-100_000)]
    public void A_body_far_from_the_origin_still_slides_and_stops(int far)
    {
        AddMap(".......#\n########").GameObject.At(far, far);
        var body = new Rigidbody { Velocity = new Vector2(30, 0) };
        Transform runner = View.Add("runner", new BoxCollider(5.3, 5.3), body).At(far + 4, far + 13).Transform;
        _rig.Advance(3);
        Assert.Equal(53.35, runner.Position.X - far, 0.05);
        Assert.Equal(10.65, runner.Position.Y - far, 0.05);
        Assert.True(_rig.IsAsleep);
    }

    private Tilemap AddMap(string art)
    {
        var legend = new Dictionary<char, Tile> { ['#'] = new(null, IsSolid: true), ['='] = new(null) { IsOneWay = true } };
        Tilemap map = Tilemap.FromAscii(art, new Size(8, 8), legend);
        View.Add("map", map, new TilemapCollider());
        return map;
    }

    private sealed class OnTrigger(Action<Collider> entered) : SceneBehaviour
    {
        protected override void OnTriggerEnter(Collider other) => entered(other);
    }

    private sealed class LastStay : SceneBehaviour
    {
        public Collision Collision { get; private set; }

        protected override void OnCollisionStay(Collision collision) => Collision = collision;
    }
}
