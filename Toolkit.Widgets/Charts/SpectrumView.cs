using System.Numerics;

namespace Toolkit.Widgets;

/// <summary>
/// A bar for each band of a spectrum, under a mark that holds its recent peak and then falls. It grows to fill its room.
/// With more bands than columns, each bar shows the highest of its bands. A level that is NaN leaves a gap.
/// </summary>
public sealed class SpectrumView : Widget
{
    private const int MaxBands = 65_536;

    /// <summary>The share of the width that equal bars may leave empty.</summary>
    private const double MostUnused = 0.125;

    private const double LeastPitchForGaps = 1.75;

    /// <summary>How long a peak takes to fall the whole height.</summary>
    private const double FallTicks = 0.8 * TimeSpan.TicksPerSecond;

    private readonly Lock _gate = new();

    /// <summary>Counts the calls from outside a frame, so that the screen wakes to take their levels.</summary>
    private readonly Observable<long> _calls = new(0);
    private Arrival[] _arrivals = [];
    private Band[] _bands = [];
    private volatile SynchronizationContext? _frameContext;

    /// <summary>Creates an empty view.</summary>
    public SpectrumView()
    {
        Grow = 1;
        Bind(_calls, _ => TakeArrivals());
    }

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

    /// <summary>
    /// Shows a level for each band, lowest band first, up to 65,536. Any thread may call it, at any rate, and may then reuse
    /// its buffer. A frame shows the newest levels, and peaks from all since the last. It allocates only when their number changes.
    /// </summary>
    public void SetLevels(params ReadOnlySpan<double> levels) => Receive(levels);

    /// <summary>The same for the single precision that most FFT libraries give.</summary>
    public void SetLevels(ReadOnlySpan<float> levels) => Receive(levels);

    /// <inheritdoc/>
    protected override void OnAttached()
    {
        // What came while it was off screen is too old to be a peak.
        lock (_gate)
        {
            foreach (ref Arrival arrival in _arrivals.AsSpan())
                arrival.Highest = arrival.Level;
        }
    }

    /// <inheritdoc/>
    protected override void OnDetached() => _frameContext = null;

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
            DrawBar(canvas, BarOf(slot, slots, box), level, peak);
        }
        if (nextMove != Uptime.Never)
            RepaintAfter(new TimeSpan(nextMove - now));
    }

    /// <summary>Bars are equal, unless that would leave much of the width empty, as 64 do in 126 pixels. Then they differ by a pixel.</summary>
    private static Rect BarOf(int slot, BarSlots equal, Rect box)
    {
        if (2 * equal.Left(0) <= box.Width * MostUnused)
            return box with { X = equal.Left(slot), Width = equal.BarWidth };
        int gap = box.Width >= equal.Count * LeastPitchForGaps ? 1 : 0;
        int left = slot * (box.Width + gap) / equal.Count;
        int next = (slot + 1) * (box.Width + gap) / equal.Count;
        return box with { X = left, Width = Math.Max(1, next - left - gap) };
    }

    private void DrawBar(Canvas canvas, Rect slot, double level, double peak)
    {
        int top = level < 0 ? slot.Bottom : Row(level);
        canvas.FillRect(slot with { Y = top, Height = slot.Bottom - top }, Strokes.Quiet(canvas, Foreground));
        if (peak > 0 || level >= 0)
            canvas.FillRect(slot with { Y = Row(Math.Max(peak, level)), Height = 1 }, Foreground);

        int Row(double share) => slot.Bottom - 1 - (int)(share * (slot.Height - 1) + 0.5);
    }

    private void Receive<T>(ReadOnlySpan<T> levels)
        where T : INumberBase<T>
    {
        if (levels.Length > MaxBands)
            throw new ArgumentOutOfRangeException(nameof(levels), $"There are {levels.Length} levels. Give at most {MaxBands}.");
        bool inFrame = _frameContext is { } context && context == SynchronizationContext.Current;
        lock (_gate)
        {
            if (levels.Length != _arrivals.Length)
                _arrivals = [.. Enumerable.Repeat(new Arrival { Highest = double.NaN }, levels.Length)];
            for (int i = 0; i < levels.Length; i++)
            {
                _arrivals[i].Level = double.CreateTruncating(levels[i]);
                _arrivals[i].Highest = double.MaxNumber(_arrivals[i].Highest, _arrivals[i].Level);
            }
            if (!inFrame)
                _calls.Value++;
        }
        if (inFrame)
            TakeArrivals();
    }

    private void TakeArrivals()
    {
        _frameContext = SynchronizationContext.Current;
        bool changed = false;
        lock (_gate)
        {
            if (_bands.Length != _arrivals.Length)
            {
                _bands = [.. Enumerable.Repeat(new Band { Level = double.NaN, Peak = double.NaN }, _arrivals.Length)];
                changed = true;
            }
            for (int i = 0; i < _bands.Length; i++)
            {
                ref Arrival arrival = ref _arrivals[i];
                changed |= arrival.Highest > arrival.Level && Store(ref _bands[i], arrival.Highest);
                changed |= Store(ref _bands[i], arrival.Level);
                arrival.Highest = double.NaN;
            }
        }
        if (changed)
            MarkDirtyRepaint();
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

    /// <summary>A band's newest level, and its highest since the last frame.</summary>
    private struct Arrival
    {
        public double Level;
        public double Highest;
    }

    private struct Band
    {
        public double Level;
        public double Peak;
        public long PeakAt;
    }
}
