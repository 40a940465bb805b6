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
        [typeof(byte)] = new("gray", (value, _) => AttributeValues.Gray(value)),
        [typeof(TimeSpan)] = new("time", (value, _) => Literals.Time(value.ToString())),
        [typeof(TimeOnly)] = new("time of day", (value, _) => AttributeValues.TimeOfDay(value)),
        [typeof(DateOnly)] = new("date", (value, _) => AttributeValues.Day(value)),
        [typeof(IPAddress)] = new("address", (value, _) => AttributeValues.Address(value.ToString())),
        [typeof(Thickness)] = new("sides", (value, _) => AttributeValues.Sides(value.ToString())),
        [typeof(Point)] = new("point", (value, _) => AttributeValues.At(value.ToString())),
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
}
