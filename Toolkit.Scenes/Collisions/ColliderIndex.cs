using System.Runtime.InteropServices;

namespace Toolkit.Scenes;

/// <summary>A scene's colliders by place, and the rules for which of them can meet.</summary>
internal sealed class ColliderIndex
{
    private const float CellSize = 16;

    private readonly SpatialGrid<Collider> _grid = new(CellSize);
    private readonly List<Collider> _stale = [];
    private readonly List<Collider> _found = [];

    /// <summary>For each layer, a bit for each layer that it passes through.</summary>
    private readonly int[] _ignored = new int[Physics.Layers];
    private long _ids;

    public void MarkStale(Collider collider)
    {
        if (collider.IsStale)
            return;
        if (collider.Id == 0)
            collider.Id = ++_ids;
        collider.IsStale = true;
        _stale.Add(collider);
    }

    public void Refresh()
    {
        foreach (Collider collider in CollectionsMarshal.AsSpan(_stale))
        {
            collider.IsStale = false;
            if (collider.Refresh())
                _grid.Set(collider.Entry, collider.Shape.Bounds);
            else
                collider.Entry.Leave();
        }
        _stale.Clear();
    }

    /// <summary>The colliders whose boxes touch an area. The next call overwrites them.</summary>
    public ReadOnlySpan<Collider> Near(Bounds area)
    {
        Refresh();
        _found.Clear();
        _grid.Query(area.Expand(RoundedBox.Slop), _found);
        return CollectionsMarshal.AsSpan(_found);
    }

    public void Ignore(int layer, int other, bool ignore)
    {
        _ignored[layer] = ignore ? _ignored[layer] | (1 << other) : _ignored[layer] & ~(1 << other);
        _ignored[other] = ignore ? _ignored[other] | (1 << layer) : _ignored[other] & ~(1 << layer);
    }

    /// <summary>The parts of one thing do not collide with it, and maps do not collide with maps.</summary>
    public bool CanMeet(Collider a, Collider b) =>
        (_ignored[a.GameObject.Layer] & (1 << b.GameObject.Layer)) == 0
        && !a.Transform.IsChildOf(b.Transform)
        && !b.Transform.IsChildOf(a.Transform)
        && !(a is TilemapCollider && b is TilemapCollider);
}
