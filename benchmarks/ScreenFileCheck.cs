using System.Diagnostics;
using Microsoft.Extensions.Logging.Abstractions;
using Toolkit.Benchmarks.Workloads;
using Toolkit.Markup;

namespace Toolkit.Benchmarks;

/// <summary>The targets for screen files. Run it from the top of the repository.</summary>
internal static class ScreenFileCheck
{
    private const string Nas = "examples/nas/screen.xml";
    private const string Module = "sh1106-128x64";

    /// <summary>Two turns of the example's pages.</summary>
    private static readonly TimeSpan RunTime = TimeSpan.FromSeconds(60);

    /// <summary>A frame's cost, the time that a save takes to show, and what many reloads leave behind.</summary>
    public static async Task<int> RunAsync()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        string path = Path.Combine(folder.FullName, "screen.xml");
        bool met = Frames(path) & await SavesAsync(path) & await ReloadsAsync(path);
        folder.Delete(recursive: true);
        return met ? 0 : 1;
    }

    /// <summary>A published oled with the NAS example and this machine's own readings, on the terminal's emulator.</summary>
    public static async Task<int> FootprintAsync(string oled)
    {
        List<double> milliseconds = [];
        for (int run = 0; run < 5; run++)
        {
            long start = Stopwatch.GetTimestamp();
            using Process child = Start(oled);
            child.StandardOutput.ReadLine();
            milliseconds.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            child.Kill();
        }
        double median = milliseconds.Order().ElementAt(2);

        using Process running = Start(oled);
        _ = running.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        await Task.Delay(RunTime / 2);
        TimeSpan before = running.TotalProcessorTime;
        await Task.Delay(RunTime);
        running.Refresh();
        double percent = 100 * (running.TotalProcessorTime - before) / RunTime;
        double megabytes = running.PeakWorkingSet64 / 1e6;
        running.Kill();
        Console.WriteLine(
            $"First picture after {median:0} ms (under 150); {megabytes:0.0} MB resident (under 40); {percent:0.00}% of a core (under 0.3)"
        );
        return median < 150 && megabytes < 40 && percent < 0.3 ? 0 : 1;
    }

    private static Process Start(string oled) =>
        Process.Start(
            new ProcessStartInfo(oled, ["run", Nas, "--module", Module, "--bus", "terminal"])
            {
                RedirectStandardOutput = true,
            }
        )!;

    private static bool Frames(string path)
    {
        File.WriteAllText(path, ScreenFileWork.Page);
        bool met = true;
        foreach (string module in (string[])[Module, "ssd1327-128x128"])
        {
            using var markup = new ScreenFileWork(module, path);
            using var code = new ScreenFileWork(module, null);
            (double ours, double theirs) = Timing.Compare(markup.Frame, code.Frame);
            Console.WriteLine(
                $"{module}: a frame takes {ours:0.0} us from a file and {theirs:0.0} us in C#: {ours / theirs:0.00} times (at most 1.5)"
            );
            met &= ours <= 1.5 * theirs;
        }
        return met;
    }

    private static async Task<bool> SavesAsync(string path)
    {
        File.Copy(Nas, path, overwrite: true);
        using ScreenFile file = ScreenFile.Load(path, new() { Logger = NullLogger.Instance });
        await using DisplayApp app = Show(file, out SemaphoreSlim drawn);
        double slowest = 0;
        for (int save = 0; save < 20; save++)
        {
            // Spread over the watcher's period.
            await Task.Delay(100 + 11 * save);
            File.WriteAllText($"{path}.new", $"{File.ReadAllText(Nas)}<!-- {save} -->");
            long start = Stopwatch.GetTimestamp();
            File.Move($"{path}.new", path, overwrite: true);
            await drawn.WaitAsync();
            slowest = Math.Max(slowest, Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }
        Console.WriteLine($"The slowest of 20 saves was drawn after {slowest:0} ms (under 500)");
        return slowest < 500;
    }

    /// <summary>Each reload also replaces a source.</summary>
    private static async Task<bool> ReloadsAsync(string path)
    {
        string nas = File.ReadAllText(Nas);
        File.WriteAllText(path, nas);
        using ScreenFile file = ScreenFile.Load(path, new() { Logger = NullLogger.Instance, HotReload = false });
        await using DisplayApp app = Show(file, out SemaphoreSlim drawn);
        (double Megabytes, int Threads, int Handles) before = await ReloadAsync(100);
        (double Megabytes, int Threads, int Handles) after = await ReloadAsync(1000);
        Console.WriteLine(
            $"1,000 reloads: heap {before.Megabytes:0.00} to {after.Megabytes:0.00} MB, "
                + $"{before.Threads} to {after.Threads} threads, {before.Handles} to {after.Handles} handles"
        );

        // The thread pool comes and goes by a few.
        return after.Megabytes < before.Megabytes + 0.1
            && after.Threads <= before.Threads + 3
            && after.Handles <= before.Handles + 3;

        async Task<(double, int, int)> ReloadAsync(int count)
        {
            for (int i = 0; i < count; i++)
            {
                File.WriteAllText(
                    path,
                    nas.Replace("<Carousel", $"<File name='file' path='/proc/uptime' every='{i + 1}s' /><Carousel")
                );
                if (!file.Reload())
                    throw new InvalidDataException($"{file.Errors[0]}");
                await drawn.WaitAsync();
            }
            await Task.Delay(TimeSpan.FromSeconds(1));
            using var process = Process.GetCurrentProcess();
            return (GC.GetTotalMemory(forceFullCollection: true) / 1e6, process.Threads.Count, process.HandleCount);
        }
    }

    /// <summary>The semaphore is released in the frame after each reload's, by when that one has been drawn.</summary>
    private static DisplayApp Show(ScreenFile file, out SemaphoreSlim drawn)
    {
        DisplayApp app = DisplayApp.Create(
            OledModule.FromName(Module),
            DisplayBus.I2c(new DiscardingDevice()),
            new() { FrameRate = 1000 }
        );
        SemaphoreSlim signal = drawn = new SemaphoreSlim(0);
        app.Root.Add(file.CreateView()).Reloaded += () => app.Screen.Post(() => signal.Release());
        _ = app.RunAsync();
        return app;
    }
}
