using System.Globalization;
using System.Net;

namespace Toolkit.Markup;

/// <summary>
/// Turns a value into a property's type, or throws a <see cref="FormatException"/> that says what to write.
/// </summary>
/// <param name="value">The value.</param>
/// <param name="written">
/// The files that it may name, when it is written in the screen file. Null for data, which never names a file, and
/// which is taken as unknown where it is not a number.
/// </param>
internal delegate object? ConvertValue(DataValue value, Assets? written);

/// <summary>A type of property, as markup spells it.</summary>
internal sealed record ValueKind(string Name, ConvertValue Convert)
{
    public static readonly ValueKind NumberFormat = FormatOf(1.0, "a number format, such as 0.0 or N0");
    public static readonly ValueKind DateFormat = FormatOf(DateTimeOffset.UnixEpoch, "a date format, such as HH:mm");

    private static readonly Dictionary<Type, ValueKind> Known = new()
    {
        [typeof(string)] = new("text", (value, _) => value.ToString()) { TakesNull = true },
        [typeof(bool)] = new("switch", (value, written) => Switch(value, written))
        {
            TakesNull = true,
            Choices = ["true", "false"],
        },
        [typeof(double)] = new("number", (value, written) => Number(value, written)) { TakesNull = true },
        [typeof(float)] = new("number", (value, written) => (float)Number(value, written)) { TakesNull = true },
        [typeof(long)] = new("whole number", (value, _) => (long)Math.Round(Literals.Number(value.ToString()))),
        [typeof(int)] = new("whole number", (value, written) => Whole(value, written)),
        [typeof(byte)] = new("gray", (value, _) => Gray(value)),
        [typeof(TimeSpan)] = new("time", (value, _) => Literals.Time(value.ToString())),
        [typeof(TimeOnly)] = new("time of day", (value, _) => TimeOfDay(value)),
        [typeof(DateOnly)] = new("date", (value, _) => Day(value)),
        [typeof(IPAddress)] = new("address", (value, _) => Address(value.ToString())),
        [typeof(Thickness)] = new("sides", (value, _) => Sides(value.ToString())),
        [typeof(Point)] = new("point", (value, _) => At(value.ToString())),
        [typeof(Font)] = new("font", (value, written) => Assets.Font(value.ToString(), written))
        {
            Choices = BuiltInAssets.FontNames,
        },
        [typeof(Sprite)] = new("picture", Assets.Picture) { TakesNull = true, Choices = BuiltInAssets.IconNames },
        [typeof(SpriteAnimation)] = new("path", (value, written) => Assets.Animation(value.ToString(), written)),
        [typeof(DataValue)] = new("data", (value, _) => value) { TakesNull = true },
        [typeof(IReadOnlyList<DataValue>)] = ListOf((item, _) => item),
        [typeof(IReadOnlyList<string>)] = ListOf((item, _) => item.ToString()),
        [typeof(IReadOnlyList<double>)] = ListOf(Number),
    };

    /// <summary>The words that it takes, for an editor to offer.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>Whether it can show that there is no value. Otherwise a property keeps what it has.</summary>
    public bool TakesNull { get; init; }

    /// <summary>Whether commas part its attribute into items.</summary>
    public bool IsList { get; init; }

    /// <exception cref="ArgumentException">Markup cannot spell the type.</exception>
    public static ValueKind Of<T>() => Of(typeof(T));

    public static ValueKind ListOf<T>(Func<DataValue, Assets?, T> convert) =>
        new("list", (value, written) => ItemsOf(value, written).Select(item => convert(item, written)).ToArray())
        {
            TakesNull = true,
            IsList = true,
        };

    /// <summary>The other way: a model's or a control's value as data.</summary>
    public static DataValue ToData(object? value) =>
        value switch
        {
            null => default(DataValue),
            DataValue data => data,
            bool flag => flag,
            double number => number,

            // Widening 0.1f as it is would give 0.100000001490116.
            float number => ((DataValue)number.ToString(CultureInfo.InvariantCulture)).ToNumber(),
            int or long or byte => System.Convert.ToDouble(value, CultureInfo.InvariantCulture),
            TimeSpan time => time.TotalSeconds,
            TimeOnly time => time.ToString(time.Second == 0 ? "HH:mm" : "HH:mm:ss", CultureInfo.InvariantCulture),
            DateOnly day => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            IReadOnlyList<DataValue> items => DataValue.List(items),
            IReadOnlyList<string> items => DataValue.List(items.Select(item => (DataValue)item)),
            IReadOnlyList<double> items => DataValue.List(items.Select(item => (DataValue)item)),
            _ => value.ToString(),
        };

    private static ValueKind Of(Type type)
    {
        if (Nullable.GetUnderlyingType(type) is { } inner)
        {
            ValueKind plain = Of(inner);
            return plain with
            {
                TakesNull = true,
                Convert = (value, written) => IsNone(value) ? null : plain.Convert(value, written),
            };
        }
        return type.IsEnum
            ? EnumOf(type)
            : Known.GetValueOrDefault(type)
                ?? throw new ArgumentException(
                    $"A screen file cannot hold a {type.Name}. Use a number, bool, string, enum, TimeSpan or DataValue."
                );

        static bool IsNone(DataValue value) =>
            value.IsNull || (value.Kind == DataKind.Text && Spelling.Key(value.ToString()) is "" or "auto" or "none");
    }

    private static ValueKind EnumOf(Type type)
    {
        string[] names = Enum.GetNames(type);
        string[] choices = [.. names.Select(Spelling.Hyphenated)];
        return new("word", (value, _) => Parse(value.ToString().Trim())) { Choices = choices };

        object Parse(string word) =>
            Array.Find(names, name => Spelling.Same(name, type == typeof(Alignment) ? FromCss(word) : word)) is { } found
                ? Enum.Parse(type, found)
                : throw new FormatException($"{Spelling.Quote(word)} is not valid. {Spelling.Suggest(word, choices)}");
    }

    private static string FromCss(string alignment) =>
        Spelling.Key(alignment) switch
        {
            "left" or "top" or "flexstart" => nameof(Alignment.Start),
            "right" or "bottom" or "flexend" => nameof(Alignment.End),
            _ => alignment,
        };

    private static ValueKind FormatOf(IFormattable sample, string wanted) =>
        new("format", (value, _) =>
            Formatting.Suits(value.ToString(), sample) ? value.ToString() : throw Literals.Bad(value.ToString(), wanted)
        );

    private static IEnumerable<DataValue> ItemsOf(DataValue value, Assets? written) =>
        value.Kind switch
        {
            DataKind.Null or DataKind.List or DataKind.Record => Functions.Entries(value),

            // A template's parameter brings its commas with it.
            DataKind.Text when written is not null => value.ToBoolean()
                ? value.ToString().Split(',', StringSplitOptions.TrimEntries).Select(item => (DataValue)item)
                : [],
            _ => [value],
        };

    private static double Number(DataValue value, Assets? written) =>
        written is not null && value.Kind == DataKind.Text ? Literals.Number(value.ToString()) : value.ToNumber();

    private static int Whole(DataValue value, Assets? written) =>
        (written is null || value.Kind != DataKind.Text) && value.ToNumber() is double number and not double.NaN
            ? (int)Math.Round(number)
            : Literals.Whole(value.ToString());

    private static bool Switch(DataValue value, Assets? written)
    {
        if (value.Kind != DataKind.Text)
            return value.ToBoolean();
        return written is null
            ? Literals.TrySwitch(value.ToString()) ?? value.ToBoolean()
            : Literals.Switch(value.ToString());
    }

    private static byte Gray(DataValue value)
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
    private static Thickness Sides(string text)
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

    private static Point At(string text) =>
        text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) is [string x, string y]
            ? new Point(Literals.Whole(x), Literals.Whole(y))
            : throw Literals.Bad(text, "x and y, such as 4,10");

    private static TimeOnly TimeOfDay(DataValue value)
    {
        string text = value.Kind == DataKind.Date ? Formatting.Format(value, "HH:mm:ss") : value.ToString().Trim();
        return TimeOnly.TryParseExact(text, ["H:mm", "H:mm:ss"], CultureInfo.InvariantCulture, default, out TimeOnly time)
            ? time
            : throw Literals.Bad(text, "a time of day, such as 07:30");
    }

    private static DateOnly Day(DataValue value)
    {
        string text = value.Kind == DataKind.Date ? Formatting.Format(value, "yyyy-MM-dd") : value.ToString().Trim();
        return DateOnly.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, default, out DateOnly day)
            ? day
            : throw Literals.Bad(text, "a date such as 2026-01-31");
    }

    /// <summary>Not IPAddress.Parse, which reads 010 as octal and 1.2 as 1.0.0.2.</summary>
    private static IPAddress Address(string text) =>
        text.Split('.') is { Length: 4 } parts
            ? new IPAddress(parts.Select(part => (byte)Literals.Whole(part, 0, 255)).ToArray())
            : throw Literals.Bad(text, "an address such as 192.168.1.10");
}
