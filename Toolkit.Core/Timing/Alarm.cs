namespace Toolkit.Core;

/// <summary>Lets one thread sleep, without spinning, until a deadline or until another thread rings.</summary>
internal sealed class Alarm(Uptime uptime)
{
    private readonly object _gate = new();
    private volatile bool _rung;

    public void Ring()
    {
        lock (_gate)
        {
            _rung = true;
            Monitor.Pulse(_gate);
        }
    }

    public void Wait(long deadline)
    {
        // The system clock needs no timer, which would wake a pool thread only to wake this one.
        bool direct = uptime.Provider == TimeProvider.System;
        using ITimer? timer =
            direct || deadline == Uptime.Never
                ? null
                : uptime.Provider.CreateTimer(static alarm => ((Alarm)alarm!).Ring(), this, uptime.Until(deadline), Timeout.InfiniteTimeSpan);
        bool due = uptime.Now >= deadline;
        lock (_gate)
        {
            if (!_rung && !due)
                Monitor.Wait(_gate, direct ? uptime.Until(deadline) : Timeout.InfiniteTimeSpan);
            _rung = false;
        }
    }
}
