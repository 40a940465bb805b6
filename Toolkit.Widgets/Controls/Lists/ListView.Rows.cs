namespace Toolkit.Widgets;

public sealed partial class ListView
{
    private const string SelectedClass = "selected";

    private readonly Inversion _inversion = new();
    private readonly RowPool _rows;
    private readonly GlidingOffset _scroll;
    private View _view;

    /// <summary>The height of every row. Null, the default, is one line of the font.</summary>
    public int? RowHeight
    {
        get;
        set => SetAndRemeasure(ref field, value is { } height ? Math.Clamp(height, 1, Surface.MaxSide) : null);
    }

    /// <summary>An icon needs 8 pixels.</summary>
    private int Pitch => RowHeight ?? Math.Max(8, Font.LineHeight);

    /// <inheritdoc/>
    protected override Size MeasureChildren(Size available, LayoutChildren children) => new(48, 3 * Pitch);

    /// <inheritdoc/>
    protected override void ArrangeChildren(Size size, LayoutChildren children)
    {
        // A new list can be arranged before its parent has given it room, and must not scroll to suit that.
        if (size.Height == 0 && _view == default)
            return;
        int count = Count;
        int pitch = Pitch;
        int item = SelectedIndex;
        int selected = _move is null ? item : Within(_carriedTo);

        // Only whole rows show. The last may lose its bottom line, which holds little ink.
        int wholeRows = Math.Max(1, (Math.Min(size.Height, Surface.MaxSide) + 1) / pitch);
        int width = Math.Max(0, size.Width - (count > wholeRows ? Marks.ScrollBarRoom(size.Height) : 0));
        var area = new Rect(0, 0, width, wholeRows * pitch);
        long offset = Scroll((long)selected * pitch, (long)count * pitch, area.Height);
        Rect selection = RowAt(selected).Intersect(area);
        ShowView(new View(area, offset, count, RowText.Mirrored(selection, this), _move is null ? -1 : selected));

        _rows.Grow(Math.Min(count, wholeRows + 1));
        for (int slot = 0; slot < _rows.Count; slot++)
        {
            long index = _rows.IndexOf(slot, offset / pitch);
            Rect box = RowAt(index);
            bool shows = index < count && box.Y < area.Bottom;
            Widget row = _rows[slot];
            _rows.Assign(slot, shows ? ItemAt((int)index, item, selected) : -1);
            MarkRow(row, shows && index == selected);
            children[row].Place(box);
            row.Clip = box.Bottom > area.Bottom ? new Rect(0, 0, box.Width, Math.Max(0, area.Bottom - row.Bounds.Y)) : null;
        }
        _inversion.Concealed = !IsFocused || Screen!.Levels > 2 || count == 0;
        _inversion.Shape = RowAt(selected).Offset(-selection.X, -selection.Y);
        children[_inversion].PlaceExactly(selection);

        Rect RowAt(long index)
        {
            int indent = _move is not null && index == selected ? CarryIndent : 0;
            return new Rect(indent, (int)Math.Clamp(index * pitch - offset, -Unbounded, Unbounded), Math.Max(0, width - indent), pitch);
        }
    }

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        if (_view.Count == 0)
        {
            var centred = new TextOptions { Horizontal = Alignment.Center, Vertical = Alignment.Center };
            canvas.DrawText(EmptyText, new Rect(ContentSize), Font, Foreground, centred);
            return;
        }
        Rect selection = _view.Selection;
        if (!IsFocused)
            canvas.FillRect(new Rect(RightToLeft ? selection.Right - 1 : selection.X, selection.Y + 1, 1, selection.Height - 2), Foreground);
        else if (canvas.Levels > 2)
            canvas.FillRect(selection, (byte)(Foreground / 5), radius: 1);
        if (_view.CarriedTo >= 0)
            DrawCarryMark(canvas, selection);
        Size view = ContentSize with { Height = _view.Area.Height };
        Marks.ScrollBar(canvas, view, _view.Offset, (long)_view.Count * Pitch, Foreground, onLeft: RightToLeft);
    }

    /// <inheritdoc/>
    protected override void OnStateChanged(WidgetStates changed)
    {
        if (changed.HasFlag(WidgetStates.Editing) && !HasState(WidgetStates.Editing))
            _move = null;
        MarkDirtyLayout();
    }

    /// <summary>Heads for the nearest place at which the selected row is in view, and gives the pixels now scrolled off the top.</summary>
    private long Scroll(long selectedTop, long content, int height)
    {
        long excess = Math.Max(0, content - height);
        long target = Math.Min(Math.Max(_scroll.Target, selectedTop + Pitch - height), selectedTop);
        _scroll.MoveTo(Math.Clamp(target, 0, excess) / Pitch * Pitch, ContentSize.Height > 0 && _view.Count > 0 ? height : 0);
        return Math.Min(_scroll.Advance(), excess);
    }

    private void ShowView(View view)
    {
        if (view with { Selection = default } != _view with { Selection = default })
        {
            MarkDirtyRepaint();
        }
        else if (view != _view)
        {
            MarkDirtyRepaint(_view.Selection);
            MarkDirtyRepaint(view.Selection);
        }
        _view = view;
    }

    private void MarkRow(Widget row, bool selected)
    {
        if (row is ListRowView builtIn)
            builtIn.Scrolls = selected && IsFocused;
        else if (row.HasClass(SelectedClass) != selected)
            row.SetClass(SelectedClass, selected);
    }

    /// <summary>The inversion must stay on top.</summary>
    private void AddRow(Widget row)
    {
        AddPart(row);
        AddPart(_inversion);
    }

    /// <summary>What the last layout decided, which is what the list draws around its rows.</summary>
    private readonly record struct View(Rect Area, long Offset, int Count, Rect Selection, int CarriedTo);

    /// <summary>Lights the focused row on a 1-bit panel by inverting it, so that any row widget reads well there.</summary>
    private sealed class Inversion : Widget
    {
        /// <summary>The whole row, of which only a part may be in view.</summary>
        public Rect Shape
        {
            get;
            set => SetAndRepaint(ref field, value);
        }

        protected override void Draw(Canvas canvas)
        {
            using CanvasScope saved = canvas.Save();
            canvas.BlendMode = BlendMode.Invert;
            canvas.FillRect(Shape, radius: 1);
        }
    }
}
