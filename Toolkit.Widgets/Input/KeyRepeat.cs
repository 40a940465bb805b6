namespace Toolkit.Widgets;

/// <summary>Times the repeats of the direction key that was pressed last, for as long as it is held.</summary>
internal sealed class KeyRepeat
{
    private const long Delay = 400 * TimeSpan.TicksPerMillisecond;
    private const long Interval = 100 * TimeSpan.TicksPerMillisecond;

    /// <summary>The first ten repeats are single steps. Haste then builds over <see cref="RampTicks"/>.</summary>
    private const long CalmTicks = Delay + 10 * Interval;
    private const double RampTicks = 4 * TimeSpan.TicksPerSecond;

    /// <summary>A key held for longer is stuck, and must not keep the panel lit for years.</summary>
    private const long LongestHold = TimeSpan.TicksPerMinute;

    private long _since;

    public InputKey Key { get; private set; }

    public long Due { get; private set; } = Uptime.Never;

    public void Start(InputKey key, long now)
    {
        Key = key;
        _since = now;
        Due = key.FocusStep() == 0 ? Uptime.Never : now + Delay;
    }

    public void Stop() => Due = Uptime.Never;

    /// <summary>Books the next repeat, and gives this one's haste. Repeats that a stall missed are not made up.</summary>
    public double Take(long now)
    {
        long held = now - _since;
        Due = held >= LongestHold ? Uptime.Never : now + Interval - (now - Due) % Interval;
        return Math.Clamp((held - CalmTicks) / RampTicks, 0, 1);
    }
}
