using Toolkit.Devices;

namespace Toolkit.Probe;

/// <summary>
/// Runs a subject for days of fake time, and throws a <see cref="SoakFailure"/> when a check fails. To keep that to minutes of CPU,
/// it is busy in bursts: input and faults come thick and fast, and then the subject is left alone while the panel dims and sleeps.
/// </summary>
public static class Soak
{
    private const int Reports = 10;
    private const int EventsInBurst = 40;

    /// <summary>Soaks StatusPanel's screens in a process that does other work too, so its footprint is not judged.</summary>
    /// <returns>The number of recoveries after which the glass was checked.</returns>
    public static int Run(OledModule module, TimeSpan length, int seed)
    {
        using var rig = new Rig(module, seed);
        return Run(rig, rig => new StatusPanelSubject(rig), length, report: null);
    }

    /// <summary>With a <paramref name="report"/> to give figures to, the footprint must stay flat. That needs a process of its own.</summary>
    internal static int Run(Rig rig, Func<Rig, Subject> create, TimeSpan length, Action<string>? report)
    {
        Subject subject = create(rig);
        using var owned = subject as IDisposable;
        rig.LeapYears();
        subject.Start();

        var trouble = new PanelTrouble(rig, subject);
        List<Footprint> footprints = [];
        for (int events = 1; rig.Elapsed < length; events++)
        {
            trouble.Strike();
            subject.Disturb();
            if (events % EventsInBurst == 0)
                subject.Rest(subject.LongestRest * rig.Random.NextDouble());
            if (report is null || rig.Elapsed < length * (footprints.Count + 1) / Reports)
                continue;
            subject.Calm();
            footprints.Add(Footprint.Measure(rig));
            report($"day {rig.Elapsed.TotalDays,5:0.0}: {rig.Screen.FramesDrawn,8} frames, {footprints[^1]}");
        }
        subject.Finish();
        if (report is not null)
            Flatness.Check(footprints, length);
        return trouble.Recoveries;
    }
}
