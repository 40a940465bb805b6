using System.Diagnostics;
using Toolkit.Devices;

namespace Toolkit.Probe;

/// <summary>The soak's command line. It soaks one subject, or all of them in turn.</summary>
internal static class SoakCommand
{
    private const string All = "all";

    private static readonly (string Name, Func<Rig, Subject> Create)[] Subjects =
    [
        ("status", rig => new StatusPanelSubject(rig)),
        ("file", rig => new ScreenFileSubject(rig)),
        ("scene", rig => new SceneSubject(rig)),
        ("settings", rig => new SettingsSubject(rig)),
    ];

    public static int Run(string days, string module, string? subject, string? seed)
    {
        var chosen = Subjects.Where(entry => subject is null or All || subject == entry.Name).ToList();
        if (chosen.Count == 0 || !double.TryParse(days, out double length) || !(length > 0) || !int.TryParse(seed ?? "1", out int number))
        {
            string names = string.Join('|', Subjects.Select(entry => entry.Name));
            Console.Error.WriteLine($"Use: soak DAYS MODULE [{All}|{names} [SEED]]");
            return 2;
        }
        if (!OperatingSystem.IsLinux())
        {
            Console.Error.WriteLine("The soak reads /proc. Run it on Linux.");
            return 2;
        }

        foreach ((string name, Func<Rig, Subject> create) in chosen)
        {
            Console.WriteLine($"{name} on {module}, with seed {number}");
            TimeSpan cpu = Environment.CpuUsage.TotalTime;
            long start = Stopwatch.GetTimestamp();
            using var rig = new Rig(OledModule.FromName(module), number);
            try
            {
                Soak.Run(rig, create, TimeSpan.FromDays(length), Console.WriteLine);
            }
            catch (SoakFailure failure)
            {
                Console.Error.WriteLine($"{name} failed on day {rig.Elapsed.TotalDays:0.000}, with seed {number}. {failure.Message}");
                return 1;
            }
            foreach ((string what, int count) in rig.Tally)
                Console.WriteLine($"{count,9}  {what}");
            cpu = Environment.CpuUsage.TotalTime - cpu;
            Console.WriteLine($"{name} passed in {Stopwatch.GetElapsedTime(start).TotalSeconds:0} s, with {cpu.TotalSeconds:0} s of CPU");
        }
        return 0;
    }
}
