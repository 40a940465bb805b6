using Gallery.Scenes;
using Toolkit.CommandLine;
using Toolkit.Hosting;

namespace Gallery;

/// <summary>Runs a number of frames, each one step of a clock that nothing else moves.</summary>
internal static class FixedRun
{
    public static async Task RunAsync(PanelArguments arguments, Scene scene, int frames)
    {
        string bus = arguments.Bus ?? "terminal";
        if (bus.StartsWith("sim", StringComparison.OrdinalIgnoreCase))
            throw new ArgumentException("The simulator has a clock of its own. With --frames, use --bus file:out.png, terminal or a real panel.");
        var clock = new SteppedClock();
        await using DisplayApp app = DisplayApp.Create(
            PanelChoice.ModuleOn(arguments.Module, bus, Scene.Modules[0]),
            bus,
            arguments.Options with
            {
                Clock = clock,
                Synchronous = true,
                RequirePanel = true,
            }
        );
        scene.Show(app.Screen, live: false);

        // Close the panel before a signal ends the process.
        using var interrupted = new Interruption();
        for (int frame = 0; frame < frames && !interrupted.Token.IsCancellationRequested; frame++)
        {
            clock.Ticks = frame * TimeSpan.TicksPerSecond / (arguments.Fps > 0 ? arguments.Fps.Value : 30);
            app.Screen.Step();
        }
        interrupted.Wait(arguments.Hold ?? TimeSpan.Zero);
    }

    /// <summary>Its timers never fire: the frames drive everything.</summary>
    private sealed class SteppedClock : TimeProvider
    {
        public long Ticks { get; set; }

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override TimeZoneInfo LocalTimeZone => TimeZoneInfo.Utc;

        public override long GetTimestamp() => Ticks;

        public override DateTimeOffset GetUtcNow() => new DateTimeOffset(2026, 1, 1, 10, 9, 30, TimeSpan.Zero).AddTicks(Ticks);

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period) =>
            base.CreateTimer(static _ => { }, null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }
}
