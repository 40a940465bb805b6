namespace Toolkit.Widgets;

/// <summary>A bar that fills from the left. Only the columns that change are drawn again.</summary>
public sealed class ProgressBar : Meter
{
    private int Thickness => Font.LineHeight < 10 ? 5 : 8;

    /// <summary>Without a height of its own it keeps its thickness in a taller row.</summary>
    private Rect Box => Height is null && ContentSize.Height > Thickness ? new Rect(0, (ContentSize.Height - Thickness) / 2, ContentSize.Width, Thickness) : new Rect(ContentSize);

    /// <inheritdoc/>
    protected override Size Measure(Size available) => new(32, Thickness);

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas) => Marks.Bar(canvas, Box, Share, Foreground);

    private protected override void OnValueChanged(double shareBefore)
    {
        if (Screen is null) return;
        Rect box = Box, before = Marks.BarFill(box, shareBefore), after = Marks.BarFill(box, Share);
        if (before != after) MarkDirtyRepaint(before with { X = Math.Min(before.Right, after.Right), Width = Math.Abs(before.Width - after.Width) });
    }
}
