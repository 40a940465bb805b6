using System.Globalization;
using System.Net;

namespace Toolkit.Markup;

/// <summary>Reads the values that only widgets take. Each throws a <see cref="FormatException"/> that says what to write.</summary>
internal static class AttributeValues
{
    public static byte Gray(DataValue value)
    {
        string text = value.ToString().Trim().ToLowerInvariant();
        double gray = text switch
        {
            "black" => 0,
            "gray" or "grey" => 128,
            "white" => 255,
            ['#', _, _, _] => Luma(string.Concat(text[1..].Select(digit => $"{digit}{digit}"))),
            ['#', _, _, _, _, _, _] => Luma(text[1..]),
            [.. string share, '%'] => ((DataValue)share).ToNumber() * 255 / 100,
            _ => value.ToNumber(),
        };
        return Math.Round(gray) is >= 0 and <= 255 and double level
            ? (byte)level
            : throw Literals.Bad(text, "a gray from 0 to 255, a percentage, #rrggbb, black or white");

        // The weights of ITU-R BT.709.
        static double Luma(string hex) =>
            int.TryParse(hex, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int rgb)
                ? 0.2126 * (rgb >> 16) + 0.7152 * (rgb >> 8 & 255) + 0.0722 * (rgb & 255)
                : double.NaN;
    }

    /// <summary>In the order of CSS.</summary>
    public static Thickness Sides(string text)
    {
        string[] parts = text.Contains(',', StringComparison.Ordinal)
            ? []
            : text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return parts.Select(part => Literals.Whole(part)).ToArray() switch
        {
            [int all] => all,
            [int down, int across] => new Thickness(across, down),
            [int top, int across, int bottom] => new Thickness(across, top, across, bottom),
            [int top, int right, int bottom, int left] => new Thickness(left, top, right, bottom),
            _ => throw Literals.Bad(text, "one to four numbers with spaces between: top, right, bottom, left"),
        };
    }

    public static Point At(string text) =>
        text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) is [string x, string y]
            ? new Point(Literals.Whole(x), Literals.Whole(y))
            : throw Literals.Bad(text, "x and y, such as 4,10");

    public static TimeOnly TimeOfDay(DataValue value)
    {
        string text = value.Kind == DataKind.Date ? Formatting.Format(value, "HH:mm:ss") : value.ToString().Trim();
        return TimeOnly.TryParseExact(text, ["H:mm", "H:mm:ss"], CultureInfo.InvariantCulture, default, out TimeOnly time)
            ? time
            : throw Literals.Bad(text, "a time of day, such as 07:30");
    }

    public static DateOnly Day(DataValue value)
    {
        string text = value.Kind == DataKind.Date ? Formatting.Format(value, "yyyy-MM-dd") : value.ToString().Trim();
        return DateOnly.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, default, out DateOnly day)
            ? day
            : throw Literals.Bad(text, "a date such as 2026-01-31");
    }

    /// <summary>Not IPAddress.Parse, which reads 010 as octal and 1.2 as 1.0.0.2.</summary>
    public static IPAddress Address(string text) =>
        text.Split('.') is { Length: 4 } parts
            ? new IPAddress(parts.Select(part => (byte)Literals.Whole(part, 0, 255)).ToArray())
            : throw Literals.Bad(text, "an address such as 192.168.1.10");
}
