namespace Toolkit.Widgets;

/// <summary>A focusable row with its text on the left and any value on the right. Text that does not fit scrolls while it has the focus.</summary>
public abstract class Control : Widget
{
    /// <summary>The width of row that a value is measured for, where there is no limit.</summary>
    private const int UsualWidth = 128;

    /// <summary>A text that has less room than this says too little.</summary>
    private const string ShortestText = "Name…";

    /// <summary>A lower screen could not show a title and both lines.</summary>
    private const int LeastRowsForTwoLines = 3;

    private RowText _row = new();
    private Alignment? _textAlign;

    /// <summary>Creates a control. Override <see cref="ValueWidth"/> and <see cref="DrawValue"/> to show a value.</summary>
    protected Control(string text)
    {
        Text = text;
        Focusable = true;
    }

    /// <summary>What the row says.</summary>
    public string Text
    {
        get;
        set => SetAndRemeasure(ref field, value ?? "");
    }

    internal override string Summary => Text;

    /// <summary>The row of pixels through the middle of the text's capitals, to centre a drawn value on.</summary>
    protected int Middle => TextTop + Font.Ascent - (Font.CapHeight + 1) / 2;

    /// <summary>The top of the line of text that the value is on.</summary>
    protected int TextTop => ValueTop + (ContentSize.Height - ValueTop - Font.LineHeight) / 2;

    /// <summary>Where the text sits in the room that the value leaves.</summary>
    private protected Alignment TextAlignment
    {
        get => _textAlign ?? ThemeStyle.TextAlign ?? Alignment.Start;
        set
        {
            Alignment before = TextAlignment;
            if (Set(ref _textAlign, value) && value != before)
                MarkDirtyRepaint();
        }
    }

    /// <summary>The box that <see cref="DrawValue"/> is given.</summary>
    internal Rect ValueBox
    {
        get
        {
            Size size = ContentSize;
            if (ValueTop is > 0 and int top)
                return Rect.FromEdges(0, top, size.Width, size.Height);
            int width = Math.Min(ValueWidth(size.Width), size.Width);
            return RowText.Mirrored(new Rect(size.Width - width, 0, width, size.Height), this);
        }
    }

    /// <summary>A second line is a whole row lower, so that a menu still shows whole rows.</summary>
    private int SecondLine => Font.LineHeight + Padding.Vertical;

    private int ValueTop => ContentSize.Height >= SecondLine + Font.LineHeight && WantsTwoLines(ContentSize.Width) ? SecondLine : 0;

    /// <summary>The room that the value wants, in a row of the given width.</summary>
    protected virtual int ValueWidth(int room) => 0;

    /// <summary>
    /// The least room in which the value can be read. Where that would crowd the text out, its box is a whole line of its own.
    /// The default is 0, for a value that shares the line however tight that is.
    /// </summary>
    protected virtual int LeastValueWidth() => 0;

    /// <summary>Draws the value in its box, at the end of the row.</summary>
    protected virtual void DrawValue(Canvas canvas, Rect box) { }

    /// <inheritdoc/>
    protected sealed override Size Measure(Size available)
    {
        int text = Font.Measure(RowText.Clipped(Text)).Width;
        int value = ValueWidth(Math.Min(available.Width, Math.Max(UsualWidth, 2 * text)));
        return new Size(text + WithSpacing(value), Font.LineHeight + (WantsTwoLines(available.Width) ? SecondLine : 0));
    }

    /// <inheritdoc/>
    protected sealed override void Draw(Canvas canvas)
    {
        Size size = ContentSize;
        Rect value = ValueBox;
        Rect text = value.Y > 0
            ? new Rect(0, 0, size.Width, Font.LineHeight)
            : new Rect(0, TextTop, size.Width - WithSpacing(value.Width), Font.LineHeight);
        _row.Begin(this, scrolls: IsFocused);
        _row.DrawName(canvas, this, Text, RowText.Mirrored(text, this), TextAlignment);
        DrawValue(canvas, value);
        if (_row.NextMove is { } wait)
            RepaintAfter(wait);

        // One bit cannot draw faint text that is still readable.
        if (canvas.Levels == 2 && HasState(WidgetStates.Disabled))
            canvas.FillRect(new Rect(0, Middle, size.Width, 1), Foreground);
    }

    /// <inheritdoc/>
    protected override void OnStateChanged(WidgetStates changed) => RestartScrolling();

    internal void RestartScrolling() => _row.Restart(this);

    internal void DrawValueText(Canvas canvas, Rect box, ReadOnlySpan<char> text, byte gray) =>
        _row.DrawValue(canvas, this, RowText.Clipped(text), box with { Y = TextTop, Height = Font.LineHeight }, gray);

    private static int WithSpacing(int valueWidth) => valueWidth > 0 ? valueWidth + RowText.Spacing : 0;

    private bool WantsTwoLines(int room)
    {
        if (Text == "" || !(Screen?.Size.Height >= LeastRowsForTwoLines * SecondLine) || LeastValueWidth() is not (> 0 and int value))
            return false;
        int text = Math.Min(Font.Measure(RowText.Clipped(Text)).Width, Font.Measure(ShortestText).Width);
        return text + WithSpacing(value) > room;
    }
}
