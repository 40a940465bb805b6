namespace Toolkit.Widgets;

/// <summary>What the wheel and the keyboard share in handling typed text. A letter and its accents count as one character.</summary>
internal static class TypedText
{
    /// <summary>More characters than fit across any panel.</summary>
    public const int MostShown = 96;

    public static string WithoutLast(string text) => text.Length == 0 ? text : text[..^Graphemes.Last(text)];

    public static ReadOnlySpan<char> Tail(string text) => text.AsSpan(Math.Max(0, text.Length - MostShown));

    /// <summary>A star for each character, in a buffer of <see cref="MostShown"/>.</summary>
    public static ReadOnlySpan<char> Masked(string text, Span<char> buffer, bool revealLast)
    {
        int count = 0;
        for (ReadOnlySpan<char> rest = Tail(text); !rest.IsEmpty; rest = rest[Graphemes.Next(rest)..])
            buffer[count++] = '*';
        if (revealLast && count > 0)
            buffer[count - 1] = text[^1];
        return buffer[..count];
    }
}
