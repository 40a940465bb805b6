namespace Toolkit.Widgets;

/// <summary>The latest lines of a log, newest at the bottom. Make it focusable to let input scroll back.</summary>
public sealed class LogView : Widget
{
    private const int MaxLineLength = 1024;
    private const int DigitsPerTab = 8;

    private readonly string[] _lines;

    /// <summary>The rows that each line takes in <see cref="_measuredFor"/>, or 0 when that is not yet known.</summary>
    private readonly int[] _rows;
    private (Font? Font, int Width, bool Wrap, bool RightToLeft) _measuredFor;
    private int _next;

    /// <summary>How many rows it is scrolled back from the newest.</summary>
    private int _back;

    /// <summary>Creates a log that grows to fill its room, and forgets lines beyond its capacity.</summary>
    public LogView(int capacity = 200)
    {
        if (capacity is < 1 or > 100_000)
            throw new ArgumentOutOfRangeException(nameof(capacity), $"The capacity is {capacity}. Use 1 to 100000 lines.");
        _lines = new string[capacity];
        _rows = new int[capacity];
        Grow = 1;
    }

    /// <summary>The number of lines that it holds.</summary>
    public int Count { get; private set; }

    /// <summary>Whether a long line wraps, which is the default, or ends with an ellipsis.</summary>
    public bool Wrap
    {
        get;
        set => SetAndRepaint(ref field, value);
    } = true;

    /// <summary>One of its lines, from the oldest at 0 to the newest at <see cref="Count"/> - 1.</summary>
    public string this[int index] =>
        index >= 0 && index < Count
            ? _lines[IndexOf(age: Count - 1 - index)]
            : throw new ArgumentOutOfRangeException(nameof(index), $"There is no line {index}. The log holds {Count}, counted from 0.");

    private int VisibleRows => Math.Max(1, ContentSize.Height / Font.LineHeight);

    /// <summary>Room is kept for the scroll bar, so that the lines do not wrap anew when it appears.</summary>
    private int TextWidth => Math.Max(1, ContentSize.Width - (Focusable ? Marks.ScrollBarRoom(ContentSize.Height) : 0));

    private int TabStop => DigitsPerTab * Math.Max(1, Font.Measure("0").Width);

    /// <summary>
    /// Adds text, which may be several lines. Each keeps its first 1,024 characters. Tabs go to the next multiple of eight digits,
    /// and a terminal's escape sequences are left out.
    /// </summary>
    public void Append(string text)
    {
        CheckThread();
        foreach (ReadOnlySpan<char> line in text.AsSpan().TrimEnd("\r\n").EnumerateLines())
        {
            _lines[_next] = line.Length == text?.Length && line.Length <= MaxLineLength ? text : Shortened(line);
            _rows[_next] = 0;
            _next = (_next + 1) % _lines.Length;
            Count = Math.Min(Count + 1, _lines.Length);

            // What is being read stays where it is.
            if (_back > 0)
                _back = Math.Min(_back + RowsOf(age: 0), MaxLineLength * _lines.Length);
        }
        MarkDirtyRepaint();
    }

    /// <summary>Forgets every line.</summary>
    public void Clear()
    {
        CheckThread();
        if (Count > 0)
            MarkDirtyRepaint();
        Array.Clear(_lines);
        Count = 0;
        _back = 0;
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available) => new(48, 3 * Font.LineHeight);

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        int hidden = _back > 0 ? HiddenRows() : 0;
        int back = Math.Min(_back, hidden);
        DrawLines(canvas, back);
        if (back == 0)
            return;
        long line = Font.LineHeight;
        Marks.ScrollBar(canvas, ContentSize, (hidden - back) * line, hidden * line + ContentSize.Height, Foreground, onLeft: RightToLeft);
    }

    /// <inheritdoc/>
    protected override bool OnInput(InputKey key)
    {
        if (key.ListStep() == 0)
            return false;
        int hidden = HiddenRows();
        int back = Math.Min(_back, hidden);
        if (key != InputKey.Cycle)
        {
            back -= key.ListStep();
            return back >= 0 && back <= hidden && SetAndRepaint(ref _back, back);
        }

        // A lone button pages back. After the oldest page it returns to the newest, and lets the focus move on.
        bool atOldest = back == hidden;
        SetAndRepaint(ref _back, atOldest ? 0 : Math.Min(hidden, back + Math.Max(1, VisibleRows - 1)));
        return !atOldest;
    }

    private static string Shortened(ReadOnlySpan<char> line)
    {
        if (line.Length <= MaxLineLength)
            return line.ToString();
        ReadOnlySpan<char> kept = line[..MaxLineLength];
        return $"{line[..Numbers.SafeCut(line, kept.Length - Graphemes.Last(kept))]}…";
    }

    private void DrawLines(Canvas canvas, int back)
    {
        int height = Font.LineHeight;
        int shown = Math.Min(VisibleRows, RowsUpTo(VisibleRows));
        int left = RightToLeft ? ContentSize.Width - TextWidth : 0;
        var options = new TextOptions { Wrap = Wrap, RightToLeft = RightToLeft, TabStop = TabStop };
        using CanvasScope saved = canvas.Save();
        canvas.Clip(new Rect(0, 0, ContentSize.Width, shown * height));
        for (int age = 0, bottom = shown + back; age < Count && bottom > 0; age++)
        {
            int rows = RowsOf(age);
            bottom -= rows;
            if (bottom < shown)
                canvas.DrawText(_lines[IndexOf(age)], new Rect(left, bottom * height, TextWidth, rows * height), Font, Foreground, options);
        }
    }

    private int IndexOf(int age) => (_next - 1 - age + _lines.Length) % _lines.Length;

    private int HiddenRows() => Math.Max(0, RowsUpTo(int.MaxValue) - VisibleRows);

    /// <summary>Counts rows from the newest line back, until there are enough.</summary>
    private int RowsUpTo(int enough)
    {
        int rows = 0;
        for (int age = 0; age < Count && rows < enough; age++)
            rows += RowsOf(age);
        return rows;
    }

    private int RowsOf(int age)
    {
        if (_measuredFor != (Font, TextWidth, Wrap, RightToLeft))
        {
            _measuredFor = (Font, TextWidth, Wrap, RightToLeft);
            Array.Clear(_rows);
        }
        ref int rows = ref _rows[IndexOf(age)];
        if (rows == 0)
            rows = CountRows(_lines[IndexOf(age)]);
        return rows;
    }

    private int CountRows(string line) =>
        !Wrap || Font.PlainWidth(line, TextWidth) >= 0
            ? 1
            : TextBlock.Measure(ShapeCache.Get(line, Font, RightToLeft), new Size(TextWidth, int.MaxValue), TabStop).Height / Font.LineHeight;
}
