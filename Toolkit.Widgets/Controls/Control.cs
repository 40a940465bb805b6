namespace Toolkit.Widgets;

/// <summary>A focusable row with its text on the left and any value on the right.</summary>
public abstract class Control : Widget
{
    private const int Spacing = 3;

    /// <summary>Creates a control. Override <see cref="ValueWidth"/> and <see cref="DrawValue"/> to show a value.</summary>
    protected Control(string text) => (Text, Focusable) = (text, true);

    /// <summary>What the row says.</summary>
    public string Text
    {
        get;
        set => SetAndRemeasure(ref field, value ?? "");
    }

    internal override string Summary => Text;

    /// <summary>The room that the value wants, in a row of the given width.</summary>
    protected virtual int ValueWidth(int room) => 0;

    /// <summary>The row through the middle of the text's capitals.</summary>
    private protected int Middle => TextTop + Font.Ascent - (Font.CapHeight + 1) / 2;

    private protected int TextTop => (ContentSize.Height - Font.LineHeight) / 2;

    private protected virtual Alignment TextAlignment => Alignment.Start;

    private protected virtual bool ValueFillsRow => false;

    private ReadOnlySpan<char> Shown => Clipped(Text);

    /// <inheritdoc/>
    protected sealed override Size Measure(Size available) =>
        new(Font.Measure(Shown).Width + (ValueWidth(Math.Min(available.Width, 128)) is > 0 and int value ? value + Spacing : 0), Font.LineHeight);

    /// <inheritdoc/>
    protected sealed override void Draw(Canvas canvas)
    {
        Size size = ContentSize;
        int value = ValueFillsRow ? size.Width : Math.Min(ValueWidth(size.Width), size.Width);
        var text = new Rect(0, TextTop, size.Width - (value > 0 ? value + Spacing : 0), Font.LineHeight);
        canvas.DrawText(Shown, text, Font, Foreground, new TextOptions { Horizontal = TextAlignment });
        DrawValue(canvas, new Rect(size.Width - value, 0, value, size.Height));

        // One bit cannot draw faint text that is still readable.
        if (!canvas.IsSmooth && HasState(WidgetStates.Disabled))
            canvas.FillRect(new Rect(0, Middle, size.Width, 1), Foreground);
    }

    /// <summary>More than any panel shows, and quick to measure.</summary>
    private protected static ReadOnlySpan<char> Clipped(ReadOnlySpan<char> text) => text[..Math.Min(text.Length, 256)];

    /// <summary>Draws the value in its box, at the right end of the row.</summary>
    protected virtual void DrawValue(Canvas canvas, Rect box) { }
}
