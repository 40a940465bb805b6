using System.Diagnostics.CodeAnalysis;

namespace Toolkit.Widgets;

/// <summary>
/// A header with a title on the left and a rule below, or after the title on the smallest panels.
/// Its children, such as icons and a clock, stand on the right.
/// </summary>
public sealed class StatusBar : Container
{
    internal const string TitleClass = "bar-title";

    private readonly TitleLabel _title;
    private readonly Row _items = new() { Gap = 3, Shrink = 0 };

    /// <summary>Creates a bar.</summary>
    public StatusBar(string? title = null)
    {
        _title = new TitleLabel(this) { Grow = 1, Classes = TitleClass };
        Title = title;
        Content = _items;
        AddPart(new Row(gap: 1) { _title, _items });
    }

    /// <summary>The text on the left.</summary>
    [AllowNull]
    public string Title
    {
        get => _title.Text;
        set
        {
            // The label alone would repaint only the letters that differ, and not the rule after them.
            if (value != _title.Text)
                _title.MarkDirtyRepaint();
            _title.Text = value;
        }
    }

    /// <summary>The tiny font has no blank row above its capitals, so with no margin the next line would touch a rule below.</summary>
    private bool HasRuleBeside => Padding.Bottom == 1 && Margin.Bottom == 0 && Font.LineHeight < 10;

    /// <inheritdoc/>
    protected override void DrawFrame(Canvas canvas, Rect box)
    {
        base.DrawFrame(canvas, box);
        if (Padding.Bottom > 0 && !HasRuleBeside)
            canvas.FillRect(new Rect(0, box.Bottom - 1, box.Width, 1), BorderColor);
    }

    private sealed class TitleLabel(StatusBar bar) : Label
    {
        private const int Gap = 1;

        protected override void Draw(Canvas canvas)
        {
            base.Draw(canvas);
            if (!bar.HasRuleBeside || TextAlign != Alignment.Start)
                return;
            Size room = ContentSize;
            int start = Text == "" ? 0 : Measure(room).Width + Gap;
            int end = room.Width - (bar.Children.Count > 0 ? Gap : 0);
            int middle = (room.Height - Font.LineHeight) / 2 + Font.Ascent - (Font.CapHeight + 1) / 2;
            canvas.FillRect(RowText.Mirrored(new Rect(start, middle, Math.Max(0, end - start), 1), this), bar.BorderColor);
        }
    }
}
