namespace Toolkit.Widgets;

/// <summary>
/// Lines with axes, and the ends of their range written beside them. Its capacity spans the width.
/// Where there is room, it also has a time axis and a legend of its named series.
/// </summary>
/// <param name="capacity">The most values that each series keeps.</param>
public sealed class LineChart(int capacity = 60) : Chart(capacity)
{
    /// <summary>The time axis, the legend and the numbers are left out when they would leave the lines less than this.</summary>
    private const int LeastHeight = 14;
    private const int LeastWidth = 24;

    private readonly LinePlot _plot = new();
    private readonly ValueAxis _axis = new();

    /// <summary>
    /// A .NET number format for the axis. The default, <c>0</c>, gains decimals as the range needs them,
    /// and takes over from any format that would write both ends alike.
    /// </summary>
    public string Format
    {
        get;
        set => SetAndRepaint(ref field, BigText.CheckedFormat(value));
    } = "0";

    /// <summary>The time from one value to the next, which gives the chart a time axis. Null, the default, is none.</summary>
    public TimeSpan? SampleInterval
    {
        get;
        set
        {
            if (value <= TimeSpan.Zero)
                throw new ArgumentOutOfRangeException(nameof(value), $"The sample interval is {value}. Use a time above zero, or null.");
            SetAndRepaint(ref field, value);
        }
    }

    private Legend Legend => new(Font.Smallest);

    private TimeAxis TimeAxis => new(Font.Smallest);

    /// <inheritdoc/>
    protected override void OnValuesChanged()
    {
        if (_plot.TracksChange() && _plot.Damage(Series, GetRange(Capacity)) is { } part)
            MarkDirtyRepaint(part);
        else
            MarkDirtyRepaint();
    }

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        Size size = ContentSize;
        ValueRange range = GetRange(Capacity);
        _axis.Update(range, SetPoint, Format, Font.Smallest);

        int footer = SampleInterval is not null && size.Height - TimeAxis.Height >= LeastHeight ? TimeAxis.Height + 1 : 0;
        (int header, int side) = LegendRoom(size with { Height = size.Height - footer });
        int numbers = size.Height >= LeastHeight && size.Width - side - _axis.Width >= LeastWidth ? _axis.Width : 0;
        var box = Rect.FromEdges(numbers + 1, header, size.Width - side, size.Height - footer - 1);
        var frame = new PlotFrame(box, range, (box.Width - 1.0) / Math.Max(1, Capacity - 1), Capacity);
        _plot.Draw(canvas, this, frame);

        // Most frames repaint only the lines.
        if (canvas.ClipBounds.Intersect(box) == canvas.ClipBounds)
            return;
        byte quiet = Strokes.Quiet(canvas, Foreground);
        Marks.Guide(canvas, new Rect(numbers, box.Y, 1, box.Height + 1), Foreground);
        Marks.Guide(canvas, new Rect(numbers, box.Bottom, box.Width + 1, 1), Foreground);
        if (numbers > 0)
            _axis.Draw(canvas, box, quiet);
        if (header + side > 0)
            Legend.Draw(canvas, Series, size.Width, stacked: side > 0, Foreground);
        if (footer > 0 && box.Width >= LeastWidth)
            TimeAxis.Draw(canvas, frame, SampleInterval!.Value, Words.Now, quiet);
    }

    /// <summary>What the legend takes from the top, or else from the right. Both are 0 when it is left out.</summary>
    private (int Header, int Side) LegendRoom(Size room)
    {
        Size line = Legend.Measure(Series, stacked: false);
        if (line.Width <= room.Width && room.Height - line.Height >= LeastHeight)
            return (line.Height, 0);
        Size stack = Legend.Measure(Series, stacked: true);
        return (0, stack.Width <= room.Width / 4 && stack.Height <= room.Height ? stack.Width : 0);
    }
}
