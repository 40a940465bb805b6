using Microsoft.Extensions.Logging;
using Toolkit.Hosting;
using Toolkit.Widgets;

namespace StatusPanel;

/// <summary>Wakes the panel when a reading passes its threshold, and again every so often while it stays there.</summary>
internal sealed partial class Alerts(Screen screen, IMachine machine, PanelSettings settings, ILogger logger)
{
    private const double ReminderSeconds = 900;

    /// <summary>A reading must fall this far below its threshold to end the alert, so that one which hovers does not nag.</summary>
    private const double Hysteresis = 2;

    private readonly Dictionary<string, double> _raisedAt = [];

    public void Start()
    {
        // It has a widget of its own, outside the page stack, so that it never pauses.
        Spacer watcher = screen.Root.Add(new Spacer { Visible = false });
        watcher.Poll(TimeSpan.FromSeconds(10), machine.Temperature, degrees => Check("CPU", degrees, settings.TemperatureAlert, "°C"));
        watcher.Poll(TimeSpan.FromSeconds(10), machine.Memory, usage => Check("Memory", 100 * usage?.Share, settings.MemoryAlertPercent, "%"));
        watcher.Poll(TimeSpan.FromSeconds(60), machine.Volumes, volumes =>
        {
            foreach (DiskVolume volume in volumes)
                Check($"Disk {volume.Path}", 100 * volume.Usage.Share, settings.DiskAlertPercent, "%");
        });
    }

    private void Check(string name, double? value, double threshold, string unit)
    {
        if (value is null || value < threshold - Hysteresis)
            _raisedAt.Remove(name);
        if (!(value >= threshold) || (_raisedAt.TryGetValue(name, out double raised) && screen.Time.UnscaledTime - raised < ReminderSeconds))
            return;

        string message = $"{name} at {value:0}{unit}";
        if (!_raisedAt.ContainsKey(name))
            LogAlert(logger, message);
        _raisedAt[name] = screen.Time.UnscaledTime;
        screen.Care.Wake();
        new Toast(message).Show(screen, TimeSpan.FromSeconds(20));
    }

    [LoggerMessage(LogLevel.Warning, "Alert: {Message}")]
    private static partial void LogAlert(ILogger logger, string message);
}
