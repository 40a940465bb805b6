namespace Toolkit.Probe;

/// <summary>Tells a leak from a cache that fills and from a passing peak.</summary>
public static class Flatness
{
    /// <summary>In a shorter run, the JIT, the caches and the thread pool are still growing.</summary>
    private static readonly TimeSpan WarmRun = TimeSpan.FromDays(10);

    private static readonly Gauge[] Gauges =
    [
        new("bytes of heap", footprint => footprint.Heap, Slack: 128 << 10, WarmsUp: true),
        new("resident bytes", footprint => footprint.Resident, Slack: 6 << 20, WarmsUp: true),
        new("threads", footprint => footprint.Threads, Slack: 8, WarmsUp: true),
        new("file descriptors", footprint => footprint.Descriptors, Slack: 6),
        new("child processes", footprint => footprint.Children, Slack: 0),
        new("timers", footprint => footprint.Timers, Slack: 2),
    ];

    /// <summary>Throws when each of the last two footprints is above the first third of them, by more than a gauge's slack.</summary>
    public static void Check(IReadOnlyList<Footprint> footprints, TimeSpan length)
    {
        SoakFailure.Unless(footprints.Count >= 3, "The run was too short to show a trend. Give it more days.");
        List<string> leaks = [];
        foreach (Gauge gauge in Gauges.Where(gauge => !gauge.WarmsUp || length >= WarmRun))
        {
            long early = footprints.Take(footprints.Count / 3).Max(gauge.Read);
            long late = footprints.TakeLast(2).Min(gauge.Read);
            if (late > early + gauge.Slack)
                leaks.Add($"The {gauge.Name} grew from {early} to {late}.");
        }
        SoakFailure.Unless(leaks.Count == 0, string.Join(' ', leaks));
    }

    private sealed record Gauge(string Name, Func<Footprint, long> Read, long Slack, bool WarmsUp = false);
}
