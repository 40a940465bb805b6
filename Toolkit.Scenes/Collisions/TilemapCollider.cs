namespace Toolkit.Scenes;

/// <summary>
/// Makes the solid and one-way tiles of its object's <see cref="Tilemap"/> one collider. The map must not be turned.
/// </summary>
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
                if (_map!.GetTile(column, row) is not { Collides: true } tile)
                    continue;
                RoundedBox cell = Cell(column, row);
                Touch touch = cell.Separation(other);
                if (tile.IsOneWay && !IsOnTop(touch))
                    continue;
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
        float across = Exact.Length(Shape.Bounds.Size) + moverSize;
        float end = Math.Min(distance, start + across);

        // Counted too, since from very far away a stretch is less than a float can add.
        float stretches = Math.Min(across / stretch + 1, Tilemap.MaxCells);
        for (int i = 0; i < stretches && start + i * stretch <= end && float.IsFinite(start); i++)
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

    /// <summary>Whether a shape is at a tile's upper face, and not partway through it.</summary>
    private static bool IsOnTop(Touch touch) => touch.Normal.Y > BodyMover.Ground && touch.Distance >= -RoundedBox.Slop;

    private Touch? SweepCells(Rect cells, in RoundedBox mover, Vector2 direction, float slop)
    {
        Touch? first = null;
        for (int row = cells.Y; row < cells.Bottom; row++)
        {
            for (int column = cells.X; column < cells.Right; column++)
            {
                if (_map!.GetTile(column, row) is not { Collides: true } tile)
                    continue;
                RoundedBox cell = Cell(column, row);
                if (cell.Sweep(mover, direction, slop) is not { } touch)
                    continue;
                if (tile.IsOneWay && !IsOnTop(cell.Separation(mover) with { Normal = touch.Normal }))
                    continue;
                if (!(touch.Distance >= first?.Distance) && !IsJoin(column, row, touch.Normal))
                    first = touch;
            }
        }
        return first;
    }

    private bool IsSolid(int column, int row) => _map!.GetTile(column, row) is { IsSolid: true, IsOneWay: false };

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
