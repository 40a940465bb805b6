namespace Toolkit.Widgets;

/// <summary>
/// An upright bar for each value, from zero both ways, with optional labels below. Several series stand side by side.
/// Until <see cref="Chart.Minimum"/> is set, the bottom is 0, or the lowest value when that is negative.
/// </summary>
public sealed class BarChart : Chart
{
    /// <summary>Creates a chart.</summary>
    /// <param name="capacity">The most values that each series keeps.</param>
    public BarChart(int capacity = 32)
        : base(capacity) => IncludesZero = true;

    /// <summary>A short text under each bar, oldest first. Where they do not all fit, some are left out, and none is cut.</summary>
    public IReadOnlyList<string> Labels
    {
        get;
        set => SetAndRepaint(ref field, [.. value]);
    } = [];

    private Font LabelFont => Font.Smallest;

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        Size size = ContentSize;
        int longest = 0;
        for (int i = 0; i < Series.Count; i++)
            longest = Math.Max(longest, Series[i].Values.Length);
        var slots = new BarSlots(size.Width, Math.Min(longest, size.Width / Series.Count), Series.Count);
        bool labelled = Labels.Count > 0 && size.Height >= 2 * LabelFont.LineHeight;
        var box = new Rect(0, 0, size.Width, size.Height - (labelled ? LabelFont.LineHeight : 0));
        ValueRange range = GetRange(slots.Count);

        int zero = range.RowOf(0, box);
        if (slots.Count == 0)
            Marks.Guide(canvas, new Rect(0, zero, box.Width, 1), Foreground);
        else if (range.Minimum < 0 && range.Maximum >= 0)
            canvas.FillRect(new Rect(0, zero, box.Width, 1), Strokes.Quiet(canvas, Foreground));
        Strokes.SetPoint(canvas, this, box, range);
        int width = slots.BarWidth / Series.Count;
        for (int i = 0; i < Series.Count; i++)
        {
            ReadOnlySpan<double> values = Series[i].Newest(slots.Count);
            int slot = slots.Count - values.Length;
            foreach (double value in values)
            {
                int x = slots.Left(slot++) + i * width;
                if (double.IsFinite(value))
                    DrawBar(canvas, x, width, zero, EndRow(value, range, box), Series[i].Style);
            }
        }
        if (labelled)
            DrawLabels(canvas, slots, longest - slots.Count, box.Bottom + 1);
    }

    /// <summary>Beside a zero line, a value too small for a pixel still shows on which side it is.</summary>
    private static int EndRow(double value, ValueRange range, Rect box)
    {
        int row = range.RowOf(value, box);
        bool hidden = range.Minimum < 0 && range.Maximum >= 0 && row == range.RowOf(0, box);
        return hidden ? Math.Clamp(row - Math.Sign(value), box.Y, box.Bottom - 1) : row;
    }

    private void DrawBar(Canvas canvas, int x, int width, int zero, int end, SeriesStyle style)
    {
        var bar = Rect.FromEdges(x, Math.Min(zero, end), x + width, Math.Max(zero, end) + 1);
        byte faint = Marks.Faint(Foreground);
        if (style == SeriesStyle.Solid && canvas.Levels > 2 && bar.Height > 1)
        {
            canvas.FillGradient(bar, end < zero ? Foreground : faint, end < zero ? faint : Foreground, vertical: true);
        }
        else if (style == SeriesStyle.Solid)
        {
            canvas.FillRect(bar, Foreground);
        }
        else if (style == SeriesStyle.Dotted && width > 2)
        {
            canvas.DrawRect(bar, Foreground);
        }
        else
        {
            Rect visible = bar.Intersect(canvas.ClipBounds);
            for (int y = visible.Y + ((visible.Y - end) & 1); y < visible.Bottom; y += 2)
                canvas.FillRect(new Rect(x, y, width, 1), Foreground);
        }
    }

    private void DrawLabels(Canvas canvas, BarSlots slots, int first, int top)
    {
        int free = 0;
        for (int slot = 0; slot < slots.Count && first + slot < Labels.Count; slot++)
        {
            string label = Labels[first + slot];
            int width = LabelFont.Measure(label).Width;
            int x = Math.Max(0, slots.Left(slot) + (slots.BarWidth + 1 - width) / 2);

            // A glyph's last column is blank, so one letter may touch the next, but words need a gap.
            if (x < free || x + width - 1 > ContentSize.Width)
                continue;
            canvas.DrawText(label, x, top, LabelFont, Foreground);
            free = x + width + (label?.Length > 1 ? 2 : 0);
        }
    }
}
