using Toolkit.Core;

namespace Toolkit.Probe;

/// <summary>
/// The fake clock, as the sources see it. Their work takes real time, in which a free-running clock would time them all out.
/// So it watches their timers, and can wait until each source pauses between readings, listens, or hangs on purpose.
/// </summary>
internal sealed class SourceClock(VirtualClock clock) : TimeProvider
{
    /// <summary>For a control's command. Like a feed's timeout, it is unlike any pause.</summary>
    public static readonly TimeSpan ActionTimeout = TimeSpan.FromSeconds(9.5);

    /// <summary>The command's interval. Any longer timer is a source's <c>expires</c>, or the time limit of a connection that has been made.</summary>
    public static readonly TimeSpan LongestPause = TimeSpan.FromMinutes(20);

    private readonly object _gate = new();
    private readonly HashSet<WatchedTimer> _pending = [];

    public override long TimestampFrequency => clock.TimestampFrequency;

    public override TimeZoneInfo LocalTimeZone => clock.LocalTimeZone;

    public bool IsIdle
    {
        get
        {
            lock (_gate)
                return _pending.Count == 0;
        }
    }

    public override long GetTimestamp() => clock.GetTimestamp();

    public override DateTimeOffset GetUtcNow() => clock.GetUtcNow();

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        var timer = new WatchedTimer(this, clock, () => callback(state));
        timer.Change(dueTime, period);
        return timer;
    }

    /// <summary>The time until a timer fires, or a limit if that comes first.</summary>
    public TimeSpan UntilNextTimer(TimeSpan limit)
    {
        lock (_gate)
            return new TimeSpan(_pending.Select(timer => Math.Max(0, timer.Due - GetTimestamp())).Append(limit.Ticks).Min());
    }

    public bool IsHanging(Feed feed)
    {
        lock (_gate)
            return feed.Fault == Fault.Slow && _pending.Any(timer => timer.Length == feed.Timeout);
    }

    public void WaitFor(Feed[] feeds)
    {
        long start = System.GetTimestamp();
        lock (_gate)
        {
            while (!IsSettled(feeds))
            {
                if (System.GetElapsedTime(start) > Rig.Patience)
                {
                    string faults = string.Join(", ", feeds.Select(feed => $"{feed.Name} {feed.Fault}"));
                    string timers = string.Join(", ", _pending.Select(timer => timer.Length));
                    throw new SoakFailure($"A source has stopped, or one that was replaced goes on. Faults: {faults}. Timers: {timers}.");
                }

                // Not for long, since a feed that starts to listen does not pulse.
                Monitor.Wait(_gate, 1);
            }
        }
    }

    private bool IsSettled(Feed[] feeds)
    {
        int pausing = _pending.Count(timer => timer.Length <= LongestPause && feeds.All(feed => feed.Timeout != timer.Length));
        return _pending.All(timer => timer.Length != ActionTimeout)
            && pausing + feeds.Count(feed => feed.IsListening || IsHanging(feed)) == feeds.Length;
    }

    private void Note(WatchedTimer timer, bool pending)
    {
        lock (_gate)
        {
            if (pending)
                _pending.Add(timer);
            else
                _pending.Remove(timer);
            Monitor.PulseAll(_gate);
        }
    }

    /// <summary>It fires once, as all of the sources' timers do.</summary>
    private sealed class WatchedTimer : ITimer
    {
        private readonly SourceClock _owner;
        private readonly ITimer _timer;

        public WatchedTimer(SourceClock owner, VirtualClock clock, Action fire)
        {
            _owner = owner;
            _timer = clock.CreateTimer(Fire, null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);

            void Fire(object? state)
            {
                owner.Note(this, pending: false);
                fire();
            }
        }

        public TimeSpan Length { get; private set; }

        public long Due { get; private set; }

        public bool Change(TimeSpan dueTime, TimeSpan period)
        {
            lock (_owner._gate)
            {
                Length = dueTime;
                Due = _owner.GetTimestamp() + dueTime.Ticks;
                _owner.Note(this, pending: dueTime >= TimeSpan.Zero);
                return _timer.Change(dueTime, period);
            }
        }

        public void Dispose()
        {
            _timer.Dispose();
            _owner.Note(this, pending: false);
        }

        public ValueTask DisposeAsync()
        {
            Dispose();
            return default;
        }
    }
}
