using System.Text.Json;

namespace Toolkit.Simulator;

/// <summary>Describes a screen's widget tree for the page. The tree is read on the screen's own thread.</summary>
internal sealed class TreeInspector(Screen screen, int panel, Func<Rect, Rect> toGlass)
{
    private const int MostWidgets = 500,
        LongestText = 80;

    private volatile byte[]? _latest;
    private int _asked;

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
            json.WriteObjects("widgets", screen.Layers.Subtree().Skip(1).Take(MostWidgets), widget => Write(json, widget));
        });
        if (!message.AsSpan().SequenceEqual(_latest))
            _latest = message;
    }

    private void Write(Utf8JsonWriter json, Widget widget)
    {
        int depth = 0;
        bool shown = true;
        for (Widget at = widget; at.Parent is not null; at = at.Parent)
            (depth, shown) = (depth + 1, shown && at.Visible && !at.Concealed);
        string text = widget.Summary ?? "";
        Rect box = shown ? toGlass(widget.BoundsIn(null)) : default;
        json.WriteNumber("depth", depth - 1);
        json.WriteString("title", widget == screen.Root ? "Root" : widget.ToString());
        json.WriteString("text", text.Length > LongestText ? text[..LongestText] + "…" : text);
        json.WriteBoolean("focused", widget.IsFocused);
        json.WriteNumber("x", box.X);
        json.WriteNumber("y", box.Y);
        json.WriteNumber("width", box.Width);
        json.WriteNumber("height", box.Height);
    }
}
