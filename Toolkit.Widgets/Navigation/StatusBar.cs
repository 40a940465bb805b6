using System.Diagnostics.CodeAnalysis;

namespace Toolkit.Widgets;

/// <summary>A header with a title on the left and a rule below. Its children, such as icons and a clock, stand on the right.</summary>
public sealed class StatusBar : Container
{
    internal const string TitleClass = "bar-title";

    private readonly Label _title = new() { Grow = 1, Classes = TitleClass };
    private readonly Row _items = new() { Gap = 3, Shrink = 0 };

    /// <summary>Creates a bar.</summary>
    public StatusBar(string? title = null)
    {
        Title = title;
        Content = _items;
        AddPart(new Row(gap: 1) { _title, _items });
    }

    /// <summary>The text on the left.</summary>
    [AllowNull]
    public string Title
    {
        get => _title.Text;
        set => _title.Text = value;
    }

    /// <inheritdoc/>
    protected override void DrawFrame(Canvas canvas, Rect box)
    {
        base.DrawFrame(canvas, box);
        if (Padding.Bottom > 0)
            canvas.FillRect(new Rect(0, box.Bottom - 1, box.Width, 1), BorderColor);
    }
}
