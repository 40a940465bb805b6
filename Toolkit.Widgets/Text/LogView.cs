namespace Toolkit.Widgets;

/// <summary>The latest lines of a log, newest at the bottom. Make it focusable to let input scroll back.</summary>
public sealed class LogView : Widget
{
    private const int MaxLineLength = 256;

    private readonly string[] _lines;
    private int _next;

    /// <summary>How many lines it is scrolled back from the newest.</summary>
    private int _back;

    /// <summary>Creates a log that grows to fill its room, and forgets lines beyond its capacity.</summary>
    public LogView(int capacity = 200)
    {
        if (capacity is < 1 or > 100_000)
            throw new ArgumentOutOfRangeException(nameof(capacity), $"The capacity is {capacity}. Use 1 to 100000 lines.");
        (_lines, Grow) = (new string[capacity], 1);
    }

    /// <summary>The number of lines that it holds.</summary>
    public int Count { get; private set; }

    private int Rows => Math.Max(1, ContentSize.Height / Font.LineHeight);

    private int Hidden => Math.Max(0, Count - Rows);

    /// <summary>Adds text, which may be several lines. Each keeps its first 256 characters.</summary>
    public void Append(string text)
    {
        CheckThread();
        foreach (ReadOnlySpan<char> line in text.AsSpan().TrimEnd("\r\n").EnumerateLines())
        {
            _lines[_next] =
                line.Length == text?.Length && line.Length <= MaxLineLength ? text : line[..Math.Min(line.Length, MaxLineLength)].ToString();
            (_next, Count) = ((_next + 1) % _lines.Length, Math.Min(Count + 1, _lines.Length));
            if (_back > 0)
                _back = Math.Min(_back + 1, Hidden);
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
        Count = _back = 0;
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available) => new(48, 3 * Font.LineHeight);

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        Size size = ContentSize;
        int back = Math.Min(_back, Hidden),
            shown = Math.Min(Count, Rows),
            line = Font.LineHeight,
            width = size.Width - (back > 0 ? Marks.ScrollBarWidth : 0);
        for (int i = 0; i < shown; i++)
        {
            canvas.DrawText(
                _lines[(_next - back - shown + i + 2 * _lines.Length) % _lines.Length],
                new Rect(0, i * line, width, line),
                Font,
                Foreground
            );
        }
        if (back > 0)
            Marks.ScrollBar(canvas, size, (long)(Hidden - back) * line, (long)Hidden * line + size.Height, Foreground);
    }

    /// <inheritdoc/>
    protected override bool OnInput(InputKey key)
    {
        int back = Math.Min(_back, Hidden) - key.ListStep();
        if (back < 0 && key == InputKey.Cycle && !CanLeave)
            back = Hidden;
        return key.ListStep() != 0 && back >= 0 && back <= Hidden && SetAndRepaint(ref _back, back);
    }
}
