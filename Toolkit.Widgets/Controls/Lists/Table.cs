namespace Toolkit.Widgets;

/// <summary>A column of a <see cref="Table"/>. A string converts to one.</summary>
/// <param name="Title">Its heading. A table whose columns have none has no header.</param>
/// <param name="TextAlign">Where its cells sit. Null puts a column of numbers at the end, and any other at the start.</param>
public readonly record struct TableColumn(string? Title, Alignment? TextAlign = null)
{
    /// <summary>A column with this heading.</summary>
    public static implicit operator TableColumn(string? title) => new(title);
}

/// <summary>
/// Rows of text in aligned columns, each as wide as its widest cell. When room is short it takes a smaller font,
/// and then shortens text before numbers, which are never cut. It shows whole rows; put a long one in a <see cref="ScrollView"/>.
/// </summary>
public sealed class Table : Widget
{
    private const int MostColumns = 32;

    /// <summary>The rule under the header, and a blank row.</summary>
    private const int RuleRoom = 2;

    private readonly TableColumn[] _columns;
    private readonly List<string[]> _rows = [];
    private readonly TableLayout _layout;
    private readonly string[]? _header;

    /// <summary>Creates a table with from 1 to 32 columns.</summary>
    public Table(params IEnumerable<TableColumn> columns)
    {
        _columns = [.. columns];
        if (_columns.Length is < 1 or > MostColumns)
            throw new ArgumentException($"A table cannot have {_columns.Length} columns. Give 1 to {MostColumns}.", nameof(columns));
        if (_columns.Any(column => !string.IsNullOrEmpty(column.Title)))
            _header = [.. _columns.Select(column => column.Title ?? "")];
        _layout = new TableLayout(_columns.Length, _header, _rows);
    }

    /// <summary>The number of rows, without the header.</summary>
    public int Count => _rows.Count;

    internal override string Summary => $"{Count} rows";

    /// <summary>The text of a cell. Setting it repaints only its row, unless the columns move.</summary>
    public string this[int row, int column]
    {
        get => _rows[row][column];
        set
        {
            if (!Set(ref _rows[row][column], value ?? ""))
                return;
            MarkDirtyLayout();
            if (_layout.Changes())
                MarkDirtyRepaint();
            else
                MarkDirtyRepaint(new Rect(0, HeaderHeight + row * RowHeight, Unbounded, RowHeight));
        }
    }

    private int RowHeight => _layout.Font.LineHeight;

    private int HeaderHeight => _header is null ? 0 : RowHeight + RuleRoom;

    /// <summary>Adds a row at the end. Cells that are left out are empty.</summary>
    public void AddRow(params ReadOnlySpan<string?> cells)
    {
        if (cells.Length > _columns.Length)
            throw new ArgumentException($"The row has {cells.Length} cells, but the table has {_columns.Length} columns. Add a column.", nameof(cells));
        string[] row = new string[_columns.Length];
        for (int i = 0; i < row.Length; i++)
            row[i] = (i < cells.Length ? cells[i] : null) ?? "";
        BeginChange();
        _rows.Add(row);
    }

    /// <summary>Removes a row.</summary>
    public void RemoveRow(int row)
    {
        BeginChange();
        _rows.RemoveAt(row);
    }

    /// <summary>Removes every row.</summary>
    public void Clear()
    {
        BeginChange();
        _rows.Clear();
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available)
    {
        Font font = _layout.FontFor(Font, available.Width);
        long height = (long)Count * font.LineHeight + (_header is null ? 0 : font.LineHeight + RuleRoom);
        return new Size(Math.Min(_layout.NaturalWidth(font), available.Width), (int)Math.Min(height, Unbounded));
    }

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        _layout.Arrange(Font, ContentSize.Width);
        if (_header is not null)
        {
            DrawRow(canvas, _header, 0, Strokes.Quiet(canvas, Foreground));
            Marks.Guide(canvas, new Rect(0, RowHeight, ContentSize.Width, 1), Foreground);
        }
        Rect clip = canvas.ClipBounds;
        int end = Math.Min(Count, (ContentSize.Height + 1 - HeaderHeight) / RowHeight);
        for (int row = Math.Max(0, clip.Y - HeaderHeight) / RowHeight; row < end && HeaderHeight + row * RowHeight < clip.Bottom; row++)
            DrawRow(canvas, _rows[row], HeaderHeight + row * RowHeight, Foreground);
    }

    private void BeginChange()
    {
        MarkDirtyLayout();
        MarkDirtyRepaint();
        _layout.Forget();
    }

    private void DrawRow(Canvas canvas, string[] cells, int top, byte gray)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            (int left, int width, bool numeric) = _layout[i];
            Alignment align = _columns[i].TextAlign ?? (numeric ? Alignment.End : Alignment.Start);
            Rect box = RowText.Mirrored(new Rect(left, top, width, RowHeight), this);
            canvas.DrawText(RowText.Clipped(cells[i]), box, _layout.Font, gray, new TextOptions { Horizontal = align, RightToLeft = RightToLeft });
        }
    }
}
