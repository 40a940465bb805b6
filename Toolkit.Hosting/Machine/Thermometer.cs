using System.Globalization;

namespace Toolkit.Hosting;

/// <summary>Finds the processor's temperature among a machine's sensors.</summary>
internal static class Thermometer
{
    /// <summary>Parts of sensors' names, best first: the whole chip, then its cores.</summary>
    private static readonly string[] ProcessorNames = ["soc", "package", "x86_pkg", "cpu", "coretemp", "k10temp", "zenpower", "core"];

    /// <summary>The processor's sensor, or else the first thermal zone. Other hwmon sensors are disks and the like.</summary>
    public static double? Read(SystemFiles files)
    {
        Sensor[] zones = [.. Sensors(files, "sys/class/thermal", "type", "temp")];
        Sensor[] all = [.. zones, .. Sensors(files, "sys/class/hwmon", "name", "temp1_input")];
        return ProcessorNames
            .SelectMany(part => all.Where(sensor => sensor.Name.Contains(part, StringComparison.OrdinalIgnoreCase)))
            .Concat(zones)
            .Select(sensor => Degrees(files.FirstWord(sensor.File)))
            .FirstOrDefault(degrees => degrees is not null);
    }

    private static IEnumerable<Sensor> Sensors(SystemFiles files, string folder, string nameFile, string valueFile) =>
        files.Folders(folder).Select(sensor => new Sensor(files.FirstWord(Path.Combine(sensor, nameFile)) ?? "", Path.Combine(sensor, valueFile)));

    /// <summary>Null for the values near absolute zero with which drivers say that they have no reading.</summary>
    private static double? Degrees(string? millidegrees) =>
        long.TryParse(millidegrees, CultureInfo.InvariantCulture, out long value) && value > -200_000 ? value / 1000.0 : null;

    private sealed record Sensor(string Name, string File);
}
