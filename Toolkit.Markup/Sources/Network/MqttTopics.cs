namespace Toolkit.Markup;

/// <summary>Makes one value of the messages that match a topic filter.</summary>
internal sealed class MqttTopics(string filter, TextFormat format)
{
    public const int MostTopics = 1000;
    public const int MostBytes = 4 * SourceLimits.Bytes;

    private readonly int _firstWildcard = filter.AsSpan().IndexOfAny('+', '#');
    private readonly SortedDictionary<string, (DataValue Value, int Bytes)> _latest = new(StringComparer.Ordinal);
    private int _bytes;

    /// <summary>Checks a filter against MQTT 5.0, section 4.7.</summary>
    /// <exception cref="FormatException">It is not one.</exception>
    public static string CheckFilter(string filter)
    {
        string[] levels = filter.Split('/');
        bool wholeLevels = levels.All(level => level is "+" or "#" || level.AsSpan().IndexOfAny('+', '#') < 0);
        return filter.Length > 0 && wholeLevels && !levels.SkipLast(1).Contains("#")
            ? filter
            : throw Literals.Bad(filter, "a topic such as home/kitchen, home/+/heat or home/#");
    }

    /// <summary>The payload, or with a wildcard a record of each topic's last payload.</summary>
    /// <exception cref="IOException">It is past a limit, and was left out.</exception>
    /// <exception cref="InvalidDataException">It is not in its format, and was left out.</exception>
    public DataValue Take(string topic, ReadOnlySpan<byte> payload)
    {
        if (payload.Length > SourceLimits.Bytes)
            throw SourceLimits.TooLarge("A message");

        // An empty message is how a retained one is withdrawn.
        DataValue value = payload.IsEmpty ? default(DataValue) : format.Read(SourceText.Decode(payload));
        if (_firstWildcard < 0)
            return value;

        // "home/#" also matches "home" itself.
        string key = topic[Math.Min(_firstWildcard, topic.Length)..];
        if (_latest.Remove(key, out (DataValue, int Bytes) old))
            _bytes -= old.Bytes;
        if (!payload.IsEmpty)
            Keep(key, value, key.Length + payload.Length);
        return DataValue.Record(_latest.Select(pair => (pair.Key, pair.Value.Value)));
    }

    private void Keep(string key, DataValue value, int bytes)
    {
        if (_latest.Count == MostTopics || _bytes + bytes > MostBytes)
            throw new IOException($"{filter} matches more than the limit of {MostTopics} topics or {MostBytes >> 20} MB. Narrow it.");
        _latest[key] = (value, bytes);
        _bytes += bytes;
    }
}
