using Microsoft.Extensions.Logging.Abstractions;
using Toolkit.Core;
using Toolkit.Devices;
using Toolkit.Hosting;
using Toolkit.Widgets;

namespace Toolkit.Probe;

/// <summary>What one soak runs on: a panel, a fake clock, the seeded dice and a folder of its own.</summary>
internal sealed class Rig : IDisposable
{
    /// <summary>17 years, at which a float counts seconds by the minute. An hour later, any 32-bit count of milliseconds wraps.</summary>
    private static readonly TimeSpan Age = TimeSpan.FromMilliseconds(1L << 39) - TimeSpan.FromHours(1);

    /// <summary>Real time, for work on other threads. Only a failure waits this long.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    public Rig(OledModule module, int seed)
    {
        Random = new Random(seed);
        Tester = new ScreenTester(module, new() { Care = CarePolicy.FromName("night"), Logger = NullLogger.Instance });
    }

    public Random Random { get; }

    public ScreenTester Tester { get; }

    public Screen Screen => Tester.Screen;

    public VirtualClock Clock => (VirtualClock)Tester.Clock;

    public DirectoryInfo Folder { get; } = Directory.CreateTempSubdirectory("soak-");

    /// <summary>How often each thing has happened, which shows what a run covered.</summary>
    public SortedDictionary<string, int> Tally { get; } = new(StringComparer.Ordinal);

    /// <summary>The fake time since <see cref="LeapYears"/>.</summary>
    public TimeSpan Elapsed => new TimeSpan(Clock.GetTimestamp()) - Age;

    /// <summary>Waits in real time, while the fake clock stands still.</summary>
    public static bool Eventually(Func<bool> condition) => SpinWait.SpinUntil(condition, Patience);

    /// <summary>Makes everything that has been built so far years old.</summary>
    public void LeapYears()
    {
        // A panel that is lit would be refreshed all the way.
        Screen.Care.Sleep();
        Tester.Advance(TimeSpan.Zero);
        Clock.Advance(-Elapsed);
        Screen.Care.Wake();
    }

    public void Count(string what) => Tally[what] = Tally.GetValueOrDefault(what) + 1;

    public bool OneIn(int chances) => Random.Next(chances) == 0;

    public TimeSpan Seconds(double least, double most) => TimeSpan.FromSeconds(double.Lerp(least, most, Random.NextDouble()));

    public string PathOf(string name) => Path.Combine(Folder.FullName, name);

    /// <summary>Replaces a file all at once, so that no reader sees half of it.</summary>
    public void Write(string name, ReadOnlySpan<byte> contents)
    {
        File.WriteAllBytes(PathOf("next"), contents);
        File.Move(PathOf("next"), PathOf(name), overwrite: true);
    }

    public void Dispose()
    {
        Tester.Dispose();
        Folder.Delete(recursive: true);
    }
}
