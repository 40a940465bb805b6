using System.Text;

namespace Toolkit.Markup;

/// <summary>
/// Reads Prometheus's text exposition format into a record with a member for each metric: its number, or with labels a
/// list of records that hold <c>value</c> and the labels.
/// </summary>
internal static class PrometheusText
{
    private const string Blanks = " \t";

    /// <exception cref="InvalidDataException">A line is neither a sample nor a comment.</exception>
    public static DataValue Read(string text)
    {
        OrderedDictionary<string, List<DataValue>> metrics = [];
        int number = 0;
        foreach (Range range in text.AsSpan().Split('\n'))
        {
            number++;
            ReadOnlySpan<char> line = text.AsSpan(range).Trim();
            if (line is [] or ['#', ..])
                continue;
            string name = TakeName(ref line);
            if (name == "" || ReadSample(line) is not { } sample)
                throw new InvalidDataException($"Line {number} is not a Prometheus metric. Check the address, or change 'format'.");
            metrics.TryAdd(name, []);
            metrics[name].Add(sample);
        }
        return DataValue.Record(
            metrics.Select(metric => (metric.Key, metric.Value is [{ Members.Count: 1 } bare] ? bare["value"] : DataValue.List(metric.Value)))
        );
    }

    private static DataValue? ReadSample(ReadOnlySpan<char> rest)
    {
        List<(string, DataValue)> labels = [];
        if (Take(ref rest, '{'))
        {
            while (!Take(ref rest, '}'))
            {
                string label = TakeName(ref rest);
                if (label == "" || !Take(ref rest, '=') || TakeQuoted(ref rest) is not { } value)
                    return null;
                labels.Add((label, value));
                Take(ref rest, ',');
            }
        }

        // A time stamp may follow.
        rest = rest.TrimStart(Blanks);
        string digits = (rest.IndexOfAny(Blanks) is >= 0 and int end ? rest[..end] : rest).ToString();
        double amount = ((DataValue)digits).ToNumber();
        if (double.IsNaN(amount) && digits.TrimStart('+', '-').ToLowerInvariant() is not ("nan" or "inf" or "infinity"))
            return null;
        return DataValue.Record([("value", amount), .. labels]);
    }

    private static bool Take(ref ReadOnlySpan<char> rest, char sign)
    {
        rest = rest.TrimStart(Blanks);
        bool found = rest.StartsWith(sign);
        if (found)
            rest = rest[1..];
        return found;
    }

    private static string TakeName(ref ReadOnlySpan<char> rest)
    {
        int length = 0;
        while (length < rest.Length && (char.IsAsciiLetterOrDigit(rest[length]) || rest[length] is '_' or ':'))
            length++;
        string name = rest[..length].ToString();
        rest = rest[length..];
        return name;
    }

    private static string? TakeQuoted(ref ReadOnlySpan<char> rest)
    {
        if (!Take(ref rest, '"'))
            return null;
        var text = new StringBuilder();
        for (int i = 0; i < rest.Length; i++)
        {
            if (rest[i] == '"')
            {
                rest = rest[(i + 1)..];
                return text.ToString();
            }
            bool escaped = rest[i] == '\\' && i + 1 < rest.Length;
            if (escaped)
                i++;
            text.Append(escaped && rest[i] == 'n' ? '\n' : rest[i]);
        }
        return null;
    }
}
