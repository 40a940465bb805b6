using System.Diagnostics;
using Toolkit.Benchmarks.Workloads;

namespace Toolkit.Benchmarks;

/// <summary>Measurements that need a fresh process: an idle screen, and a font's first load.</summary>
internal static class Footprint
{
    /// <summary>Long enough to hold two pixel shifts and a refresh.</summary>
    private static readonly TimeSpan IdleTime = TimeSpan.FromSeconds(60);

    public static async Task<int> IdleAsync()
    {
        await using DisplayApp app = DisplayApp.Create(OledModule.FromName("sh1106-128x64"), DisplayBus.I2c(new DiscardingDevice()));
        app.Root.Add(new Column { new Label("nas-01"), new Label("CPU 42%"), new ProgressBar { Value = 0.42 } });
        _ = app.RunAsync();
        await Task.Delay(TimeSpan.FromSeconds(5));
        (TimeSpan before, long frames) = (Environment.CpuUsage.TotalTime, app.Screen.FramesDrawn);
        await Task.Delay(IdleTime);
        double percent = 100 * (Environment.CpuUsage.TotalTime - before) / IdleTime;
        Console.WriteLine($"A still screen with default care: {percent:0.000}% of a core over {IdleTime.TotalSeconds} s (under 0.1), {app.Screen.FramesDrawn - frames} frames drawn");
        return percent < 0.1 ? 0 : 1;
    }

    public static int LoadFont(string path)
    {
        (long start, long before) = (Stopwatch.GetTimestamp(), GC.GetTotalAllocatedBytes(precise: true));
        Font font = Font.Load(path);
        double milliseconds = Stopwatch.GetElapsedTime(start).TotalMilliseconds, megabytes = (GC.GetTotalAllocatedBytes(precise: true) - before) / 1e6;
        Console.WriteLine($"{font.Name}: {milliseconds:0} ms with the JIT's first pass (under 300), {megabytes:0.0} MB allocated (under 20)");
        return milliseconds < 300 && megabytes < 20 ? 0 : 1;
    }
}
