using System.Globalization;
using Microsoft.Extensions.Configuration;

namespace StatusPanel;

/// <summary>The Panel section of the configuration. In the link, {address} and {host} stand for this machine's.</summary>
internal sealed record PanelSettings(
    double PageSeconds = 10,
    string Link = "http://{address}/",
    double TemperatureAlert = 75,
    double DiskAlertPercent = 95,
    double MemoryAlertPercent = 95,
    string MenuFile = "statuspanel.menu.json"
)
{
    public static readonly string[] Keys =
    [
        nameof(PageSeconds),
        nameof(Link),
        nameof(TemperatureAlert),
        nameof(DiskAlertPercent),
        nameof(MemoryAlertPercent),
        nameof(MenuFile),
    ];

    public static PanelSettings Read(IConfigurationSection section)
    {
        var defaults = new PanelSettings();
        return new(
            Number(nameof(PageSeconds), defaults.PageSeconds, 3600),
            section[nameof(Link)] ?? defaults.Link,
            Number(nameof(TemperatureAlert), defaults.TemperatureAlert, 200),
            Number(nameof(DiskAlertPercent), defaults.DiskAlertPercent, 100),
            Number(nameof(MemoryAlertPercent), defaults.MemoryAlertPercent, 100),
            section[nameof(MenuFile)] ?? defaults.MenuFile
        );

        double Number(string key, double fallback, double max) =>
            section[key] is not { Length: > 0 } text ? fallback
            : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && value >= 1 && value <= max ? value
            : throw new ArgumentException($"{section.Path}:{key}: '{text}' is not valid. Use a number from 1 to {max}.");
    }
}
