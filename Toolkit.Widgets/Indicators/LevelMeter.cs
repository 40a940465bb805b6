namespace Toolkit.Widgets;

/// <summary>A segmented meter that holds its recent peak. It stands upright when it is taller than wide.</summary>
public sealed class LevelMeter : RangeWidget
{
    private const int Pitch = 3;

    private double _peak;
    private long _peakUntil;

    /// <summary>How long the peak stays lit. Zero shows no peak.</summary>
    public TimeSpan PeakHold { get; set; } = TimeSpan.FromSeconds(1);

    /// <inheritdoc/>
    protected override Size Measure(Size available) => new(32, 6);

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        Size size = ContentSize;
        if (double.IsNaN(Value))
        {
            DrawUnknown(canvas, new Rect(size));
            return;
        }
        bool upright = size.Height > size.Width;
        long held = _peakUntil - Screen!.Time.UnscaledTicks;
        int count = Math.Min(Surface.MaxSide, ((upright ? size.Height : size.Width) + 1) / Pitch);
        int lit = (int)Math.Round(Share * count),
            peak = held > 0 ? (int)Math.Round(_peak * count) : 0;
        if (peak > lit)
            RepaintAfter(new TimeSpan(held));
        for (int i = 0; i < count; i++)
        {
            Rect segment = upright ? new Rect(0, size.Height - i * Pitch - 2, size.Width, 2) : new Rect(i * Pitch, 0, 2, size.Height);
            if (i < lit || i == peak - 1)
                canvas.FillRect(segment, Foreground);
            else if (canvas.IsSmooth)
                canvas.FillRect(segment, Marks.Shade(Foreground));
            else if (i == 0 || !upright)
                canvas.FillRect(upright ? segment with { Y = segment.Y + 1, Height = 1 } : new Rect(segment.X, size.Height / 2, 1, 1), Foreground);
        }
    }

    /// <inheritdoc/>
    protected override void OnValueChanged(double shareBefore)
    {
        long now = Screen?.Time.UnscaledTicks ?? 0;
        if (now >= _peakUntil || shareBefore >= _peak)
            (_peak, _peakUntil) = (shareBefore, Uptime.After(now, Math.Max(0, PeakHold.Ticks)));
        MarkDirtyRepaint();
    }
}
