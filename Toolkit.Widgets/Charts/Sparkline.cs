namespace Toolkit.Widgets;

/// <summary>A bare line of the latest values, one to a column. In a box wider than its capacity, it stretches to fill it.</summary>
/// <param name="capacity">The most values that each series keeps.</param>
public sealed class Sparkline(int capacity = 256) : Chart(capacity)
{
    private readonly LinePlot _plot = new();
    private bool _wasFull;

    private int Shown => Math.Min(Capacity, ContentSize.Width);

    /// <inheritdoc/>
    protected override Size Measure(Size available) => new(32, Font.LineHeight);

    /// <inheritdoc/>
    protected override void OnValuesChanged()
    {
        // Until it is full, the guide shortens with each value.
        if (Count >= Shown && _wasFull && _plot.TracksChange() && _plot.Damage(Series, GetRange(Shown)) is { } part)
            MarkDirtyRepaint(part);
        else
            MarkDirtyRepaint();
    }

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        var box = new Rect(ContentSize);
        var frame = new PlotFrame(box, GetRange(Shown), (box.Width - 1.0) / Math.Max(1, Shown - 1), Shown);
        _wasFull = Count >= Shown;
        if (!_wasFull)
            Marks.Guide(canvas, new Rect(0, box.Bottom - 1, Count == 0 ? box.Width : frame.ColumnOf(Count - 1), 1), Foreground);
        _plot.Draw(canvas, this, frame);
    }
}
