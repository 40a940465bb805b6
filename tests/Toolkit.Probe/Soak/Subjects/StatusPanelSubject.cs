using Gallery.Scenes;
using Microsoft.Extensions.Logging.Abstractions;
using StatusPanel;

namespace Toolkit.Probe;

/// <summary>StatusPanel's screens, on a machine that now and then runs hot enough for an alert.</summary>
internal sealed class StatusPanelSubject : Subject
{
    public StatusPanelSubject(Rig rig)
        : base(rig)
    {
        // The screens ask whether there is an input device, and the tester adds its own only when it is first used.
        rig.Tester.Press();
        var machine = new SampleMachine(() => rig.Screen.Time.Time);
        StatusScreens.Build(rig.Screen, machine, new PanelSettings(TemperatureAlert: 63.5), NullLogger.Instance);
    }

    public override TimeSpan LongestRest => TimeSpan.FromMinutes(90);
}
