namespace Toolkit.Widgets;

/// <summary>What a <see cref="ListView"/> shows for an item.</summary>
/// <param name="Text">The text, which scrolls on the focused row when it does not fit.</param>
/// <param name="Value">What stands at the end of the row.</param>
/// <param name="Icon">A symbol before the text, such as one of <see cref="Icons"/>.</param>
public readonly record struct ListRow(string? Text, string? Value = null, Sprite? Icon = null);

/// <summary>The widget that draws a <see cref="ListRow"/>.</summary>
internal sealed class ListRowView : Widget
{
    /// <summary>The room at the start of a row for the mark of the selection.</summary>
    private const int Indent = 2;

    private RowText _text = new();
    private string? _drawnText;
    private (ListRow Row, Func<int, string>? Text, int Index) _content;

    public bool Scrolls
    {
        get;
        set
        {
            if (SetAndRepaint(ref field, value))
                _text.Restart(this);
        }
    }

    internal override string? Summary => Row.Text;

    private ListRow Row => _content.Text is { } text ? new ListRow(text(_content.Index)) : _content.Row;

    public void Show(ListRow row) => SetAndRepaint(ref _content, (row, null, 0));

    /// <summary>The text is asked for at each repaint, so that repainting the list is enough to update it.</summary>
    public void Show(Func<int, string> text, int index) => SetAndRepaint(ref _content, (default, text, index));

    protected override void Draw(Canvas canvas)
    {
        Size size = ContentSize;
        ListRow row = Row;

        // A row is used again for the item that takes its place.
        if (row.Text != _drawnText && !Marquee.IsSmallEdit(RowText.Clipped(_drawnText), RowText.Clipped(row.Text)))
            _text.Restart(this);
        _drawnText = row.Text;

        // A list that is lower than one row would otherwise lose the foot of its text.
        int height = Math.Min(size.Height, Parent!.ContentSize.Height);
        var line = new Rect(Indent, Math.Max(0, height + 1 - Font.LineHeight) / 2, size.Width - Indent - 1, Font.LineHeight);
        if (row.Icon is { } icon)
        {
            Rect box = RowText.Mirrored(new Rect(line.X, (size.Height - icon.Height) / 2, icon.Width, icon.Height), this);
            canvas.DrawStencil(icon, box.X, box.Y, Foreground);
            line = Rect.FromEdges(line.X + icon.Width + 2, line.Y, line.Right, line.Bottom);
        }

        _text.Begin(this, Scrolls);
        if (!string.IsNullOrEmpty(row.Value))
        {
            ReadOnlySpan<char> value = RowText.Clipped(row.Value);
            int width = RowText.ValueWidth(row.Text, value, Font, line.Width);
            _text.DrawValue(canvas, this, value, RowText.Mirrored(line with { X = line.Right - width, Width = width }, this), Foreground);
            line = line with { Width = line.Width - width - RowText.Spacing };
        }
        _text.DrawName(canvas, this, row.Text, RowText.Mirrored(line, this));
        if (_text.NextMove is { } wait)
            RepaintAfter(wait);
    }
}
