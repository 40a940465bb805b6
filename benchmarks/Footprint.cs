using System.Diagnostics;
using Toolkit.Benchmarks.Workloads;

namespace Toolkit.Benchmarks;

/// <summary>Measurements that need a fresh process: an idle screen, a start-up, and a font's first load.</summary>
internal static class Footprint
{
    /// <summary>Long enough to hold two pixel shifts and a refresh.</summary>
    private static readonly TimeSpan IdleTime = TimeSpan.FromSeconds(60);

    public static async Task<int> IdleAsync()
    {
        await using DisplayApp app = DisplayApp.Create(OledModule.FromName("sh1106-128x64"), DisplayBus.I2c(new DiscardingDevice()));
        app.Root.Add(
            new Column
            {
                new Label("nas-01"),
                new Label("CPU 42%"),
                new ProgressBar { Value = 0.42 },
            }
        );
        _ = app.RunAsync();

        // The first shifts and the first refresh are mostly the JIT's work, which happens once.
        await Task.Delay(TimeSpan.FromSeconds(110));
        (TimeSpan before, long frames) = (Environment.CpuUsage.TotalTime, app.Screen.FramesDrawn);
        await Task.Delay(IdleTime);
        double percent = 100 * (Environment.CpuUsage.TotalTime - before) / IdleTime;
        Console.WriteLine(
            $"A still screen with default care: {percent:0.000}% of a core over {IdleTime.TotalSeconds} s (under 0.1), {app.Screen.FramesDrawn - frames} frames drawn"
        );
        return percent < 0.1 ? 0 : 1;
    }

    /// <summary>
    /// Times a published StatusPanel to its first whole picture, on the emulator, which has no datasheet delays. The first byte comes before that.
    /// </summary>
    public static async Task<int> StartupAsync(string program)
    {
        List<double> milliseconds = [];
        double megabytes = 0;
        for (int run = 0; run < 5; run++)
        {
            long start = Stopwatch.GetTimestamp();
            using Process child = Process.Start(
                new ProcessStartInfo(program, "--bus terminal") { RedirectStandardOutput = true, Environment = { ["Display__WearFile"] = "" } }
            )!;
            while (child.StandardOutput.ReadLine() is { } line && line.StartsWith("info", StringComparison.Ordinal)) { }
            milliseconds.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);

            // The last run stays for a turn of every page.
            if (run == 4)
                await Task.Delay(TimeSpan.FromSeconds(65));
            child.Refresh();
            megabytes = child.PeakWorkingSet64 / 1e6;
            child.Kill();
        }
        double median = milliseconds.Order().ElementAt(2);
        Console.WriteLine($"First picture after {median:0} ms (under 100); at most {megabytes:0.0} MB resident (under 30)");
        return median < 100 && megabytes < 30 ? 0 : 1;
    }

    public static int LoadFont(string path)
    {
        (long start, long before) = (Stopwatch.GetTimestamp(), GC.GetTotalAllocatedBytes(precise: true));
        Font font = Font.Load(path);
        double milliseconds = Stopwatch.GetElapsedTime(start).TotalMilliseconds,
            megabytes = (GC.GetTotalAllocatedBytes(precise: true) - before) / 1e6;
        Console.WriteLine($"{font.Name}: {milliseconds:0} ms with the JIT's first pass (under 300), {megabytes:0.0} MB allocated (under 20)");
        return milliseconds < 300 && megabytes < 20 ? 0 : 1;
    }
}
