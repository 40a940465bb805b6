using Toolkit.Probe;

namespace Toolkit.Tests.Programs;

public class SoakTests
{
    private static readonly TimeSpan Month = TimeSpan.FromDays(30);
    private static readonly Footprint Steady = new(Heap: 2 << 20, Resident: 30 << 20, Descriptors: 20, Threads: 10, Children: 0, Timers: 8);

    [Theory]
    [InlineData("OEL9M0085-Y-E")]
    [InlineData("OED042-7240W006-H16")]
    [InlineData("VGM256032A0W04")]
    public void StatusPanel_recovers_every_time(string module) =>
        Assert.True(Soak.Run(OledModule.FromName(module), TimeSpan.FromHours(1), seed: module.Length) > 4);

    [Theory]
    [InlineData("file", "0.6", "command: Slow", "http: Refused", "mqtt: Cut", "good edits that replace a source", "bad edits with")]
    [InlineData("scene", "0.05", "bounces", "tweens finished", "recoveries from a pulled cable")]
    [InlineData("settings", "0.2", "after a restart", "with an unwritable file", "writable again")]
    public async Task A_short_soak_passes(string subject, string days, params string[] covered)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This reads /proc.");
        (int status, string output, string error) = await ChildProgram.RunAsync("Toolkit.Probe", ["soak", days, OneBit, subject]);
        Assert.True(status == 0, output + error);
        Assert.All(covered, what => Assert.Contains(what, output));
    }

    [Theory]
    [InlineData("heap")]
    [InlineData("resident")]
    [InlineData("descriptors")]
    [InlineData("threads")]
    [InlineData("child")]
    [InlineData("timers")]
    public void A_slow_leak_fails_the_soak_and_a_passing_peak_does_not(string gauge)
    {
        Footprint[] leak = [.. Enumerable.Range(0, 10).Select(Grown)];
        Assert.Contains(gauge, Assert.ThrowsAny<Exception>(() => Flatness.Check(leak, Month)).Message);
        Flatness.Check([.. Enumerable.Repeat(Steady, 9), Grown(100)], Month);

        Footprint Grown(int steps) =>
            gauge switch
            {
                "heap" => Steady with { Heap = Steady.Heap + steps * 30_000 },
                "resident" => Steady with { Resident = Steady.Resident + steps * 2_000_000 },
                "descriptors" => Steady with { Descriptors = Steady.Descriptors + steps * 2 },
                "threads" => Steady with { Threads = Steady.Threads + steps * 2 },
                "child" => Steady with { Children = steps },
                _ => Steady with { Timers = Steady.Timers + steps },
            };
    }
}
