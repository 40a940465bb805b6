namespace Toolkit.Widgets;

/// <summary>A scrolling list that asks only for the rows in view, so its length costs nothing. It grows to fill its room.</summary>
public sealed class ListView : Widget
{
    private Func<int, string> _item = static _ => "";
    private int _selected = -1;
    private Glide _scroll;

    /// <summary>Creates an empty list.</summary>
    public ListView() => (Grow, Focusable) = (1, true);

    /// <summary>Creates a list of texts.</summary>
    public ListView(IReadOnlyList<string> items)
        : this() => SetItems(items);

    /// <summary>Raised with the new index when the selection moves.</summary>
    public event Action<int>? SelectionChanged;

    /// <summary>Raised with the selected index on Submit.</summary>
    public event Action<int>? Activated;

    /// <summary>The number of items.</summary>
    public int Count { get; private set; }

    /// <summary>The selected item, which is kept in view. It is -1 only when the list is empty.</summary>
    public int SelectedIndex
    {
        get => _selected;
        set
        {
            if (SetAndRepaint(ref _selected, Math.Min(Math.Max(value, 0), Count - 1)))
                SelectionChanged?.Invoke(_selected);
        }
    }

    /// <summary>What an empty list says.</summary>
    public string EmptyText
    {
        get;
        set => SetAndRepaint(ref field, value);
    } = "(empty)";

    internal override string Summary => $"{Count} items";

    private int RowHeight => Math.Max(8, Font.LineHeight);

    /// <summary>Shows these texts. Call it again after changing the collection.</summary>
    public void SetItems(IReadOnlyList<string> items)
    {
        ArgumentNullException.ThrowIfNull(items);
        SetItems(items.Count, index => index < items.Count ? items[index] : "");
    }

    /// <summary>Shows items that are made on demand, as they come into view.</summary>
    public void SetItems(int count, Func<int, string> item)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ArgumentNullException.ThrowIfNull(item);
        MarkDirtyRepaint();
        (Count, _item) = (count, item);
        SelectedIndex = _selected;
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available) => new(48, 3 * RowHeight);

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        Size size = ContentSize;
        if (Count == 0)
        {
            canvas.DrawText(
                EmptyText,
                new Rect(size),
                Font,
                Foreground,
                new TextOptions { Horizontal = Alignment.Center, Vertical = Alignment.Center }
            );
            return;
        }

        // Only whole rows show. The last may lose its bottom line, which holds little ink.
        int row = RowHeight;
        size = size with { Height = Math.Max(1, (size.Height + 1) / row) * row };
        canvas.Clip(new Rect(size));
        long now = Screen!.Time.UnscaledTicks,
            content = (long)Count * row,
            top = (long)_selected * row;
        _scroll.MoveTo(
            Math.Max(0, Math.Min(Math.Min(Math.Max(_scroll.Target, top + row - size.Height), top), content - size.Height)),
            now,
            size.Height
        );
        if (_scroll.IsMoving(now))
            RepaintAfter(TimeSpan.Zero);

        long offset = _scroll.At(now);
        int width = size.Width - (content > size.Height ? Marks.ScrollBarWidth : 0);
        for (long i = (offset + canvas.ClipBounds.Y) / row; i < Count && i * row - offset < canvas.ClipBounds.Bottom; i++)
        {
            DrawRow(canvas, new Rect(0, (int)(i * row - offset), width, row), (int)i);
        }
        Marks.ScrollBar(canvas, size, offset, content, Foreground);
    }

    /// <inheritdoc/>
    protected override bool OnInput(InputKey key)
    {
        if (Count == 0)
            return false;
        if (key == InputKey.Submit)
            Activated?.Invoke(_selected);
        if (key.ListStep() == 0)
            return key == InputKey.Submit && Activated is not null;
        long next = (long)_selected + key.ListStep();
        bool leaves = (next < 0 || next >= Count) && CanLeave;

        // A lone button cannot go back, so it must find the list at its start next time.
        if (!leaves || key == InputKey.Cycle)
            SelectedIndex = (int)((next + Count) % Count);
        return !leaves;
    }

    private void DrawRow(Canvas canvas, Rect box, int index)
    {
        bool lit = index == _selected && IsFocused;
        if (lit)
            canvas.FillRect(box, canvas.IsSmooth ? (byte)(Foreground / 5) : Foreground, radius: 1);
        else if (index == _selected)
            canvas.FillRect(new Rect(0, box.Y + 1, 1, box.Height - 2), Foreground);
        ReadOnlySpan<char> text = _item(index);
        canvas.DrawText(
            text[..Math.Min(text.Length, 256)],
            new Rect(2, box.Bottom - Font.LineHeight, box.Width - 3, Font.LineHeight),
            Font,
            lit && !canvas.IsSmooth ? (byte)0 : Foreground
        );
    }
}
