namespace Toolkit.Widgets;

/// <summary>A line with axes and the ends of its range written beside it. Its capacity spans the width.</summary>
/// <param name="capacity">The most values that it keeps.</param>
public sealed class LineChart(int capacity = 60) : Chart(capacity)
{
    /// <summary>A .NET number format for the axis. The default is <c>0</c>.</summary>
    public string Format
    {
        get;
        set => SetAndRepaint(ref field, BigText.CheckedFormat(value));
    } = "0";

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        (Size size, Font font, (double Low, double High) range) = (ContentSize, Font.Tiny, Range(0));
        int left = 0;
        if (size.Height >= 2 * font.LineHeight && size.Width >= 40)
        {
            ReadOnlySpan<char> high = BigText.Format(range.High, Format, stackalloc char[8]),
                low = BigText.Format(range.Low, Format, stackalloc char[8]);
            byte gray = canvas.IsSmooth ? (byte)(Foreground / 30 * 17) : Foreground;
            left = Math.Max(font.Measure(high).Width, font.Measure(low).Width) + 1;
            canvas.DrawText(high, left - 1 - font.Measure(high).Width, 0, font, gray);
            canvas.DrawText(low, left - 1 - font.Measure(low).Width, size.Height - font.Ascent, font, gray);
        }
        Marks.Guide(canvas, new Rect(left, 0, 1, size.Height), Foreground);
        Marks.Guide(canvas, new Rect(left, size.Height - 1, size.Width - left, 1), Foreground);
        var box = new Rect(left + 1, 0, size.Width - left - 1, size.Height - 1);
        if (!box.IsEmpty)
            Plot(canvas, box, 0, (box.Width - 1.0) / Math.Max(1, Capacity - 1), range);
    }
}
