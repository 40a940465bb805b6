namespace Toolkit.Markup;

/// <summary>Matches names as people type them, and words the advice when one is wrong.</summary>
internal static class Spelling
{
    private const int LongestQuoted = 60;
    private const int MostListed = 12;

    /// <summary>The form in which names are compared: in any letter case, with or without hyphens.</summary>
    public static string Key(string name) => name.Replace("-", "", StringComparison.Ordinal).ToLowerInvariant();

    public static bool Same(string first, string second) => Key(first) == Key(second);

    /// <summary>Turns <c>SpaceBetween</c> into <c>space-between</c>.</summary>
    public static string Hyphenated(string name) =>
        string.Concat(name.Select((c, i) => i > 0 && char.IsUpper(c) && char.IsLower(name[i - 1]) ? $"-{c}" : $"{c}"))
            .ToLowerInvariant();

    /// <summary>A sentence that offers the nearest valid name.</summary>
    public static string Suggest(string wrong, IEnumerable<string> valid)
    {
        string key = Key(wrong[..Math.Min(wrong.Length, LongestQuoted)]);
        string[] names = [.. valid.Distinct()];
        if (names.MinBy(name => Distance(key, Key(name))) is not { } nearest)
            return "None is declared.";
        if (Distance(key, Key(nearest)) <= Math.Max(2, key.Length / 3))
            return $"Did you mean '{nearest}'?";
        return names.Length <= MostListed ? $"Use one of: {string.Join(", ", names)}." : $"The nearest is '{nearest}'.";
    }

    /// <summary>The message without the parameter name that .NET appends.</summary>
    public static string Explain(Exception error) =>
        error is ArgumentException { ParamName: { } name }
            ? error.Message.Replace($" (Parameter '{name}')", "", StringComparison.Ordinal)
            : error.Message;

    public static string Quote(string text) =>
        $"'{Printable(text.Length > LongestQuoted ? $"{text[..LongestQuoted]}…" : text)}'";

    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? '?' : c));

    /// <summary>The edits that turn one into the other. Swapping two neighbours counts as one.</summary>
    private static int Distance(string from, string to)
    {
        to = to[..Math.Min(to.Length, LongestQuoted)];
        var cost = new int[from.Length + 1, to.Length + 1];
        for (int i = 0; i <= from.Length; i++)
        {
            for (int j = 0; j <= to.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(replaced, Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1);
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }
        return cost[from.Length, to.Length];
    }
}
