namespace Toolkit.Widgets;

/// <summary>
/// The time of the current frame, in seconds. It is counted in whole ticks of a monotonic clock,
/// so it is as exact after years as at the start, and a jump of the wall clock does not move it.
/// </summary>
public sealed class FrameTime
{
    private const double TicksPerSecond = TimeSpan.TicksPerSecond;

    private readonly Uptime _uptime;
    private long _scaledBase;
    private long _unscaledBase;
    private long _unscaledDelta;
    private long _maximumDelta = TimeSpan.TicksPerSecond / 3;

    internal FrameTime(Uptime uptime) => _uptime = uptime;

    /// <summary>Scaled time since the screen was created.</summary>
    public double Time => ScaledTicks / TicksPerSecond;

    /// <summary>Real time since the screen was created.</summary>
    public double UnscaledTime => UnscaledTicks / TicksPerSecond;

    /// <summary>
    /// Scaled time since the last frame, up to <see cref="MaximumDeltaTime"/>. Inside FixedUpdate it is <see cref="FixedDeltaTime"/>.
    /// </summary>
    public double DeltaTime => (InFixedStep ? FixedTicks : DeltaTicks) / TicksPerSecond;

    /// <summary>Real time since the last frame.</summary>
    public double UnscaledDeltaTime => _unscaledDelta / TicksPerSecond;

    /// <summary>The frames run so far, whether or not they drew anything.</summary>
    public long FrameCount { get; private set; }

    /// <summary>How fast scaled time runs, from 0 (paused) to 100.</summary>
    public double TimeScale
    {
        get;
        set
        {
            field = Checked(value, 0, 100, nameof(TimeScale));
            (_scaledBase, _unscaledBase) = (ScaledTicks, UnscaledTicks);
        }
    } = 1;

    /// <summary>The scaled time between calls of FixedUpdate. The default is 0.02.</summary>
    public double FixedDeltaTime
    {
        get => FixedTicks / TicksPerSecond;
        set => FixedTicks = (long)Math.Round(Checked(value, 0.001, 10, nameof(FixedDeltaTime)) * TicksPerSecond);
    }

    /// <summary>
    /// The most real time that one <see cref="DeltaTime"/> counts, so that a pause does not make things jump. The default is a third of a second.
    /// </summary>
    public double MaximumDeltaTime
    {
        get => _maximumDelta / TicksPerSecond;
        set => _maximumDelta = (long)(Checked(value, 0.001, 3600, nameof(MaximumDeltaTime)) * TicksPerSecond);
    }

    /// <summary>The wall clock in the local time zone. Unlike the rest, it can jump.</summary>
    public DateTimeOffset LocalNow => LocalTime.Now(_uptime.Provider);

    internal long ScaledTicks { get; private set; }

    internal long UnscaledTicks { get; private set; }

    internal long DeltaTicks { get; private set; }

    internal long FixedTicks { get; private set; } = TimeSpan.TicksPerSecond / 50;

    internal bool InFixedStep { get; set; }

    internal void BeginFrame(long now)
    {
        _unscaledDelta = FrameCount++ == 0 ? 0 : now - UnscaledTicks;
        UnscaledTicks = now;
        DeltaTicks = Scale(Math.Min(_unscaledDelta, _maximumDelta));
        ScaledTicks = _scaledBase + Scale(now - _unscaledBase);
    }

    /// <summary>The unscaled time at which scaled time reaches a value.</summary>
    internal long ToUnscaled(long scaled)
    {
        if (scaled <= ScaledTicks)
            return 0;
        if (scaled == Uptime.Never || TimeScale == 0)
            return Uptime.Never;
        return Uptime.After(UnscaledTicks, TimeScale == 1 ? scaled - ScaledTicks : (long)Math.Ceiling((scaled - ScaledTicks) / TimeScale));
    }

    private static double Checked(double value, double min, double max, string name) =>
        value >= min && value <= max ? value : throw new ArgumentOutOfRangeException(name, $"{name} is {value}. Use {min} to {max}.");

    private long Scale(long ticks) => TimeScale == 1 ? ticks : (long)(ticks * TimeScale);
}
