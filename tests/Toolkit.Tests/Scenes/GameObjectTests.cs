using System.Collections;
using System.Numerics;
using Toolkit.Scenes;

namespace Toolkit.Tests.Scenes;

public class GameObjectTests
{
    private readonly List<string> _log = [];

    [Fact]
    public void Scripts_follow_their_objects_activity_in_Unitys_order()
    {
        using var rig = new SceneRig();
        var parent = new GameObject("parent", new Recorder(_log));
        GameObject child = parent.Add("child", new Recorder(_log));
        child.SetActive(false);
        rig.View.Add(parent);
        rig.Advance(0.1);
        child.SetActive(true);
        rig.Advance(0.1);
        parent.SetActive(false);
        Assert.True(child.ActiveSelf && !child.ActiveInHierarchy);
        parent.Destroy();
        rig.Advance(0.1);
        Assert.Equal(
            "parent Awake, parent OnEnable, parent Start, child Awake, child OnEnable, child Start, "
                + "parent OnDisable, child OnDisable, parent OnDestroy, child OnDestroy",
            string.Join(", ", _log));
        Assert.Empty(rig.View.Objects);
    }

    [Fact]
    public void Destroy_waits_for_the_end_of_the_updates_but_comes_before_the_picture()
    {
        using var rig = new SceneRig();
        GameObject victim = rig.View.Add("victim", new SpriteRenderer(SceneRig.Flag));
        bool stillThere = false;
        rig.View.Add("first", new EachFrame(_ => victim.Destroy()));
        rig.View.Add("second", new EachFrame(_ => stillThere = victim.ActiveInHierarchy));
        Assert.Equal(0, rig.Capture().Lit());
        Assert.True(stillThere);
        Assert.Null(victim.View);
    }

    [Fact]
    public void A_delayed_destroy_counts_scaled_time_and_lets_the_loop_sleep()
    {
        using var rig = new SceneRig();
        rig.Tester.Screen.Time.TimeScale = 2;
        GameObject spark = rig.View.Add("spark");
        spark.Destroy(4);
        Assert.Equal(Seconds(2), rig.Tester.Screen.Step());
        rig.Advance(2);
        Assert.True(spark.IsDestroyed);
    }

    [Fact]
    public void Deactivating_an_object_ends_its_coroutines_and_tweens()
    {
        using var rig = new SceneRig();
        var script = new Recorder(_log);
        GameObject owner = rig.View.Add("owner", script);
        Coroutine routine = script.StartCoroutine(Wait());
        Tween tween = script.Animate().Wait(Seconds(9));
        owner.SetActive(false);
        Assert.False(routine.IsRunning || tween.IsRunning);

        static IEnumerator Wait()
        {
            yield return new WaitForSeconds(9);
        }
    }

    [Fact]
    public void A_script_that_throws_is_reported_and_the_rest_go_on()
    {
        using var rig = new SceneRig();
        rig.Tester.ThrowErrors = false;
        List<ScreenError> errors = [];
        rig.Tester.Screen.Error += errors.Add;
        rig.View.Add("bad", new EachFrame(_ => throw new InvalidOperationException("update")));
        rig.View.Add("worse", new CircleCollider(3) { IsTrigger = true }, new Thrower(), new BrokenRenderer());
        rig.View.Add("good", new CircleCollider(3), new Recorder(_log), new SpriteRenderer(SceneRig.Flag));
        rig.Advance(0.2);
        Assert.Equal(["draw", "trigger", "update"], errors.Select(error => error.Exception.Message).Order());
        Assert.Contains("good enters worse", _log);
        Assert.Equal(8, rig.Capture().Lit());
    }

    [Fact]
    public void An_instance_is_in_place_before_it_wakes_and_is_found_by_name_and_tag()
    {
        using var rig = new SceneRig();
        Transform parent = rig.View.Add("parent").At(10, 0).Transform;
        var probe = new AwakeProbe();
        GameObject coin =
            rig.View.Instantiate(() => new GameObject("coin", probe) { Tag = "loot" }, new Vector3(1, 2, 0), parent);
        Assert.Equal(new Vector3(11, 2, 0), probe.Position);
        Assert.Same(coin, rig.View.Find("coin"));
        Assert.Equal([coin], rig.View.FindGameObjectsWithTag("loot"));
        Assert.Same(probe, coin.GetComponent<SceneBehaviour>());
        probe.Destroy();
        coin.SetActive(false);
        Assert.Null(coin.GetComponent<SceneBehaviour>());
        Assert.Null(rig.View.FindWithTag("loot"));
    }

    [Fact]
    public void Transforms_compose_and_keep_their_place_under_a_new_parent()
    {
        Transform parent = new GameObject("parent").At(10, 0).Transform;
        parent.Rotate(0, 0, 90);
        parent.LocalScale = new Vector3(2);
        Transform child = parent.GameObject.Add("child").At(3, 0).Transform;
        AssertNear(new Vector3(10, 6, 0), child.Position);
        AssertNear(-Vector3.UnitX, child.Up);
        Assert.Equal(-90, child.Angle, 3);

        child.SetParent(null);
        AssertNear(new Vector3(10, 6, 0), child.LocalPosition);
        AssertNear(new Vector3(2), child.LocalScale);
        AssertNear(Vector3.UnitX, child.InverseTransformPoint(new Vector3(10, 8, 0)));
        child.LookAt(new Vector3(13, 10, 0));
        AssertNear(new Vector3(0.6f, 0.8f, 0), child.Forward);

        // Unity's documented result for Quaternion.Euler(0, 90, 0) * Vector3.forward.
        child.SetEulerAngles(0, 90, 0);
        AssertNear(Vector3.UnitX, child.Forward);
    }

    [Fact]
    public void A_ship_turns_right_with_the_right_key_and_flies_along_its_nose()
    {
        using var rig = new SceneRig();
        Transform ship = rig.View.Add("ship", new EachFrame(pilot =>
        {
            pilot.Transform.Rotate(pilot.Input.GetAxis(Axis.Horizontal) * 180 * pilot.Time.DeltaTime);
            if (pilot.Input.GetKey(InputKey.Submit))
                pilot.Transform.Translate(pilot.Transform.Up * 30 * pilot.Time.DeltaTime);
        })).Transform;
        rig.Tester.Hold(InputKey.Right, Seconds(0.5));
        rig.Tester.Hold(InputKey.Submit, Seconds(1));
        AssertNear(new Vector3(30, 0, 0), ship.Position, 0.1f);
    }

    [Fact]
    public void Misuse_is_refused_with_its_cause()
    {
        using var rig = new SceneRig();
        var shared = new BoxCollider(1, 1);
        GameObject top = rig.View.Add("top", shared);
        GameObject bottom = Enumerable.Range(1, Transform.MaxDepth - 1).Aggregate(top, (parent, _) => parent.Add("link"));
        Refused("already belongs", () => rig.View.Add("thief", shared));
        Refused("which is under it", () => top.Transform.SetParent(bottom.Transform));
        Refused("256 deep", () => bottom.Add("one more"));
        Refused("in a scene already", () => new SceneView().Add(top));
        Refused("no GameObject yet", () => _ = new Rigidbody().Transform);

        static void Refused(string cause, Action misuse) =>
            Assert.Contains(cause, Assert.Throws<InvalidOperationException>(misuse).Message);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_script_that_is_taken_off_before_it_wakes_never_runs(bool byItself)
    {
        using var rig = new SceneRig();
        List<string> log = [];
        var spare = new Recorder(log);
        var remover = new OnAwake(script =>
        {
            if (byItself)
                spare.Destroy();
            else
                script.GameObject.RemoveComponent(spare);
        });
        GameObject hero = rig.View.Add("hero", remover, spare);
        rig.Advance(0.1);
        Assert.Empty(log);
        Assert.Null(hero.GetComponent<Recorder>());
    }

    [Fact]
    public void The_children_of_a_destroyed_object_count_as_destroyed_unless_they_are_moved_out_in_time()
    {
        using var rig = new SceneRig();
        GameObject ship = rig.View.Add("ship");
        GameObject wing = ship.Add("wing");
        GameObject smoke = ship.Add("smoke");
        ship.Destroy();
        Assert.True(wing.IsDestroyed);
        Assert.Null(rig.View.Find("wing"));
        Assert.Null(ship.Transform.Find("wing"));
        smoke.Transform.SetParent(null);
        rig.Advance(0.1);
        Assert.Equal([smoke], rig.View.Objects);
        Assert.False(smoke.IsDestroyed);
    }

    [Fact]
    public void What_hangs_from_the_camera_is_found()
    {
        using var rig = new SceneRig();
        GameObject sight = rig.View.Camera.Transform.GameObject.Add("sight");
        Assert.Same(sight, rig.View.Find("sight"));
    }

    [Fact]
    public void The_camera_outlives_its_parent()
    {
        using var rig = new SceneRig();
        GameObject car = rig.View.Add("car").At(5, 0);
        rig.View.Camera.Transform.SetParent(car.Transform);
        car.Transform.Translate(new Vector2(2, 0));
        car.Destroy();
        rig.Advance(0.1);
        Assert.Equal(new Vector3(2, 0, -100), rig.View.Camera.Transform.Position);
        Assert.Empty(rig.View.Objects);
    }

    private static void AssertNear(Vector3 expected, Vector3 actual, float tolerance = 1e-4f) =>
        Assert.True(Vector3.Distance(expected, actual) < tolerance, $"Expected {expected}, but it is {actual}.");

    private sealed class AwakeProbe : SceneBehaviour
    {
        public Vector3 Position { get; private set; }

        protected override void Awake() => Position = Transform.Position;
    }

    private sealed class Thrower : SceneBehaviour
    {
        protected override void OnTriggerEnter(Collider other) => throw new InvalidOperationException("trigger");
    }

    private sealed class BrokenRenderer : Renderer2D
    {
        protected override Bounds LocalBounds => Bounds.Around(default, new Vector2(4));

        protected override void Draw(Canvas canvas, Matrix3x2 toView) => throw new InvalidOperationException("draw");
    }

    private sealed class OnAwake(Action<SceneBehaviour> awake) : SceneBehaviour
    {
        protected override void Awake() => awake(this);
    }
}
