namespace Toolkit.Fonts;

/// <summary>Finds numbers in text, so that none is cut to another number.</summary>
internal static class Numbers
{
    /// <summary>Moves a cut that falls inside a number, such as 12345, -3.5, 1E-6, 10⁵, 12:48 or an address, back to its start.</summary>
    public static int SafeCut(ReadOnlySpan<char> text, int cut)
    {
        while (cut > 0 && cut < text.Length && Joins(text, cut))
            cut--;
        return cut;
    }

    /// <summary>Whether the characters on each side of a position are parts of one number.</summary>
    public static bool Joins(ReadOnlySpan<char> text, int at) =>
        (IsInner(text, at) || (text[at] == '.' && StartsNumber(text, at))) && (IsInner(text, at - 1) || StartsNumber(text, at - 1));

    private static bool IsInner(ReadOnlySpan<char> text, int at) =>
        text[at] switch
        {
            char unit when IsSeparator(unit) => IsDigit(text, at - 1) && IsDigit(text, at + 1),
            'E' or 'e' => IsDigit(text, at - 1) && (IsDigit(text, at + 1) || StartsNumber(text, at + 1)),
            '-' or '+' or '\u2212' => at > 1 && text[at - 1] is 'E' or 'e' && IsDigit(text, at - 2) && IsDigit(text, at + 1),
            _ => IsDigit(text, at),
        };

    /// <summary>What stands between digits: ASCII's marks, Arabic's, the Swiss apostrophe, spaces that group, and a raised sign.</summary>
    private static bool IsSeparator(char unit) =>
        unit is '.' or ',' or ':' or '/' or '\'' or '\u066B' or '\u066C' or '\u2019' or '\u00A0' or '\u2009' or '\u202F' or '⁻' or '⁺';

    private static bool StartsNumber(ReadOnlySpan<char> text, int at) =>
        text[at..] switch
        {
            _ when IsDigit(text, at - 1) => false,
            ['-' or '+' or '\u2212' or '\u2013', '.', ..] => IsDigit(text, at + 2),
            ['-' or '+' or '\u2212' or '\u2013' or '.', ..] => IsDigit(text, at + 1),
            _ => false,
        };

    /// <summary>Superscripts and fractions count.</summary>
    private static bool IsDigit(ReadOnlySpan<char> text, int at) => (uint)at < (uint)text.Length && char.IsNumber(text[at]);
}
