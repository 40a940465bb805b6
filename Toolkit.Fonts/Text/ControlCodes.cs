namespace Toolkit.Fonts;

/// <summary>Recognises what is meant for a terminal and not for a reader, as ECMA-48 section 5 defines it.</summary>
internal static class ControlCodes
{
    private const char Escape = '\u001B';
    private const char Bell = '\u0007';

    public static bool IsLineBreak(char unit) => unit is '\n' or '\v' or '\f' or '\u0085' or '\u2028' or '\u2029';

    /// <summary>The length of the control code or escape sequence that the text starts with, or 0. Tabs and line breaks are text.</summary>
    public static int Length(ReadOnlySpan<char> text) =>
        text switch
        {
            [Escape, '[', .. var rest] => 2 + ThroughFinal(rest, lastInner: '?'),
            ['\u009B', .. var rest] => 1 + ThroughFinal(rest, lastInner: '?'),
            [Escape, ']' or 'P' or 'X' or '^' or '_', .. var rest] => 2 + ThroughString(rest),
            [Escape, .. var rest] => 1 + ThroughFinal(rest, lastInner: '/'),
            [var unit, ..] when char.IsControl(unit) && unit != '\t' && !IsLineBreak(unit) => 1,
            _ => 0,
        };

    private static int ThroughFinal(ReadOnlySpan<char> text, char lastInner)
    {
        int final = text.IndexOfAnyExceptInRange(' ', lastInner);
        if (final < 0)
            return text.Length;
        return text[final] is >= ' ' and <= '~' ? final + 1 : final;
    }

    /// <summary>A string ends at a bell or at the next escape, which starts its terminator. A broken one takes no more than its line.</summary>
    private static int ThroughString(ReadOnlySpan<char> text) => text.IndexOfAny(Bell, Escape, '\n') is >= 0 and int end ? end : text.Length;
}
