using System.Globalization;
using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Toolkit.Widgets;

/// <summary>How each type of setting is spelt in the file. The spellings are part of the format, and the same in every culture.</summary>
internal static class SettingValue
{
    public const string Types = "bool, int, long, float, double, string, an enum, TimeOnly, DateOnly, TimeSpan or IPAddress";

    private const string DateFormat = "yyyy-MM-dd";

    private static readonly string[] TimeFormats = ["HH:mm:ss.FFFFFFF", "H:mm"];
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private static readonly Dictionary<Type, Func<string, object?>> Parsers = new()
    {
        [typeof(bool)] = text => bool.TryParse(text, out bool value) ? value : null,
        [typeof(int)] = text => Whole(text, int.MinValue, int.MaxValue) is { } value ? (int)value : null,
        [typeof(long)] = text => Whole(text, long.MinValue, long.MaxValue),
        [typeof(float)] = text => float.TryParse(text, NumberStyles.Float, Invariant, out float value) ? value : null,
        [typeof(double)] = text => double.TryParse(text, NumberStyles.Float, Invariant, out double value) ? value : null,
        [typeof(string)] = text => text,
        [typeof(TimeOnly)] = text => TimeOnly.TryParseExact(text, TimeFormats, Invariant, default, out TimeOnly value) ? value : null,
        [typeof(DateOnly)] = text => DateOnly.TryParseExact(text, DateFormat, Invariant, default, out DateOnly value) ? value : null,

        // .NET would read "30" as 30 days, "1:30" as hours, and "1.2" as the address 1.0.0.2.
        [typeof(TimeSpan)] = text => text.AsSpan().Count(':') == 2 && TimeSpan.TryParseExact(text, "c", Invariant, out TimeSpan value) ? value : null,
        [typeof(IPAddress)] = text => IPAddress.TryParse(text, out IPAddress? value) && (text.Contains(':') || $"{value}" == text) ? value : null,
    };

    public static bool Supports(Type type) => type.IsEnum || Parsers.ContainsKey(type);

    public static JsonNode? Write(object? value) =>
        value switch
        {
            null => null,
            bool flag => JsonValue.Create(flag),
            int number => JsonValue.Create(number),
            long number => JsonValue.Create(number),
            float number when float.IsFinite(number) => JsonValue.Create(number),
            double number when double.IsFinite(number) => JsonValue.Create(number),
            TimeOnly time => JsonValue.Create(time.ToString(TimeFormats[0], Invariant)),
            DateOnly date => JsonValue.Create(date.ToString(DateFormat, Invariant)),
            _ => JsonValue.Create(Convert.ToString(value, Invariant)),
        };

    /// <summary>The value as a type, or null when it is not one.</summary>
    public static object? Read(JsonNode node, Type type)
    {
        if (node is not JsonValue)
            return null;
        string text = node.GetValueKind() == JsonValueKind.String ? node.GetValue<string>() : node.ToJsonString();
        if (!type.IsEnum)
            return Parsers[type](text);

        // Parsing accepts any number, even one that is no member.
        bool parsed = Enum.TryParse(type, text, ignoreCase: true, out object? member);
        return parsed && (type.IsDefined(typeof(FlagsAttribute), inherit: false) || Enum.IsDefined(type, member!)) ? member : null;
    }

    private static long? Whole(string text, long least, long most) =>
        long.TryParse(text, NumberStyles.Float, Invariant, out long value) && value >= least && value <= most ? value : null;
}
