namespace Toolkit.Widgets;

/// <summary>
/// Decides when a change is written. A person's few edits reach the card in seconds, and a value that never rests
/// costs one write every five minutes.
/// </summary>
internal sealed class WriteBudget
{
    private const long Delay = 3 * TimeSpan.TicksPerSecond;
    private const long Refill = 5 * TimeSpan.TicksPerMinute;
    private const int Burst = 20;

    /// <summary>When the writes so far will have been paid for, at one for each <see cref="Refill"/>.</summary>
    private long _paidAt;

    /// <summary>Books a write, and gives the time until it.</summary>
    public TimeSpan Book(long now)
    {
        long due = Math.Max(now + Delay, _paidAt - (Burst - 1) * Refill);
        _paidAt = Math.Max(_paidAt, due) + Refill;
        return new TimeSpan(due - now);
    }
}
