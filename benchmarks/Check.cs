using System.Runtime.Intrinsics;
using Toolkit.Benchmarks.Workloads;

namespace Toolkit.Benchmarks;

/// <summary>Measures each target as a ratio between two workloads.</summary>
internal static class Check
{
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
        foreach (string module in MovingScene.Modules)
        {
            foreach (string name in MovingScene.Names)
            {
                using var moving = new MovingScene(module, name);
                NoAllocation($"Moving {name}, {module[..module.IndexOf('-')]}", moving.Frame);
            }
        }
        return s_failed ? 1 : 0;
    }

    private static void AtLeast(string name, double target, string than, Action ours, Action theirs)
    {
        (double our, double their) = Timing.Compare(ours, theirs);
        Report(their / our >= target, name, $"{their / our:0.0} times {than} (at least {target}): {our:0.000} us against {their:0.000} us");
    }

    private static void AtMost(string name, double target, string of, Action ours, Action theirs)
    {
        (double our, double their) = Timing.Compare(ours, theirs);
        Report(our / their <= target, name, $"{our / their:0.00} times {of} (at most {target}): {our:0.000} us against {their:0.000} us");
    }

    private static void NoAllocation(string name, Action frame)
    {
        const int Frames = 20_000;
        Timing.Warm(frame);
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < Frames; i++)
            frame();
        long bytes = GC.GetAllocatedBytesForCurrentThread() - before;
        Report(bytes == 0, name, $"{bytes} bytes allocated in {Frames} frames (0)");
    }

    private static void Report(bool holds, string name, string figures)
    {
        s_failed |= !holds;
        Console.WriteLine($"{(holds ? "ok  " : "FAIL")}  {name,-30} {figures}");
    }
}
