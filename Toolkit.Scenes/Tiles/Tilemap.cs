namespace Toolkit.Scenes;

/// <summary>
/// A grid of tiles. Cell (0, 0) is at the bottom left, with its corner at the object's position.
/// Only the cells in view are drawn, so the map's size costs memory (two bytes a cell) and no time.
/// </summary>
public sealed partial class Tilemap : Renderer2D
{
    /// <summary>The most cells in a map: 4,096 by 4,096, or any other shape.</summary>
    internal const int MaxCells = 1 << 24;

    /// <summary>The most different tiles that a map can hold at once.</summary>
    internal const int MaxKinds = ushort.MaxValue;

    /// <summary>Indexes into <see cref="_kinds"/>, row by row from the bottom.</summary>
    private readonly ushort[] _cells;
    private readonly TilePalette _kinds;

    /// <summary>Creates an empty map of up to 16,777,216 cells.</summary>
    public Tilemap(int columns, int rows, Size cellSize)
    {
        if (columns < 1 || rows < 1 || (long)columns * rows > MaxCells)
            throw new ArgumentOutOfRangeException(
                nameof(columns), $"A map cannot be {columns}x{rows}. Use 1 to {MaxCells} cells.");
        if (cellSize is not { Width: >= 1 and <= Surface.MaxSide, Height: >= 1 and <= Surface.MaxSide })
            throw new ArgumentOutOfRangeException(
                nameof(cellSize), $"A cell cannot be {cellSize}. Use 1 to {Surface.MaxSide} each way.");
        Columns = columns;
        Rows = rows;
        CellSize = cellSize;
        _reach = new Bounds(default, Pitch);
        _cells = new ushort[columns * rows];
        _kinds = new TilePalette(_cells);
    }

    /// <summary>The cells across.</summary>
    public int Columns { get; }

    /// <summary>The cells up.</summary>
    public int Rows { get; }

    /// <summary>The pixels of one cell.</summary>
    public Size CellSize { get; }

    /// <summary>Where its cells are in the scene, as <see cref="Camera.Bounds"/> takes it.</summary>
    public Bounds Bounds => new Bounds(default, Pitch * new Vector2(Columns, Rows)).Transformed(Transform.ToWorld.Flat);

    internal Vector2 Pitch => new(CellSize.Width, CellSize.Height);

    /// <summary>
    /// Makes a map from lines of text, a character to a cell. Characters that the legend lacks are empty.
    /// </summary>
    public static Tilemap FromAscii(string art, Size cellSize, IReadOnlyDictionary<char, Tile> legend)
    {
        ArgumentException.ThrowIfNullOrEmpty(art);
        ArgumentNullException.ThrowIfNull(legend);
        string[] lines = art.ReplaceLineEndings("\n").Split('\n');

        // A file ends its last line too.
        if (lines[^1].Length == 0)
            lines = lines[..^1];
        var map = new Tilemap(lines.Max(line => line.Length), lines.Length, cellSize);
        for (int y = 0; y < lines.Length; y++)
        {
            for (int x = 0; x < lines[y].Length; x++)
                map.SetTile(x, lines.Length - 1 - y, legend.GetValueOrDefault(lines[y][x]));
        }
        return map;
    }

    /// <summary>What a cell holds. Null for an empty one, or one outside the map.</summary>
    public Tile? GetTile(int column, int row) => Has(column, row) ? _kinds[_cells[row * Columns + column]] : null;

    /// <inheritdoc cref="GetTile(int, int)"/>
    public Tile? GetTile(Point cell) => GetTile(cell.X, cell.Y);

    /// <summary>
    /// The cells whose tile has a tag, row by row from the bottom. A tile with no sprite can mark where something starts.
    /// </summary>
    public IReadOnlyList<Point> FindCells(string tag)
    {
        ArgumentNullException.ThrowIfNull(tag);
        List<Point> found = [];
        for (int i = 0; i < _cells.Length; i++)
        {
            if (_kinds[_cells[i]]?.Tag == tag)
                found.Add(new Point(i % Columns, i / Columns));
        }
        return found;
    }

    /// <inheritdoc cref="SetTile(int, int, Tile)"/>
    public void SetTile(Point cell, Tile? tile) => SetTile(cell.X, cell.Y, tile);

    /// <summary>Fills a cell, or empties it with null.</summary>
    public void SetTile(int column, int row, Tile? tile)
    {
        if (!Has(column, row))
            throw new ArgumentOutOfRangeException(
                nameof(column), $"Cell {column},{row} is outside the {Columns}x{Rows} map.");
        Live?.Wake();
        ushort index = IndexOf(tile);
        ref ushort cell = ref _cells[row * Columns + column];
        if (cell == index)
            return;
        if (_kinds[cell]?.Collides == true || tile?.Collides == true)
            Owner?.GetComponent<TilemapCollider>()?.Reshape();
        cell = index;
        RepaintCell(column, row);
    }

    /// <summary>The cell that holds a point of the scene. It may lie outside the map.</summary>
    public Point WorldToCell(Vector2 point)
    {
        Vector2 cell = Exact.Undo(Transform.ToWorld.Flat, point) / Pitch;
        if (float.IsNaN(cell.X + cell.Y))
            return new Point(-1, -1);
        Rect whole = Exact.Covering(new Bounds(cell, cell));
        return new Point(whole.X, whole.Y);
    }

    /// <summary>The middle of a cell, in the scene.</summary>
    public Vector2 GetCellCenterWorld(int column, int row) =>
        Exact.Apply(Transform.ToWorld.Flat, new Vector2(column + 0.5f, row + 0.5f) * Pitch);

    /// <inheritdoc cref="GetCellCenterWorld(int, int)"/>
    public Vector2 GetCellCenterWorld(Point cell) => GetCellCenterWorld(cell.X, cell.Y);

    /// <summary>For a reader that fills a map before anything shows it.</summary>
    internal void Fill(int column, int row, ushort index) => _cells[row * Columns + column] = index;

    internal ushort IndexOf(Tile? tile)
    {
        if (tile is null)
            return 0;
        if (_kinds.TryFind(tile, out ushort index))
            return index;
        index = _kinds.Add(tile);
        NoteKind(tile, index);
        return index;
    }

    private bool Has(int column, int row) => (uint)column < (uint)Columns && (uint)row < (uint)Rows;
}
