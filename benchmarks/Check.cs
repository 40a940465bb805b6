using System.Diagnostics;
using System.Runtime.Intrinsics;
using Toolkit.Benchmarks.Workloads;

namespace Toolkit.Benchmarks;

/// <summary>Measures each target as a ratio between two workloads that run in turns, so that a busy machine slows both alike.</summary>
internal static class Check
{
    private const int Rounds = 41;
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(4),
        WarmUp = TimeSpan.FromMilliseconds(700);

    private static bool s_failed;

    public static int Run()
    {
        Console.WriteLine(
            $"Vectors: {(Vector512.IsHardwareAccelerated ? "512 bits" : Vector256.IsHardwareAccelerated ? "256 bits" : Vector128.IsHardwareAccelerated ? "128 bits" : "none")}"
        );
        using var baseline = new Baseline();
        using StatusScene status = new("sh1106-128x64"),
            repainted = new("sh1106-128x64", repaintAll: true),
            gray = new("ssd1327-128x128");
        AtLeast("Status scene", 10, "faster than the baseline", status.Frame, baseline.Frame);
        AtLeast("Status scene, all repainted", 4, "faster than the baseline", repainted.Frame, baseline.Frame);
        AtLeast("Status scene on the SSD1327", 6, "faster than the baseline", gray.Frame, baseline.Frame);

        foreach ((string name, PackWork pack) in new[] { ("pages", new PackWork(gray: false)), ("nibbles", new PackWork(gray: true)) })
        {
            AtLeast($"Dither and pack, {name}", 10, "faster than scalar", pack.Vector, pack.Scalar);
            AtMost($"Dither and pack, {name}", 4, "a plain copy", pack.Vector, pack.Copy);
        }
        foreach (string module in PlanWork.Modules)
        {
            foreach (string picture in PlanWork.Pictures)
                AtMost($"Plan {picture}, {module[..module.IndexOf('-')]}", 10, "the baseline", new PlanWork(module, picture).Frame, baseline.Frame);
        }

        using ManyLabels hundred = new(100),
            thousand = new(1000);
        AtMost("One label among 1,000", 1.5, "one among 100", thousand.Frame, hundred.Frame);
        using LongList shortList = new(100),
            longList = new(100_000);
        AtMost("A list of 100,000", 1.5, "a list of 100", longList.Frame, shortList.Frame);

        NoAllocation("Status scene", status.Frame);
        foreach (string module in (string[])["sh1106-128x64", "ssd1327-128x128"])
        {
            using var busy = new BusyScene(module);
            NoAllocation($"Animated scene, {module[..module.IndexOf('-')]}", busy.Frame);
        }
        return s_failed ? 1 : 0;
    }

    private static void AtLeast(string name, double target, string than, Action ours, Action theirs)
    {
        (double our, double their, double ratio) = Compare(ours, theirs);
        Report(1 / ratio >= target, name, $"{1 / ratio:0.0} times {than} (at least {target}): {our:0.000} us against {their:0.000} us");
    }

    private static void AtMost(string name, double target, string of, Action ours, Action theirs)
    {
        (double our, double their, double ratio) = Compare(ours, theirs);
        Report(ratio <= target, name, $"{ratio:0.00} times {of} (at most {target}): {our:0.000} us against {their:0.000} us");
    }

    private static void NoAllocation(string name, Action frame)
    {
        const int Frames = 20_000;
        Warm(frame);
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < Frames; i++)
            frame();
        long bytes = GC.GetAllocatedBytesForCurrentThread() - before;
        Report(bytes == 0, name, $"{bytes} bytes allocated in {Frames} frames (0)");
    }

    /// <summary>The median times in microseconds, and the median of the ratio within each round.</summary>
    private static (double Ours, double Theirs, double Ratio) Compare(Action ours, Action theirs)
    {
        (int ourCalls, int theirCalls) = (Warm(ours), Warm(theirs));
        (double Ours, double Theirs)[] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => (Time(ours, ourCalls), Time(theirs, theirCalls)))];
        return (Median(round => round.Ours), Median(round => round.Theirs), Median(round => round.Ours / round.Theirs));

        double Median(Func<(double Ours, double Theirs), double> figure) => rounds.Select(figure).Order().ElementAt(Rounds / 2);
    }

    /// <summary>Runs until the JIT has had time for its last tier, and gives the calls that fill a turn.</summary>
    private static int Warm(Action work)
    {
        for (var warming = Stopwatch.StartNew(); warming.Elapsed < WarmUp;)
            Time(work, 50);
        return Math.Max(10, (int)(Turn.TotalMicroseconds / Time(work, 200)));
    }

    private static double Time(Action work, int calls)
    {
        long start = Stopwatch.GetTimestamp();
        for (int i = 0; i < calls; i++)
            work();
        return Stopwatch.GetElapsedTime(start).TotalMicroseconds / calls;
    }

    private static void Report(bool holds, string name, string figures)
    {
        s_failed |= !holds;
        Console.WriteLine($"{(holds ? "ok  " : "FAIL")}  {name,-30} {figures}");
    }
}
