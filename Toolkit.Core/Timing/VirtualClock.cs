namespace Toolkit.Core;

/// <summary>A clock that moves only when told to. Timers fire in order, on the thread that moves it.</summary>
internal sealed class VirtualClock(DateTimeOffset start, TimeZoneInfo zone) : TimeProvider
{
    private readonly Lock _gate = new();
    private readonly List<VirtualTimer> _timers = [];
    private long _now;
    private long _wallOrigin = start.UtcTicks;

    public VirtualClock()
        : this(new DateTimeOffset(2026, 1, 1, 10, 9, 30, TimeSpan.Zero), TimeZoneInfo.Utc) { }

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    public override TimeZoneInfo LocalTimeZone => zone;

    /// <summary>The timers that have not been disposed.</summary>
    public int TimerCount
    {
        get
        {
            lock (_gate)
                return _timers.Count;
        }
    }

    public override long GetTimestamp() => Volatile.Read(ref _now);

    public override DateTimeOffset GetUtcNow() => new(Volatile.Read(ref _wallOrigin) + GetTimestamp(), TimeSpan.Zero);

    /// <summary>Makes the wall clock jump, as NTP does, while monotonic time stands still.</summary>
    public void SetWallClock(DateTimeOffset now) => Volatile.Write(ref _wallOrigin, now.UtcTicks - GetTimestamp());

    public void Advance(TimeSpan by)
    {
        long target = GetTimestamp() + by.Ticks;
        while (TakeNext(target) is { } timer)
            timer.Fire();
    }

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        var timer = new VirtualTimer(this, callback, state);
        lock (_gate)
            _timers.Add(timer);
        timer.Change(dueTime, period);
        return timer;
    }

    private VirtualTimer? TakeNext(long target)
    {
        lock (_gate)
        {
            VirtualTimer? next = null;
            foreach (VirtualTimer timer in _timers)
            {
                if (timer.Due <= target && (next is null || timer.Due < next.Due))
                    next = timer;
            }
            Volatile.Write(ref _now, Math.Max(_now, next?.Due ?? target));
            next?.Due = next.Period > 0 ? next.Due + next.Period : Uptime.Never;
            return next;
        }
    }

    private sealed class VirtualTimer(VirtualClock clock, TimerCallback callback, object? state) : ITimer
    {
        public long Due { get; set; } = Uptime.Never;

        public long Period { get; private set; }

        public void Fire() => callback(state);

        public bool Change(TimeSpan dueTime, TimeSpan period)
        {
            lock (clock._gate)
                (Due, Period) = (dueTime < TimeSpan.Zero ? Uptime.Never : clock._now + dueTime.Ticks, period.Ticks);
            return true;
        }

        public void Dispose()
        {
            lock (clock._gate)
                clock._timers.Remove(this);
        }

        public ValueTask DisposeAsync()
        {
            Dispose();
            return default;
        }
    }
}
