namespace Toolkit.Widgets;

/// <summary>
/// A bar for each band of a spectrum, under a mark that holds its recent peak and then falls. It grows to fill its room.
/// With more bands than columns, each bar shows the highest of its bands. A level that is NaN leaves a gap.
/// </summary>
public sealed class SpectrumView : Widget
{
    private const int MaxBands = 65_536;

    /// <summary>How long a peak takes to fall the whole height.</summary>
    private const double FallTicks = 0.8 * TimeSpan.TicksPerSecond;

    private Band[] _bands = [];

    /// <summary>Creates an empty view.</summary>
    public SpectrumView() => Grow = 1;

    /// <summary>The level that shows as empty. The default is 0.</summary>
    public double Minimum
    {
        get;
        set => SetAndRepaint(ref field, value);
    }

    /// <summary>The level that shows as full. The default is 1.</summary>
    public double Maximum
    {
        get;
        set => SetAndRepaint(ref field, value);
    } = 1;

    /// <summary>How long a peak stays before it falls. Zero shows no peaks.</summary>
    public TimeSpan PeakHold
    {
        get;
        set => SetAndRepaint(ref field, value);
    } = TimeSpan.FromSeconds(0.5);

    private ValueRange Range => new(Minimum, Maximum);

    /// <summary>Shows a level for each band, lowest band first, up to 65,536. It allocates only when their number changes.</summary>
    public void SetLevels(params ReadOnlySpan<double> levels)
    {
        Resize(levels.Length);
        bool changed = false;
        for (int i = 0; i < levels.Length; i++)
            changed |= Store(ref _bands[i], levels[i]);
        if (changed)
            MarkDirtyRepaint();
    }

    /// <summary>The same for the single precision that most FFT libraries give.</summary>
    public void SetLevels(ReadOnlySpan<float> levels)
    {
        Resize(levels.Length);
        bool changed = false;
        for (int i = 0; i < levels.Length; i++)
            changed |= Store(ref _bands[i], levels[i]);
        if (changed)
            MarkDirtyRepaint();
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available) => new(32, 16);

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        var box = new Rect(ContentSize);
        if (_bands.Length == 0)
            Marks.Guide(canvas, new Rect(0, box.Bottom - 1, box.Width, 1), Foreground);
        var slots = new BarSlots(box.Width, Math.Min(_bands.Length, box.Width));
        long now = Screen!.Time.UnscaledTicks;
        long nextMove = Uptime.Never;
        for (int slot = 0; slot < slots.Count; slot++)
        {
            int first = (int)((long)slot * _bands.Length / slots.Count);
            int end = (int)((slot + 1L) * _bands.Length / slots.Count);
            double level = -1;
            double peak = -1;
            foreach (ref readonly Band band in _bands.AsSpan(first..end))
            {
                double share = double.IsNaN(band.Level) ? -1 : Range.ShareOf(band.Level);
                double held = PeakShare(band, now);
                level = Math.Max(level, share);
                peak = Math.Max(peak, held);
                if (held > Math.Max(0, share))
                    nextMove = Math.Min(nextMove, Uptime.After(band.PeakAt, PeakHold.Ticks));
            }
            DrawBar(canvas, box with { X = slots.Left(slot), Width = slots.BarWidth }, level, peak);
        }
        if (nextMove != Uptime.Never)
            RepaintAfter(new TimeSpan(nextMove - now));
    }

    private void DrawBar(Canvas canvas, Rect slot, double level, double peak)
    {
        int top = level < 0 ? slot.Bottom : Row(level);
        canvas.FillRect(slot with { Y = top, Height = slot.Bottom - top }, Strokes.Quiet(canvas, Foreground));
        if (peak > 0 || level >= 0)
            canvas.FillRect(slot with { Y = Row(Math.Max(peak, level)), Height = 1 }, Foreground);

        int Row(double share) => slot.Bottom - 1 - (int)(share * (slot.Height - 1) + 0.5);
    }

    private void Resize(int count)
    {
        if (count > MaxBands)
            throw new ArgumentOutOfRangeException(nameof(count), $"There are {count} levels. Give at most {MaxBands}.");
        CheckThread();
        if (count == _bands.Length)
            return;
        SetAndRepaint(ref _bands, new Band[count]);
        Array.Fill(_bands, new Band { Level = double.NaN, Peak = double.NaN });
    }

    /// <summary>A peak's hold starts when the level leaves it.</summary>
    private bool Store(ref Band band, double level)
    {
        if (level.Equals(band.Level))
            return false;
        long now = Screen?.Time.UnscaledTicks ?? 0;
        if (Range.ShareOf(band.Level) >= PeakShare(band, now))
        {
            band.Peak = band.Level;
            band.PeakAt = now;
        }
        band.Level = level;
        return true;
    }

    private double PeakShare(in Band band, long now) =>
        PeakHold > TimeSpan.Zero ? Range.ShareOf(band.Peak) - Math.Max(0, Math.Max(0, now - band.PeakAt) - PeakHold.Ticks) / FallTicks : 0;

    private struct Band
    {
        public double Level;
        public double Peak;
        public long PeakAt;
    }
}
