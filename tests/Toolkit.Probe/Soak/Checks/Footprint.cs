namespace Toolkit.Probe;

/// <summary>Everything of which the process could hold more and more.</summary>
public sealed record Footprint(long Heap, long Resident, long Descriptors, long Threads, long Children, long Timers)
{
    /// <summary>Real time, in which a command that has just been killed is gone.</summary>
    private static readonly TimeSpan Reaping = TimeSpan.FromSeconds(2);

    public override string ToString() =>
        $"heap {Heap / 1024,5} KB, resident {Resident / 1e6:0.0} MB, "
        + $"{Descriptors} descriptors, {Threads} threads, {Children} children, {Timers} timers";

    internal static Footprint Measure(Rig rig)
    {
        int children = 0;
        SpinWait.SpinUntil(() => (children = CountChildren(rig.Folder.Name)) == 0, Reaping);

        // Before a collection, whose finalizers would close what the product forgot.
        int descriptors = Directory.GetFileSystemEntries("/proc/self/fd").Select(Target).Count(file => !IsCode(file));
        long timers = rig.Clock.TimerCount + Timer.ActiveCount;
        long heap = GC.GetTotalMemory(forceFullCollection: true);

        // Pages that the collector only keeps in reserve would hide a leak of native memory.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        return new Footprint(heap, Environment.WorkingSet, descriptors, Directory.GetDirectories("/proc/self/task").Length, children, timers);
    }

    /// <summary>The runtime opens each assembly when it is first needed, and its symbols at the first stack trace.</summary>
    private static bool IsCode(string? file) => Path.GetExtension(file) is ".dll" or ".pdb";

    /// <summary>A zombie is known by its parent, and an orphan by the folder in which it runs.</summary>
    private static int CountChildren(string folder) =>
        Directory.GetDirectories("/proc")
            .Where(process => char.IsAsciiDigit(process[^1]))
            .Count(process => IsChild(process) || Path.GetFileName(Target($"{process}/cwd")) == folder);

    private static bool IsChild(string process) =>
        UnlessGone(() => File.ReadAllText($"{process}/status"))?.Contains($"\nPPid:\t{Environment.ProcessId}\n", StringComparison.Ordinal) == true;

    private static string? Target(string link) => UnlessGone(() => new FileInfo(link).LinkTarget);

    private static string? UnlessGone(Func<string?> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
