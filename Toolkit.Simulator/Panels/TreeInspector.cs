using System.Text.Json;

namespace Toolkit.Simulator;

/// <summary>Describes a screen's widget tree for the page. The tree is read on the screen's own thread.</summary>
internal sealed class TreeInspector(Screen screen, int panel, Func<Rect, Rect> toGlass)
{
    private const int MostRows = 500;

    /// <summary>A large scene must leave room for the widgets after it.</summary>
    private const int MostRowsInAWidget = 300;
    private const int LongestText = 80;

    private volatile byte[]? _latest;
    private int _asked;

    /// <summary>Called for each description, to give what tells where a widget is written, as in a screen file.</summary>
    public Func<Func<Widget, string?>>? Origins { get; set; }

    /// <summary>Asks for a fresh description, and gives the last one made. It is the same array while the tree looks the same.</summary>
    public byte[]? Poll()
    {
        if (Interlocked.Exchange(ref _asked, 1) == 0)
            screen.Post(Describe);
        return _latest;
    }

    private void Describe()
    {
        Volatile.Write(ref _asked, 0);
        byte[] message = Json.Message("tree", json =>
        {
            json.WriteNumber("id", panel);
            Func<Widget, string?>? originOf = Origins?.Invoke();
            IEnumerable<Line> lines = screen.Layers.Subtree().Skip(1).SelectMany(widget => Rows(widget, originOf?.Invoke(widget)));
            json.WriteObjects("widgets", lines.Take(MostRows), line => Write(json, line));
        });
        if (!message.AsSpan().SequenceEqual(_latest))
            _latest = message;
    }

    /// <summary>A widget's row, and those of its content. Their bounds are on the surface.</summary>
    private IEnumerable<Line> Rows(Widget widget, string? origin)
    {
        int depth = -1;
        bool shown = true;
        for (Widget at = widget; at.Parent is not null; at = at.Parent)
        {
            depth++;
            shown &= at.Visible && !at.Concealed;
        }
        Rect box = shown ? widget.BoundsIn(null) : default;
        string title = widget == screen.Root ? "Root" : widget.ToString();
        yield return new Line(new InspectorRow(depth, title, widget.Summary ?? "", box), widget.IsFocused, origin);

        Rect content = box.Inset(widget.BorderWidth).Inset(widget.Padding);
        foreach (InspectorRow row in (widget as IInspectable)?.Inspect().Take(MostRowsInAWidget) ?? [])
        {
            Rect bounds = row.Bounds.Offset(content.X, content.Y).Intersect(content);
            yield return new Line(row with { Depth = depth + row.Depth, Bounds = bounds }, Focused: false, origin);
        }
    }

    private void Write(Utf8JsonWriter json, Line line)
    {
        (int depth, string title, string text, Rect bounds) = line.Row;
        Rect box = bounds.IsEmpty ? default : toGlass(bounds);
        json.WriteNumber("depth", depth);
        json.WriteString("title", Shortened(title));
        json.WriteString("text", Shortened(text));
        json.WriteBoolean("focused", line.Focused);
        json.WriteString("origin", line.Origin);
        json.WriteNumber("x", box.X);
        json.WriteNumber("y", box.Y);
        json.WriteNumber("width", box.Width);
        json.WriteNumber("height", box.Height);

        static string Shortened(string text) => text.Length > LongestText ? text[..LongestText] + "…" : text;
    }

    private sealed record Line(InspectorRow Row, bool Focused, string? Origin);
}
