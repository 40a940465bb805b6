namespace Toolkit.Scenes;

/// <summary>Makes the solid tiles of its object's <see cref="Tilemap"/> one collider. The map must not be turned.</summary>
public sealed class TilemapCollider : Collider
{
    /// <summary>
    /// A long sweep looks at this many cells' length at a time, and stops at the first stretch with a hit.
    /// </summary>
    private const int CellsPerStretch = 4;

    private Tilemap? _map;

    /// <summary>The corner of cell (0, 0) in the scene.</summary>
    private Vector2 _origin;

    /// <summary>From one cell to the next in the scene. Negative where the map is mirrored.</summary>
    private Vector2 _pitch;

    internal override void OnSiblingsChanged() => Reshape();

    internal override Touch Separation(in RoundedBox other)
    {
        var nearest = new Touch(float.PositiveInfinity, Vector2.UnitY);
        float buried = 0;
        Rect cells = CellsUnder(other.Bounds);
        for (int row = cells.Y; row < cells.Bottom; row++)
        {
            for (int column = cells.X; column < cells.Right; column++)
            {
                if (!IsSolid(column, row))
                    continue;
                RoundedBox cell = Cell(column, row);
                Touch touch = cell.Separation(other);
                if (!IsJoin(column, row, touch.Normal))
                    nearest = touch.Distance < nearest.Distance ? touch : nearest;
                else if (touch.Distance < -RoundedBox.Slop)
                    buried = Math.Max(buried, cell.Bounds.Max.Y - other.Bounds.Min.Y);
            }
        }

        // Deep in the ground no face is near, so the way out is up.
        return buried > 0 && nearest.Distance >= -RoundedBox.Slop ? new Touch(-buried, Vector2.UnitY) : nearest;
    }

    internal override Touch? Sweep(in RoundedBox mover, Vector2 direction, float distance, float slop)
    {
        float start = 0;
        if (Shape.Separation(mover).Distance > RoundedBox.Slop)
            start = Shape.Sweep(mover, direction, 0)?.Distance ?? float.PositiveInfinity;

        // Never shorter than the mover, or a map that is shrinking to nothing would take for ever.
        float moverSize = Exact.Length(mover.Bounds.Size);
        float stretch = CellsPerStretch * Math.Max(Math.Abs(_pitch.X), Math.Abs(_pitch.Y)) + moverSize;
        float end = Math.Min(distance, start + Exact.Length(Shape.Bounds.Size) + moverSize);
        for (int i = 0; i < Tilemap.MaxCells && start + i * stretch <= end && float.IsFinite(start); i++)
        {
            float from = start + i * stretch;
            float to = Math.Min(from + stretch, end);
            Bounds path =
                mover.At(mover.Center + direction * from).Bounds.Union(mover.At(mover.Center + direction * to).Bounds);
            if (SweepCells(CellsUnder(path), mover, direction, slop) is { } touch && touch.Distance <= to)
                return touch;
        }
        return null;
    }

    internal override bool Contains(Vector2 point)
    {
        Rect cell = Exact.Covering(new Bounds((point - _origin) / _pitch, default));
        return IsSolid(cell.X, cell.Y);
    }

    private protected override RoundedBox Measure()
    {
        _map = GameObject.GetComponent<Tilemap>();
        if (_map is null)
            return default;
        ref readonly Affine world = ref Transform.ToWorld;
        _origin = Center;
        _pitch = _map.Pitch * new Vector2(world.X.X, world.Y.Y);
        Vector2 half = _pitch * new Vector2(_map.Columns, _map.Rows) * 0.5f;
        return new RoundedBox(_origin + half, Vector2.Abs(half), 0);
    }

    private Touch? SweepCells(Rect cells, in RoundedBox mover, Vector2 direction, float slop)
    {
        Touch? first = null;
        for (int row = cells.Y; row < cells.Bottom; row++)
        {
            for (int column = cells.X; column < cells.Right; column++)
            {
                if (!IsSolid(column, row) || Cell(column, row).Sweep(mover, direction, slop) is not { } touch)
                    continue;
                if (!(touch.Distance >= first?.Distance) && !IsJoin(column, row, touch.Normal))
                    first = touch;
            }
        }
        return first;
    }

    private bool IsSolid(int column, int row) => _map!.GetTile(column, row) is { IsSolid: true };

    /// <summary>Whether a face of a tile is covered by the next one, so that nothing can really meet it.</summary>
    private bool IsJoin(int column, int row, Vector2 normal) =>
        (normal.X == 0 || normal.Y == 0)
        && IsSolid(column + Math.Sign(normal.X * _pitch.X), row + Math.Sign(normal.Y * _pitch.Y));

    private RoundedBox Cell(int column, int row) =>
        new(_origin + new Vector2(column + 0.5f, row + 0.5f) * _pitch, Vector2.Abs(_pitch) * 0.5f, 0);

    private Rect CellsUnder(Bounds area)
    {
        area = area.Expand(2 * RoundedBox.Slop);
        Bounds cells = Bounds.Between((area.Min - _origin) / _pitch, (area.Max - _origin) / _pitch);
        return Exact.Covering(cells).Intersect(new Rect(0, 0, _map!.Columns, _map.Rows));
    }
}
