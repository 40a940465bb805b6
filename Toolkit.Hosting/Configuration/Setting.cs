using System.Globalization;
using System.Text.RegularExpressions;

namespace Toolkit.Hosting;

/// <summary>
/// Reads settings from text, the same in configuration and on command lines. Each throws <see cref="ArgumentException"/> that says what to write.
/// </summary>
internal static partial class Setting
{
    public static int Number(string text, int min, int max)
    {
        bool hex = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase);
        bool parsed = int.TryParse(
            hex ? text[2..] : text,
            hex ? NumberStyles.AllowHexSpecifier : NumberStyles.Integer,
            CultureInfo.InvariantCulture,
            out int value
        );
        return parsed && value >= min && value <= max ? value : throw Bad(text, $"a whole number from {min} to {max}");
    }

    public static double Share(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double share) && share is > 0 and <= 1
            ? share
            : throw Bad(text, "a number above 0 and up to 1, such as 0.3");

    public static bool Switch(string text) => bool.TryParse(text, out bool value) ? value : throw Bad(text, "true or false");

    public static Rotation Rotation(string text) =>
        text.Trim() is "0" or "90" or "180" or "270" ? (Rotation)Number(text, 0, 270) : throw Bad(text, "0, 90, 180 or 270");

    public static Point Offset(string text) =>
        text.Split(',') is [string x, string y] && int.TryParse(x, out int left) && int.TryParse(y, out int top)
            ? new Point(left, top)
            : throw Bad(text, "X,Y, such as 2,0");

    /// <summary>Seconds, or hours:minutes:seconds. A bare "5" is never five days, as TimeSpan would have it.</summary>
    public static TimeSpan Time(string text)
    {
        const double Year = 365 * 86_400;
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds))
            seconds = ClockTime().Match(text.Trim()) is { Success: true } time ? TotalSeconds(time) : double.NaN;
        return seconds is >= 0 and <= Year
            ? TimeSpan.FromSeconds(seconds)
            : throw Bad(text, "a number of seconds, or hh:mm:ss, up to a year");
    }

    public static QuietHours Hours(string text) =>
        text.Split('-', StringSplitOptions.TrimEntries) is [string from, string until]
        && TimeOfDay(from) is { } start
        && TimeOfDay(until) is { } end
            ? new QuietHours(start, end)
            : throw Bad(text, "two times of day, such as 23:00-07:00");

    /// <summary>An enum's name in any letter case, with or without hyphens.</summary>
    public static T Name<T>(string text)
        where T : struct, Enum =>
        Enum.GetNames<T>().FirstOrDefault(name => name.Equals(text.Trim().Replace("-", ""), StringComparison.OrdinalIgnoreCase)) is { } found
            ? Enum.Parse<T>(found)
            : throw Bad(text, $"one of: {string.Join(", ", Enum.GetNames<T>()).ToLowerInvariant()}");

    /// <summary>The message without the parameter name that .NET appends.</summary>
    public static string Explain(Exception error) =>
        error is ArgumentException { ParamName: { } name } ? error.Message.Replace($" (Parameter '{name}')", "") : error.Message;

    private static double TotalSeconds(Match time)
    {
        return ((Part("days") * 24 + Part("hours")) * 60 + Part("minutes")) * 60 + Part("seconds");

        double Part(string name) => time.Groups[name] is { Success: true } part ? double.Parse(part.Value, CultureInfo.InvariantCulture) : 0;
    }

    private static TimeOnly? TimeOfDay(string text)
    {
        if (text is "24:00" or "24:00:00")
            return TimeOnly.MaxValue;
        return TimeOnly.TryParseExact(text, ["H:mm", "H:mm:ss"], CultureInfo.InvariantCulture, default, out TimeOnly time) ? time : null;
    }

    /// <summary>Hours may pass 23. TimeSpan would refuse 24:00:00, or read it as 24 days.</summary>
    [GeneratedRegex(@"^((?<days>[0-9]{1,3})\.)?(?<hours>[0-9]{1,4}):(?<minutes>[0-5][0-9]):(?<seconds>[0-5][0-9](\.[0-9]{1,7})?)$")]
    private static partial Regex ClockTime();

    private static ArgumentException Bad(string text, string wanted) => new($"'{text}' is not valid. Use {wanted}.");
}
