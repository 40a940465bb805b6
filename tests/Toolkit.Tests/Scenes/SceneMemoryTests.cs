using System.Runtime.CompilerServices;
using Toolkit.Scenes;

namespace Toolkit.Tests.Scenes;

/// <summary>A scene that runs for months must let go of what has left it.</summary>
public sealed class SceneMemoryTests : IDisposable
{
    private const int Made = 2000;

    /// <summary>What has gone is let go in batches, so some of it may be held.</summary>
    private const int MostHeld = 300;

    private readonly SceneRig _rig = new();

    private SceneView View => _rig.View;

    public void Dispose() => _rig.Dispose();

    [Theory]
    [InlineData("running")]
    [InlineData("paused")]
    [InlineData("on no screen")]
    public void Destroyed_objects_are_let_go(string state)
    {
        _rig.Advance(0.1);
        _rig.Tester.Screen.Time.TimeScale = state == "paused" ? 0 : 1;
        if (state == "on no screen")
            View.RemoveFromParent();
        AssertLetGo(() =>
        {
            GameObject dot = View.Add("dot", ShapeRenderer.Circle(1), new CircleCollider(1), new Rigidbody());
            dot.Destroy();
            return dot;
        });
    }

    [Fact]
    public void An_object_that_goes_before_its_time_is_let_go() =>
        AssertLetGo(() =>
        {
            GameObject shot = View.Add("shot");
            shot.Destroy(1e9);
            shot.Destroy();
            return shot;
        });

    [Fact]
    public void The_earliest_time_to_destroy_stands_and_later_ones_cost_nothing()
    {
        GameObject shot = View.Add("shot");
        shot.Destroy(9);
        shot.Destroy(1);
        Assert.Equal(0, Allocated(() =>
        {
            for (int i = 0; i < Made; i++)
                shot.Destroy(5);
        }));
        _rig.Advance(0.9);
        Assert.False(shot.IsDestroyed);
        _rig.Advance(0.2);
        Assert.True(shot.IsDestroyed);
    }

    [Fact]
    public void Scripts_that_destroy_themselves_are_let_go()
    {
        GameObject hero = View.Add("hero");
        AssertLetGo(() => hero.AddComponent(new EachFrame(script => script.Destroy())));
    }

    [Fact]
    public void Tiles_that_no_cell_holds_are_let_go()
    {
        var map = new Tilemap(2, 1, new Size(4, 4));
        View.Add("map", map);
        map.SetTile(0, 0, new Tile(SceneRig.Flag));
        AssertLetGo(() =>
        {
            Sprite digit = Sprite.FromAscii("#");
            map.SetTile(1, 0, new Tile(digit));
            return digit;
        });
        for (int i = 0; i <= Tilemap.MaxKinds; i++)
            map.SetTile(1, 0, new Tile(null) { Tag = $"{i}" });
        Assert.Equal((SceneRig.Flag, $"{Tilemap.MaxKinds}"), (map.GetTile(0, 0)!.Sprite, map.GetTile(1, 0)!.Tag));
        Assert.Equal(new Size(4, 4), _rig.LitBox().Size);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference Watch(Func<object> make) => new(make());

    private void AssertLetGo(Func<object> make)
    {
        List<WeakReference> made = [];
        for (int i = 0; i < Made; i++)
        {
            made.Add(Watch(make));
            if (i % 20 == 0)
                _rig.Advance(0.04);
        }
        GC.Collect();
        Assert.InRange(made.Count(each => each.IsAlive), 0, MostHeld);
    }
}
