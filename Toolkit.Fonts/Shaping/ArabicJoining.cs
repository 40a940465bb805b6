namespace Toolkit.Fonts;

/// <summary>Picks the shape of a cursive letter from its neighbours, by the rules of Unicode section 9.2.</summary>
internal static class ArabicJoining
{
    /// <summary>The form of the letters from <paramref name="start"/> to <paramref name="end"/>, taken as one.</summary>
    public static JoinedForm FormOf(ReadOnlySpan<char> text, int start, int end)
    {
        bool joinsBefore = JoinsPrevious(Nearest(text, start, 1)) && JoinsNext(Nearest(text, start - 1, -1));
        bool joinsAfter = JoinsNext(Nearest(text, end - 1, -1)) && JoinsPrevious(Nearest(text, end, 1));
        return (joinsBefore ? JoinedForm.Final : JoinedForm.Isolated) | (joinsAfter ? JoinedForm.Initial : JoinedForm.Isolated);
    }

    private static bool JoinsPrevious(JoiningType type) => type is JoiningType.R or JoiningType.D or JoiningType.C;

    private static bool JoinsNext(JoiningType type) => type is JoiningType.L or JoiningType.D or JoiningType.C;

    /// <summary>The type of the first character, in one direction, that is not a mark.</summary>
    private static JoiningType Nearest(ReadOnlySpan<char> text, int at, int step)
    {
        for (; (uint)at < (uint)text.Length; at += step)
        {
            if (UnicodeTables.Info(text[at]).Joining is not JoiningType.T and var type)
                return type;
        }
        return JoiningType.U;
    }
}
