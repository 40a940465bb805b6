namespace Toolkit.Markup;

/// <summary>Reads lines of <c>key: value</c> or <c>key=value</c> into a record of text. Other lines are headings or comments.</summary>
internal static class PairsText
{
    /// <exception cref="InvalidDataException">It has no such line.</exception>
    public static DataValue Read(string text)
    {
        List<(string, DataValue)> members = [];
        foreach (ReadOnlySpan<char> written in text.AsSpan().EnumerateLines())
        {
            ReadOnlySpan<char> line = written.Trim();
            if (line.IndexOfAny(':', '=') is > 0 and int sign && line[0] != '#')
                members.Add((line[..sign].TrimEnd().ToString(), Unquoted(line[(sign + 1)..].TrimStart()).ToString()));
        }
        return members.Count > 0
            ? DataValue.Record(members)
            : throw new InvalidDataException("The text has no line like 'key: value' or 'key=value'. Check what writes it, or change 'format'.");
    }

    private static ReadOnlySpan<char> Unquoted(ReadOnlySpan<char> value) =>
        value is [('"' or '\'') and char quote, .. var inner, char last] && last == quote && !inner.Contains(quote) ? inner : value;
}
