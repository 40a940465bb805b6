namespace Toolkit.Scenes;

/// <summary>Numbers the different tiles of a map, so that a cell takes two bytes. Number 0 is an empty cell.</summary>
/// <param name="cells">The map's cells, which say which numbers are still in use.</param>
internal sealed class TilePalette(ushort[] cells)
{
    /// <summary>Looking for unused numbers reads every cell, so it waits for at least this many tiles.</summary>
    private const int Batch = 256;

    private readonly List<Tile?> _tiles = [null];
    private readonly Dictionary<Tile, ushort> _numbers = [];
    private readonly Stack<ushort> _free = [];
    private int _sweepAt = Batch;

    public Tile? this[ushort number] => _tiles[number];

    public bool TryFind(Tile tile, out ushort number) => _numbers.TryGetValue(tile, out number);

    /// <summary>Numbers a new tile. A number that no cell holds may be given out again.</summary>
    public ushort Add(Tile tile)
    {
        if (_numbers.Count >= _sweepAt)
            FreeUnused();
        if (_numbers.Count == Tilemap.MaxKinds)
            throw new InvalidOperationException($"A map can hold {Tilemap.MaxKinds} different tiles. Reuse their sprites.");
        if (!_free.TryPop(out ushort number))
        {
            number = (ushort)_tiles.Count;
            _tiles.Add(null);
        }
        _tiles[number] = tile;
        return _numbers[tile] = number;
    }

    private void FreeUnused()
    {
        var used = new bool[_tiles.Count];
        foreach (ushort number in cells)
            used[number] = true;
        foreach ((Tile tile, ushort number) in _numbers)
        {
            if (used[number])
                continue;
            _numbers.Remove(tile);
            _tiles[number] = null;
            _free.Push(number);
        }
        _sweepAt = Math.Clamp(2 * _numbers.Count, Batch, Tilemap.MaxKinds);
    }
}
