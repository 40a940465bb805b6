namespace Toolkit.Widgets;

/// <summary>A bare line of the latest values, one to a column.</summary>
/// <param name="capacity">The most values that it keeps.</param>
public sealed class Sparkline(int capacity = 256) : Chart(capacity)
{
    /// <inheritdoc/>
    protected override Size Measure(Size available) => new(32, Font.LineHeight);

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        int first = Math.Max(0, Count - ContentSize.Width);
        Marks.Guide(canvas, new Rect(0, ContentSize.Height - 1, ContentSize.Width - (Count - first), 1), Foreground);
        Plot(canvas, new Rect(ContentSize), first, 1, Range(first));
    }
}
