namespace Toolkit.Widgets;

/// <summary>An upright bar for each value, with optional labels below. Its minimum is 0 unless set.</summary>
public sealed class BarChart : Chart
{
    /// <summary>Creates a chart.</summary>
    /// <param name="capacity">The most values that it keeps.</param>
    public BarChart(int capacity = 32)
        : base(capacity) => Minimum = 0;

    /// <summary>A short text under each bar, oldest first. They are left out where there is no room.</summary>
    public IReadOnlyList<string> Labels
    {
        get;
        set => SetAndRepaint(ref field, [.. value]);
    } = [];

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        (Size size, Font font) = (ContentSize, Font.Tiny);
        int shown = Math.Min(Count, size.Width),
            first = Count - shown,
            pitch = Math.Max(1, (size.Width + 1) / Math.Max(1, shown));
        int gap = pitch >= 8 ? 2
            : pitch >= 2 ? 1
            : 0,
            left = (size.Width + gap - shown * pitch) / 2;
        bool labelled = Labels.Count > 0 && pitch >= 5 && size.Height >= 2 * font.LineHeight;
        int floor = size.Height - (labelled ? font.LineHeight : 0);
        (double low, double high) = Range(first);
        if (shown == 0)
            Marks.Guide(canvas, new Rect(0, floor - 1, size.Width, 1), Foreground);
        for (int i = first, x = Math.Max(0, left); i < Count; i++, x += pitch)
        {
            int height = double.IsFinite(At(i)) ? Math.Max(1, (int)Math.Round(RangeWidget.ShareOf(At(i), low, high) * floor)) : 0;
            var bar = new Rect(x, floor - height, pitch - gap, height);
            if (canvas.IsSmooth)
                canvas.FillGradient(bar, Foreground, Marks.Faint(Foreground), vertical: true);
            else
                canvas.FillRect(bar, Foreground);
            if (!labelled || i >= Labels.Count)
                continue;
            canvas.DrawText(
                Labels[i],
                new Rect(x, floor + 1, pitch - gap + 1, font.LineHeight),
                font,
                Foreground,
                new TextOptions { Horizontal = Alignment.Center, Clip = true }
            );
        }
    }
}
