namespace Toolkit.Scenes;

/// <summary>
/// Finds the items near a box, at a cost that does not grow with the rest. Each item sits in one cell, of the finest
/// grid whose cells are as large as it is. Cells are hashed, so the world has no edges, and moves allocate nothing.
/// </summary>
/// <param name="finestCell">The side of the smallest cells.</param>
internal sealed class SpatialGrid<T>(float finestCell)
{
    /// <summary>Each grid's cells are four times as wide as those of the one before.</summary>
    private const int Grids = 14;

    private readonly int[] _counts = new int[Grids];

    /// <summary>The largest item that each grid has held since it was last empty.</summary>
    private readonly Vector2[] _largest = new Vector2[Grids];
    private Entry?[] _buckets = new Entry?[64];
    private int _gridsInUse;

    public int Count { get; private set; }

    /// <summary>Adds an entry, or moves it. Its bounds must be finite.</summary>
    public void Set(Entry entry, Bounds bounds)
    {
        Vector2 size = bounds.Size;
        int grid = 0;
        while (grid < Grids - 1 && Math.Max(size.X, size.Y) > CellSize(grid))
            grid++;
        (int x, int y) = CellAt(bounds.Min, grid);
        if (entry.Owner != this || (entry.Grid, entry.X, entry.Y) != (grid, x, y))
        {
            entry.Owner?.Remove(entry);
            (entry.Grid, entry.X, entry.Y) = (grid, x, y);
            Add(entry);
        }
        entry.Bounds = bounds;
        _largest[grid] = Vector2.MaxNative(_largest[grid], size);
    }

    /// <summary>Adds to a list the items whose bounds touch an area.</summary>
    public void Query(Bounds area, List<T> found)
    {
        int start = found.Count;
        for (int grids = _gridsInUse; grids != 0; grids &= grids - 1)
        {
            int grid = BitOperations.TrailingZeroCount(grids);
            (int left, int bottom) = CellAt(area.Min - _largest[grid], grid);
            (int right, int top) = CellAt(area.Max, grid);
            if ((right - left + 1L) * (top - bottom + 1L) > _buckets.Length)
            {
                found.RemoveRange(start, found.Count - start);
                QueryEveryBucket(area, found);
                return;
            }
            for (int y = bottom; y <= top; y++)
            {
                for (int x = left; x <= right; x++)
                {
                    for (Entry? entry = Bucket(grid, x, y); entry is not null; entry = entry.Next)
                    {
                        if (entry.X == x && entry.Y == y && entry.Grid == grid && entry.Bounds.Intersects(area))
                            found.Add(entry.Item);
                    }
                }
            }
        }
    }

    private void QueryEveryBucket(Bounds area, List<T> found)
    {
        foreach (Entry? first in _buckets)
        {
            for (Entry? entry = first; entry is not null; entry = entry.Next)
            {
                if (entry.Bounds.Intersects(area))
                    found.Add(entry.Item);
            }
        }
    }

    private float CellSize(int grid) => finestCell * (1 << (2 * grid));

    private (int X, int Y) CellAt(Vector2 point, int grid)
    {
        Rect cell = Exact.Covering(new Bounds(point / CellSize(grid), default));
        return (cell.X, cell.Y);
    }

    private ref Entry? Bucket(int grid, int x, int y)
    {
        // Neighbours in a row get neighbouring buckets, which spares the cache.
        uint row = (uint)(y * Grids + grid) * 2654435761;
        return ref _buckets[((uint)x + (row ^ (row >> 15))) & (_buckets.Length - 1)];
    }

    private void Add(Entry entry)
    {
        if (++Count > _buckets.Length / 2)
            Grow();
        entry.Owner = this;
        _counts[entry.Grid]++;
        _gridsInUse |= 1 << entry.Grid;
        Link(entry);
    }

    private void Link(Entry entry)
    {
        ref Entry? first = ref Bucket(entry.Grid, entry.X, entry.Y);
        entry.Previous = null;
        entry.Next = first;
        first?.Previous = entry;
        first = entry;
    }

    private void Remove(Entry entry)
    {
        if (entry.Previous is null)
            Bucket(entry.Grid, entry.X, entry.Y) = entry.Next;
        else
            entry.Previous.Next = entry.Next;
        entry.Next?.Previous = entry.Previous;
        entry.Next = null;
        entry.Previous = null;
        entry.Owner = null;
        Count--;
        if (--_counts[entry.Grid] > 0)
            return;
        _gridsInUse &= ~(1 << entry.Grid);
        _largest[entry.Grid] = default;
    }

    private void Grow()
    {
        Entry?[] old = _buckets;
        _buckets = new Entry?[old.Length * 2];
        foreach (Entry? first in old)
        {
            for (Entry? entry = first; entry is not null;)
            {
                Entry? next = entry.Next;
                Link(entry);
                entry = next;
            }
        }
    }

    /// <summary>An item's place in a grid. The item keeps it for life.</summary>
    public sealed class Entry(T item)
    {
        public T Item => item;

        public Bounds Bounds { get; set; }

        public SpatialGrid<T>? Owner { get; set; }

        public Entry? Next { get; set; }

        public Entry? Previous { get; set; }

        public int Grid { get; set; }

        public int X { get; set; }

        public int Y { get; set; }

        public void Leave() => Owner?.Remove(this);
    }
}
