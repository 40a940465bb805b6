using System.Globalization;
using Member = System.Collections.Generic.KeyValuePair<string, Toolkit.Markup.DataValue>;

namespace Toolkit.Markup;

/// <summary>
/// An unchanging piece of data for a screen file, shaped like JSON. Asking it for what it lacks gives the null value,
/// which is the default, and never throws.
/// </summary>
public readonly struct DataValue : IEquatable<DataValue>
{
    /// <summary>How the null value reads on a panel.</summary>
    internal const string Unknown = "--";

    private readonly object? _content;
    private readonly double _number;

    private DataValue(DataKind kind, object? content = null, double number = 0)
    {
        Kind = kind;
        _content = content;
        _number = number;
    }

    /// <summary>What it holds.</summary>
    public DataKind Kind { get; }

    /// <summary>A list's items. Any other value has none.</summary>
    public IReadOnlyList<DataValue> Items => _content as DataValue[] ?? [];

    internal IReadOnlyList<Member> Members => _content as Member[] ?? [];

    internal bool IsNull => Kind == DataKind.Null;

    internal DateTimeOffset Date => _content is DateTimeOffset date ? date : default;

    /// <summary>A record's member. A name in another letter case counts when none matches exactly.</summary>
    public DataValue this[string name]
    {
        get
        {
            if (_content is not Member[] members)
                return default;
            DataValue near = default;
            foreach ((string key, DataValue value) in members)
            {
                if (key == name)
                    return value;
                if (key.Equals(name, StringComparison.OrdinalIgnoreCase))
                    near = value;
            }
            return near;
        }
    }

    /// <summary>A number, or the null value for one that is not finite.</summary>
    public static implicit operator DataValue(double number) =>
        double.IsFinite(number) ? new DataValue(DataKind.Number, number: number) : default(DataValue);

    /// <summary>True or false.</summary>
    public static implicit operator DataValue(bool flag) => new(DataKind.Boolean, number: flag ? 1 : 0);

    /// <summary>Text, which is never read as JSON, markup or an expression.</summary>
    public static implicit operator DataValue(string? text) =>
        text is null ? default(DataValue) : new DataValue(DataKind.Text, text);

    /// <summary>A moment, shown with its own offset.</summary>
    public static implicit operator DataValue(DateTimeOffset date) =>
        new(DataKind.Date, date, date.ToUnixTimeMilliseconds() / 1000.0);

    /// <summary>Whether two values hold the same data.</summary>
    public static bool operator ==(DataValue left, DataValue right) => left.Equals(right);

    /// <summary>Whether two values hold different data.</summary>
    public static bool operator !=(DataValue left, DataValue right) => !left.Equals(right);

    /// <summary>A list.</summary>
    public static DataValue List(params IEnumerable<DataValue> items) => new(DataKind.List, items.ToArray());

    /// <summary>A record: <c>DataValue.Record(("used", 12), ("total", 64))</c>.</summary>
    public static DataValue Record(params IEnumerable<(string Name, DataValue Value)> members) =>
        new(DataKind.Record, members.Select(member => new Member(member.Name, member.Value)).ToArray());

    /// <summary>A number that shows as it was written, since it has more digits than a double shows or holds.</summary>
    internal static DataValue Exactly(double number, string digits) => new(DataKind.Number, digits, number);

    /// <summary>Reads text as JSON if it is JSON, and otherwise gives it trimmed.</summary>
    /// <exception cref="InvalidDataException">It is JSON that nests more than 64 deep.</exception>
    public static DataValue Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        string trimmed = text.TrimStart('\uFEFF').Trim();
        return JsonData.TryRead(trimmed, out DataValue value) ? value : trimmed;
    }

    /// <summary>The number that it is or spells, 1 or 0 for true or false, a date's Unix seconds, or else NaN.</summary>
    public double ToNumber() =>
        Kind switch
        {
            DataKind.Number or DataKind.Boolean or DataKind.Date => _number,
            DataKind.Text
                when double.TryParse(
                    (string)_content!,
                    NumberStyles.Float,
                    CultureInfo.InvariantCulture,
                    out double number
                ) => double.IsFinite(number) ? number : double.NaN,
            _ => double.NaN,
        };

    /// <summary>False for null, false, zero, empty text and an empty list.</summary>
    public bool ToBoolean() =>
        Kind switch
        {
            DataKind.Null => false,
            DataKind.Boolean or DataKind.Number => _number != 0,
            DataKind.Text => _content is not "",
            DataKind.List => Items.Count > 0,
            _ => true,
        };

    /// <summary>The text that a label shows for it. The null value is two dashes.</summary>
    public override string ToString() =>
        Kind switch
        {
            DataKind.Text or DataKind.Number when _content is string text => text,

            // Fifteen digits hide the error of binary fractions, and adding zero drops the sign of -0.
            DataKind.Number => (_number + 0.0).ToString("G15", CultureInfo.InvariantCulture),
            DataKind.Boolean => _number != 0 ? "true" : "false",
            DataKind.Date => Date.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture),
            DataKind.List => string.Join(", ", Items),
            DataKind.Record => string.Join(", ", Members.Select(member => $"{member.Key}: {member.Value}")),
            _ => Unknown,
        };

    /// <inheritdoc/>
    public bool Equals(DataValue other)
    {
        if (Kind != other.Kind || _number != other._number)
            return false;
        return ReferenceEquals(_content, other._content)
            || Kind switch
            {
                DataKind.List => Items.SequenceEqual(other.Items),
                DataKind.Record => Members.Select(Pair).SequenceEqual(other.Members.Select(Pair)),
                DataKind.Date => Date.EqualsExact(other.Date),
                _ => Equals(_content, other._content),
            };

        static (string, DataValue) Pair(Member member) => (member.Key, member.Value);
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is DataValue other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Kind, _number, _content as string);
}
