namespace Toolkit.Widgets;

/// <summary>
/// A scrolling list that makes only the rows in view, so its length costs nothing. It grows to fill its room.
/// It follows a collection that tells of its changes, such as an ObservableCollection, and the selection stays on its item.
/// </summary>
public sealed partial class ListView : Widget
{
    private ListSource _source = new TextSource(0, static _ => "");
    private Binding? _follower;
    private int _selected = -1;

    /// <summary>The index that <see cref="SelectionChanged"/> last gave.</summary>
    private int _announced = -1;
    private string? _emptyText;

    /// <summary>Creates an empty list.</summary>
    public ListView()
    {
        Grow = 1;
        Focusable = true;
        _rows = new RowPool(_source, AddRow);
        _scroll = new GlidingOffset(this);
        AddPart(_inversion);
    }

    /// <summary>Creates a list of texts.</summary>
    public ListView(IReadOnlyList<string> items)
        : this() => SetItems(items);

    /// <summary>Raised with the new index when the selection moves, or its item is removed or replaced.</summary>
    public event Action<int>? SelectionChanged;

    /// <summary>Raised with the selected index on Submit.</summary>
    public event Action<int>? Activated;

    /// <summary>The number of items.</summary>
    public int Count => _source.Count;

    /// <summary>The selected item, which is kept in view. It is -1 only when the list is empty.</summary>
    public int SelectedIndex
    {
        get => Within(_source.Find(_selected));
        set
        {
            CheckThread();
            if (value != SelectedIndex)
                EndMove();
            Select(value);
        }
    }

    /// <summary>What an empty list says. The default is the screen's <see cref="Words.Empty"/>.</summary>
    public string EmptyText
    {
        get => _emptyText ?? Words.Empty;
        set => SetAndRepaint(ref _emptyText, value ?? "");
    }

    internal override string Summary => $"{Count} items";

    internal bool TakesSubmit => Activated is not null && Count > 0;

    /// <summary>Shows these texts. After changing a collection that does not tell of it, call <see cref="Refresh"/>.</summary>
    public void SetItems(IReadOnlyList<string> items)
    {
        ArgumentNullException.ThrowIfNull(items);
        Func<int, string> text = index => ItemSource<string>.TryGet(items, index, out string item) ? item : "";
        Use(new ItemSource<string>(items, (row, _, index) => ((ListRowView)row).Show(text, index)));
    }

    /// <summary>Shows texts that are made on demand, as they come into view.</summary>
    public void SetItems(int count, Func<int, string> item)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ArgumentNullException.ThrowIfNull(item);
        Use(new TextSource(count, item));
    }

    /// <summary>Shows each item as an icon, a text and a value. An item that tells of its own changes is followed too.</summary>
    /// <param name="items">The items.</param>
    /// <param name="template">Describes an item's row, as it comes into view or changes.</param>
    public void SetItems<T>(IReadOnlyList<T> items, Func<T, ListRow> template)
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(template);
        Use(new ItemSource<T>(items, (row, item, _) => ((ListRowView)row).Show(template(item))));
    }

    /// <summary>Shows each item in a widget of your own. The selected one has the class <c>selected</c>.</summary>
    /// <param name="items">The items.</param>
    /// <param name="makeRow">Makes a row. There are only enough to fill the view, and they are used again as it scrolls.</param>
    /// <param name="bindRow">Puts an item in a row, in place of whatever that showed.</param>
    public void SetItems<T, TRow>(IReadOnlyList<T> items, Func<TRow> makeRow, Action<TRow, T> bindRow)
        where TRow : Widget
    {
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(makeRow);
        ArgumentNullException.ThrowIfNull(bindRow);
        Use(new ItemSource<T>(items, (row, item, _) => bindRow((TRow)row, item)) { MakeRow = makeRow });
    }

    /// <summary>Shows the items again, after a change that neither they nor their collection told of.</summary>
    public void Refresh()
    {
        MarkDirtyRepaint();
        MarkDirtyLayout();
        _rows.Invalidate();
        Select(_source.Find(_selected));
    }

    /// <inheritdoc/>
    protected override bool OnInput(InputKey key)
    {
        int count = Count;
        int selected = SelectedIndex;
        if (selected < 0 || count == 0)
            return false;
        if (_move is not null)
            return Carry(key);
        if (key == InputKey.Submit)
            Activated?.Invoke(selected);
        if (key.ListStep() == 0)
            return key == InputKey.Submit && Activated is not null;

        // A fast turn or a held key stops at the end, where a slow one goes on.
        int stride = Screen!.Input.GetStride(count);
        long next = selected + (long)key.ListStep() * stride;
        if (stride > 1 || Screen.Input.IsRepeat)
            next = Math.Clamp(next, 0, count - 1);
        bool leaves = (next < 0 || next >= count) && CanLeave;

        // A lone button cannot go back, so it must find the list at its start next time.
        if (!leaves || key == InputKey.Cycle)
            SelectedIndex = (int)((next + count) % count);
        return !leaves;
    }

    private int Within(int index) => Math.Min(Math.Max(index, 0), Count - 1);

    private void Select(int index)
    {
        bool isOtherItem = _source.HasLostItem;
        if (isOtherItem)
            EndMove();
        if (Set(ref _selected, Within(index)))
            MarkDirtyLayout();
        _source.Remember(_selected);
        if (Set(ref _announced, _selected) || isOtherItem)
            SelectionChanged?.Invoke(_selected);
    }

    private void Use(ListSource source)
    {
        CheckThread();
        EndMove();
        _follower?.Dispose();
        _source = source;
        _rows.Use(source);
        Refresh();
        _follower = source.Changes is { } changes ? Keep(new Binding(this, Refresh, changes)) : null;
    }
}
