using System.Globalization;

namespace Toolkit.Markup;

/// <summary>The functions of expressions.</summary>
internal static class Functions
{
    /// <summary>As seconds this is the year 5138, and as milliseconds 1973, so a larger time stamp is in milliseconds.</summary>
    private const double FirstMillisecondStamp = 1e11;

    private static readonly string[] ByteUnits = ["B", "KB", "MB", "GB", "TB", "PB", "EB"];
    private static readonly string[] RateUnits = ["B/s", "KB/s", "MB/s", "GB/s", "TB/s"];
    private static readonly string[] BitRateUnits = ["b/s", "kb/s", "Mb/s", "Gb/s", "Tb/s"];
    private static readonly string[] CountUnits = ["", "k", "M", "G", "T"];

    public static readonly Function Not = new("not", "value", "", given => !given.First.ToBoolean());

    public static readonly Function[] All =
    [
        new("stale", "value", "Whether its source has failed. An attribute that asks this is not struck through for that source.")
        {
            Make = given => new StaleTest(given[0]),
        },
        new("perSecond", "counter", "How fast it grew between its source's last two readings. It is null if the counter fell.")
        {
            Make = given => CounterRate.Of(given[0]),
        },
        new("bytes", "count", "A size in steps of 1024, such as `1.5 GB`.", given =>
            Formatting.Scaled(given.Number, 1024, ByteUnits)
        ),
        new("rate", "bytesPerSecond", "A speed in steps of 1024, such as `12 MB/s`.", given =>
            Formatting.Scaled(given.Number, 1024, RateUnits)
        ),
        new("bitrate", "bytesPerSecond", "As bits, in steps of 1000, such as `96 Mb/s`.", given =>
            Formatting.Scaled(given.Number * 8, 1000, BitRateUnits)
        ),
        new("compact", "number", "A count in four characters, such as `1.2k` or `34M`.", Compact),
        new("percent", "part, whole", "The part's share, from 0 to 100.", given =>
            100 * given.Number / given.Second.ToNumber()
        ),
        new("duration", "seconds", "The two largest units, such as `3d 4h`.", given => Formatting.Duration(given.Number)),
        new("timer", "seconds", "As a player shows it, such as `3:07`.", given => Formatting.Timer(given.Number)),
        new(
            "date",
            "time, format?",
            "Unix seconds or milliseconds, or ISO 8601 text, as a local date. With a format, its text.",
            Date
        )
        {
            UsesZone = true,
        },
        new("format", "value, format", "The text of `{value:format}`.", given =>
            Formatting.Format(given.First, given.Second.ToString())
        ),
        new("number", "text", "The number that text spells.", given => given.Number),
        new("round", "number, digits?", "The nearest number, with halves away from zero.", Round),
        new("floor", "number", "The whole number at or below.", given => Math.Floor(given.Number)),
        new("ceil", "number", "The whole number at or above.", given => Math.Ceiling(given.Number)),
        new("abs", "number", "The number with no sign.", given => Math.Abs(given.Number)),
        new("clamp", "number, low, high", "The nearest number in a range.", given =>
            Math.Min(Math.Max(given.Number, given.Second.ToNumber()), given.Third.ToNumber())
        ),
        new("min", "first, second?, third?", "The least of some numbers, or of a list.", given =>
            Numbers(given).DefaultIfEmpty(double.NaN).Min()
        ),
        new("max", "first, second?, third?", "The greatest of some numbers, or of a list.", given =>
            Numbers(given).DefaultIfEmpty(double.NaN).Max()
        ),
        new("sum", "list", "The sum of a list's numbers.", given => given.First.IsNull ? double.NaN : Numbers(given).Sum()),
        new("average", "list", "The mean of a list's numbers.", given =>
            Numbers(given).DefaultIfEmpty(double.NaN).Average()
        ),
        new("length", "value", "The items of a list, the members of a record or the characters of text.", given =>
            Length(given.First)
        ),
        new("pluck", "list, member", "A list of one member of each item.", given =>
            Pluck(given.First, given.Second.ToString())
        ),
        new("find", "list, member, value", "The first item whose member has a value.", Find),
        new("where", "list, x => test", "The items that pass a test.") { Make = Arranged.Where },
        new("sort", "list, x => key", "The items from the least key to the greatest. `x => -x.size` puts the largest first.")
        {
            Make = Arranged.Sort,
        },
        new("join", "list, separator", "A list's items as one text.", Join),
        new("split", "text, separator?", "The parts of text between separators, or else between spaces.", Split),
        new("contains", "whole, part", "Whether a list holds an item, or text holds other text.", Contains),
        new("replace", "text, old, new", "Text with each occurrence of one part replaced.", Replace),
        new("json", "value", "The value as JSON, with text in quotes and escaped. Use it for data in a `payload`.", given =>
            JsonData.Write(given.First)
        ),
        new("upper", "text", "Text in capitals.", given =>
            given.First.IsNull ? null : given.First.ToString().ToUpperInvariant()
        ),
        new("lower", "text", "Text in small letters.", given =>
            given.First.IsNull ? null : given.First.ToString().ToLowerInvariant()
        ),
    ];

    /// <summary>A list's items, or a record's members as items that have a <c>key</c> and a <c>value</c>.</summary>
    public static IReadOnlyList<DataValue> Entries(DataValue value) =>
        value.Kind == DataKind.Record
            ? [.. value.Members.Select(member => DataValue.Record(("key", member.Key), ("value", member.Value)))]
            : value.Items;

    public static DataValue Length(DataValue value) =>
        value.Kind switch
        {
            DataKind.List => value.Items.Count,
            DataKind.Record => value.Members.Count,
            DataKind.Text => value.ToString().Length,
            _ => double.NaN,
        };

    public static DataValue DateAt(double unixSeconds, Func<DateTimeOffset, TimeSpan> offsetAt)
    {
        // From the year 2 to 9998, so that no offset can carry it out of range.
        if (unixSeconds is not (> -62_100_000_000 and < 253_370_000_000))
            return default;
        DateTimeOffset date = DateTimeOffset.FromUnixTimeMilliseconds((long)Math.Round(unixSeconds * 1000));
        return date.ToOffset(offsetAt(date));
    }

    private static DataValue Date(Arguments given)
    {
        double seconds = given.Number;
        if (given.First.Kind != DataKind.Date && Math.Abs(seconds) >= FirstMillisecondStamp)
            seconds /= 1000;
        else if (double.IsNaN(seconds) && given.First.Kind == DataKind.Text)
            seconds = ParseDate(given.First.ToString(), given.Zone);
        DataValue date = DateAt(seconds, given.Zone.GetUtcOffset);
        return given.Second.IsNull || date.IsNull ? date : Formatting.Format(date, given.Second.ToString());
    }

    /// <summary>Only with the year first, since 01/02/2026 is two different days. With no offset it is local.</summary>
    private static double ParseDate(string text, TimeZoneInfo zone)
    {
        if (
            text is not [_, _, _, _, '-', ..]
            || !DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out DateTime time)
        )
            return double.NaN;
        TimeSpan offset = time.Kind == DateTimeKind.Utc ? TimeSpan.Zero : zone.GetUtcOffset(time);
        return (time - DateTime.UnixEpoch - offset).TotalSeconds;
    }

    private static DataValue Compact(Arguments given) =>
        double.IsNaN(given.Number)
            ? null
            : Formatting.Scaled(given.Number, 1000, CountUnits).ToString().Replace(" ", "", StringComparison.Ordinal);

    private static DataValue Round(Arguments given)
    {
        const int MostDigits = 15;
        int digits = given.Second.ToNumber() is > 0 and double wanted ? (int)Math.Min(wanted, MostDigits) : 0;
        return Math.Round(given.Number, digits, MidpointRounding.AwayFromZero);
    }

    private static IEnumerable<double> Numbers(Arguments given) =>
        (given.First.Kind == DataKind.List ? given.First.Items : [given.First])
            .Concat([given.Second, given.Third])
            .Select(value => value.ToNumber())
            .Where(double.IsFinite);

    private static DataValue Pluck(DataValue list, string member) =>
        list.IsNull ? list : DataValue.List(Entries(list).Select(item => item[member]));

    private static DataValue Find(Arguments given) =>
        Entries(given.First).FirstOrDefault(item => Operators.AreEqual(item[given.Second.ToString()], given.Third));

    private static DataValue Join(Arguments given)
    {
        if (given.First.Kind != DataKind.List)
            return given.First;
        string separator = given.Second.ToString();
        return Formatting.Capped(
            string.Join(separator, given.First.Items.Take(Label.MaxShownLength / Math.Max(1, separator.Length) + 1))
        );
    }

    private static DataValue Split(Arguments given)
    {
        if (given.First.IsNull)
            return default;
        string text = given.First.ToString();
        string[] parts = given.Second.IsNull
            ? text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            : text.Split(given.Second.ToString(), StringSplitOptions.TrimEntries);
        return DataValue.List(parts.Select(part => (DataValue)part));
    }

    private static DataValue Contains(Arguments given) =>
        given.First.Kind == DataKind.List
            ? given.First.Items.Any(item => Operators.AreEqual(item, given.Second))
            : !given.First.IsNull && given.First.ToString().Contains(given.Second.ToString(), StringComparison.Ordinal);

    private static DataValue Replace(Arguments given)
    {
        string old = given.Second.ToString();
        if (given.First.IsNull || old == "")
            return given.First;
        DataValue parts = DataValue.List(given.First.ToString().Split(old).Select(part => (DataValue)part));
        return Join(new Arguments { First = parts, Second = given.Third });
    }
}
