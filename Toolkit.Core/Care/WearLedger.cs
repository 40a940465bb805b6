namespace Toolkit.Core;

/// <summary>Adds up each pixel's lit time on a running display, weighted by level, contrast and inversion.</summary>
/// <remarks>
/// A pixel's recent wear is its level times a running exposure clock, plus a correction that changes only when the pixel does.
/// So a still pixel costs nothing, and neither does a change of contrast or inversion.
/// Every few minutes that is settled into its total. The unit is level x contrast x millisecond in 64 bits, which is exact for 70,000 years.
/// </remarks>
public sealed class WearLedger
{
    private readonly Lock _gate = new();
    private readonly string _module;
    private readonly PanelRating _rating;
    private readonly Uptime _uptime;
    private readonly PackedFrame _shown;
    private readonly RecentWear _recent;

    /// <summary>Each pixel's wear up to the last settling, row by row.</summary>
    private readonly long[] _settled;

    /// <summary>Contrast x milliseconds since the last settling. It runs backwards while the picture is inverse.</summary>
    private long _exposure;

    /// <summary>The same, but always forwards.</summary>
    private long _travel;
    private long _inverseExposure;
    private long _litMilliseconds;
    private long _lastMillisecond;
    private int _contrast;
    private bool _inverted;

    internal WearLedger(string module, PanelRating rating, Orientation orientation, Packing packing, Uptime uptime)
    {
        _module = module;
        _rating = rating;
        Orientation = orientation;
        _uptime = uptime;
        _recent = new RecentWear(orientation.Glass, packing);
        _shown = _recent.Shown;
        _settled = new long[Size.Width * Size.Height];
    }

    internal Orientation Orientation { get; }

    internal Size Size => _shown.Size;

    internal TimeSpan LitTime => TimeSpan.FromMilliseconds(Volatile.Read(ref _litMilliseconds));

    /// <summary>The wear up to now. Any thread may ask.</summary>
    public WearReport GetReport()
    {
        lock (_gate)
        {
            AdvanceTo(_uptime.Now);
            long[] totals = new long[Size.Width * Size.Height];
            for (int i = 0; i < totals.Length; i++)
                totals[i] = Total(i % Size.Width, i / Size.Width);
            return new WearReport(_module, Size, _shown.Levels, _rating, _litMilliseconds, totals);
        }
    }

    internal bool Matches(WearReport report) =>
        report.Module.Equals(_module, StringComparison.OrdinalIgnoreCase) && report.Size == Size && report.Levels == _shown.Levels;

    /// <summary>Adds wear from earlier runs.</summary>
    internal void Add(WearReport report)
    {
        lock (_gate)
        {
            _litMilliseconds += report.LitMilliseconds;
            for (int i = 0; i < report.Totals.Length; i++)
                _settled[i] += report.Totals[i];
        }
    }

    /// <summary>Notes how the panel is driven from now on. A contrast of 0 is off.</summary>
    internal void SetDrive(long now, int contrast, bool inverted)
    {
        if (contrast == _contrast && inverted == _inverted)
            return;
        lock (_gate)
        {
            AdvanceTo(now);
            (_contrast, _inverted) = (contrast, inverted);
        }
    }

    /// <summary>Notes the picture that the glass shows from now on. Only <paramref name="rows"/> can have changed.</summary>
    internal void Record(long now, PackedFrame frame, RowSet rows)
    {
        lock (_gate)
        {
            AdvanceTo(now);
            if (_travel > RecentWear.MaxTravel)
                Settle();
            _recent.Record(frame, rows, (int)_exposure);
        }
    }

    internal void CopyTo(Span<float> levels, Span<float> wear, int stride)
    {
        lock (_gate)
        {
            for (int y = 0; y < Size.Height; y++)
            {
                for (int x = 0; x < Size.Width; x++)
                    (levels[y * stride + x], wear[y * stride + x]) = (_shown.Level(x, y), Total(x, y));
            }
        }
    }

    private void Settle()
    {
        for (int y = 0; y < Size.Height; y++)
        {
            for (int x = 0; x < Size.Width; x++)
                _settled[y * Size.Width + x] += Recent(x, y);
        }
        _recent.ClearCorrections();
        _exposure = _travel = 0;
    }

    private long Recent(int x, int y) => _recent.Correction(x, y) + _shown.Level(x, y) * _exposure;

    private long Total(int x, int y) => _settled[y * Size.Width + x] + Recent(x, y) + (_shown.Levels - 1) * _inverseExposure;

    private void AdvanceTo(long now)
    {
        long elapsed = Math.Max(0, now / TimeSpan.TicksPerMillisecond - _lastMillisecond),
            exposure = elapsed * _contrast;
        _lastMillisecond += elapsed;
        _exposure += _inverted ? -exposure : exposure;
        _travel += exposure;
        if (_inverted)
            _inverseExposure += exposure;
        if (_contrast > 0)
            _litMilliseconds += elapsed;
    }
}
