using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>Monotonic time in 100 ns ticks since creation. Integer arithmetic keeps it exact for centuries.</summary>
internal sealed class Uptime
{
    public const long Never = long.MaxValue;

    private readonly long _origin;
    private readonly long _frequency;

    public Uptime(TimeProvider provider)
    {
        Provider = provider;
        _origin = provider.GetTimestamp();
        _frequency = provider.TimestampFrequency;
    }

    public TimeProvider Provider { get; }

    public long Now
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            long elapsed = Provider.GetTimestamp() - _origin;
            return _frequency == 1_000_000_000 ? elapsed / 100
                : _frequency == TimeSpan.TicksPerSecond ? elapsed
                : Convert(elapsed);
        }
    }

    /// <summary>A deadline, or <see cref="Never"/> where the sum would overflow.</summary>
    public static long After(long now, long ticks) => ticks >= Never - now ? Never : now + ticks;

    /// <summary>The wait to give a timer: whole milliseconds, rounded up, and within what timers accept.</summary>
    public TimeSpan Until(long deadline)
    {
        if (deadline == Never)
            return Timeout.InfiniteTimeSpan;
        long ticks = Math.Clamp(deadline - Now, 0, TimeSpan.TicksPerDay);
        return Provider == TimeProvider.System ? TimeSpan.FromMilliseconds((ticks + 9999) / 10_000) : TimeSpan.FromTicks(ticks);
    }

    private long Convert(long elapsed) => (long)((Int128)elapsed * TimeSpan.TicksPerSecond / _frequency);
}
