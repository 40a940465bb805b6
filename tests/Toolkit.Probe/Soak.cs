using Gallery.Scenes;
using Microsoft.Extensions.Logging.Abstractions;
using StatusPanel;
using Toolkit.Core;
using Toolkit.Devices;
using Toolkit.Hosting;

namespace Toolkit.Probe;

/// <summary>StatusPanel's screens on a fake clock, with random input, bus faults, silent power losses and jumps of the wall clock.</summary>
public static class Soak
{
    private const int Reports = 10;

    /// <summary>Throws when the glass is wrong after a recovery. Returns the number of recoveries checked.</summary>
    /// <param name="module">The panel.</param>
    /// <param name="length">The fake time to run for.</param>
    /// <param name="seed">Picks the events.</param>
    /// <param name="report">If given, gets figures now and then, and memory must stay flat. That needs a process of its own.</param>
    public static int Run(OledModule module, TimeSpan length, int seed, Action<string>? report = null)
    {
        var random = new Random(seed);
        using var tester = new ScreenTester(module, new() { Care = CarePolicy.FromName("night"), Logger = NullLogger.Instance });
        tester.Screen.AddInput(new SilentKnob());
        StatusScreens.Build(
            tester.Screen,
            new SampleMachine(() => tester.Screen.Time.Time),
            new PanelSettings(TemperatureAlert: 63.5),
            NullLogger.Instance
        );

        int recoveries = 0;
        List<long> heaps = [];
        while (tester.Screen.Time.UnscaledTime < length.TotalSeconds)
        {
            if (Disturb(tester, random) is { } fault)
            {
                recoveries++;
                if (!tester.Capture().Pixels.SequenceEqual(FreshRender.Of(tester).Pixels))
                {
                    throw new InvalidOperationException(
                        $"The glass is wrong after {fault} at {tester.Screen.Time.UnscaledTime} s, with seed {seed}."
                    );
                }
            }
            if (report is null || tester.Screen.Time.UnscaledTime < length.TotalSeconds * (heaps.Count + 1) / Reports)
                continue;
            heaps.Add(GC.GetTotalMemory(forceFullCollection: true));
            report(
                $"day {tester.Screen.Time.UnscaledTime / 86_400,5:0.0}: {tester.Screen.FramesDrawn,9} frames, {recoveries,6} recoveries, heap {heaps[^1] / 1024,5} KB, resident {Environment.WorkingSet / 1e6:0.0} MB"
            );
        }

        // The first reports are still filling caches and loading fonts.
        if (heaps.Count > 2 && heaps[^1] > heaps[2] + 256 * 1024)
            throw new InvalidOperationException($"The heap grew from {heaps[2]} to {heaps[^1]} bytes.");
        return recoveries;
    }

    /// <summary>Does something at random. Names it if it was a fault, from which the panel has since had time to recover.</summary>
    private static string? Disturb(ScreenTester tester, Random random)
    {
        int choice = random.Next(100);
        if (choice < 60)
        {
            tester.Press((InputKey)random.Next(9));
            tester.Advance(TimeSpan.FromSeconds(4 * random.NextDouble()));
            return null;
        }
        if (choice < 75)
        {
            if (choice < 64)
                tester.SetWallClock(tester.Clock.GetUtcNow().AddHours(random.Next(-1000, 1000)));
            tester.Advance(TimeSpan.FromSeconds(random.Next(choice == 74 ? 3000 : 200)));
            return null;
        }

        // A panel that is asleep sends nothing, so it would not notice the cable.
        using IDisposable? awake = choice < 90 ? tester.Screen.Care.KeepAwake() : null;
        if (choice < 90)
        {
            tester.Emulator.IsConnected = false;
            tester.Advance(TimeSpan.FromSeconds(26 + random.Next(60)));
            tester.Emulator.IsConnected = true;
            tester.Advance(TimeSpan.FromSeconds(2.1));
            return "a pulled cable";
        }
        tester.Emulator.PowerCycle();
        tester.Advance(TimeSpan.FromSeconds(61));
        tester.Screen.Care.Wake();
        return "a silent power loss";
    }

    private sealed class SilentKnob : IInputSource
    {
        public event Action<InputKey>? Input
        {
            add { }
            remove { }
        }
    }
}
