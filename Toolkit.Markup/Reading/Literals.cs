using System.Globalization;
using System.Text.RegularExpressions;

namespace Toolkit.Markup;

/// <summary>Reads values as people write them. Each throws a <see cref="FormatException"/> that says what to write.</summary>
internal static partial class Literals
{
    private const double LongestSeconds = 3650 * 86_400.0;

    public static FormatException Bad(string text, string wanted) =>
        new($"{Spelling.Quote(text)} is not valid. Use {wanted}.");

    public static double Number(string text) =>
        ((DataValue)text).ToNumber() is double number and not double.NaN
            ? number
            : throw Bad(text, "a number, such as 12 or 0.5");

    /// <summary>A whole number, which may end in px.</summary>
    public static int Whole(string text, int min = int.MinValue, int max = int.MaxValue)
    {
        ReadOnlySpan<char> digits = text.AsSpan().Trim();
        if (digits.EndsWith("px", StringComparison.OrdinalIgnoreCase))
            digits = digits[..^2];
        if (
            int.TryParse(digits, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value)
            && value >= min
            && value <= max
        )
            return value;
        throw Bad(text, min == int.MinValue ? "a whole number" : $"a whole number from {min} to {max}");
    }

    public static bool Switch(string text) => TrySwitch(text) ?? throw Bad(text, "true or false");

    public static bool? TrySwitch(string text) =>
        text.Trim().ToLowerInvariant() switch
        {
            "true" or "yes" or "on" or "1" => true,
            "false" or "no" or "off" or "0" => false,
            _ => null,
        };

    /// <summary>Seconds, parts with units such as <c>1m 30s</c>, or <c>hh:mm:ss</c>.</summary>
    public static TimeSpan Time(string text)
    {
        double seconds = ((DataValue)text).ToNumber();
        if (ClockTime().Match(text) is { Success: true } clock)
            seconds =
                Number(clock.Groups[1].Value) * 3600 + Number(clock.Groups[2].Value) * 60 + Number(clock.Groups[3].Value);
        else if (TimeWithUnits().Match(text) is { Success: true } parts)
            seconds = parts
                .Groups[1]
                .Captures.Zip(parts.Groups[2].Captures, (count, unit) => Number(count.Value) * SecondsIn(unit.Value))
                .Sum();
        return seconds is >= 0 and <= LongestSeconds
            ? TimeSpan.FromSeconds(seconds)
            : throw Bad(text, "a time such as 500ms, 5s, 2m, 1h or 1d");
    }

    private static double SecondsIn(string unit) =>
        unit.ToLowerInvariant() switch
        {
            "ms" => 0.001,
            "m" or "min" => 60,
            "h" => 3600,
            "d" => 86_400,
            _ => 1,
        };

    [GeneratedRegex(@"^\s*([0-9]{1,5}):([0-5][0-9]):([0-5][0-9])\s*$")]
    private static partial Regex ClockTime();

    [GeneratedRegex(
        @"^\s*(?:([0-9]{1,9}(?:\.[0-9]{1,9})?) ?(ms|min|sec|[smhd]) *){1,5}$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex TimeWithUnits();
}
