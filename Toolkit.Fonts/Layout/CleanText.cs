using System.Text;

namespace Toolkit.Fonts;

/// <summary>
/// A buffer of text that is fit to lay out: it has no control codes but tabs and line feeds, no half of a surrogate pair,
/// and no pile of marks.
/// </summary>
internal sealed class CleanText(int capacity)
{
    /// <summary>More than any language puts on one letter.</summary>
    private const int MostMarks = 8;

    private char[] _chars = new char[capacity];

    public int Length { get; private set; }

    public ReadOnlySpan<char> Span => _chars.AsSpan(0, Length);

    public void Clear() => Length = 0;

    public void Append(char unit)
    {
        if (Length == _chars.Length)
            Array.Resize(ref _chars, 2 * Length + 16);
        _chars[Length++] = unit;
    }

    /// <param name="text">What to add.</param>
    /// <param name="font">Its font, which may ask for what it lacks to be transliterated.</param>
    /// <param name="isPart">Whether other text follows, which direction marks that this leaves open must not reach.</param>
    public void Append(ReadOnlySpan<char> text, Font font, bool isPart)
    {
        bool dropsDirections = isPart && !DirectionsBalance(text);
        int marks = 0;
        for (int length; !text.IsEmpty; text = text[length..])
        {
            if ((length = ControlCodes.Length(text)) > 0)
                continue;
            Rune.DecodeFromUtf16(text, out Rune rune, out length);
            marks = rune.Value >= '\u0300' && CharacterShaping.IsMark(rune.Value) ? marks + 1 : 0;
            if (marks > MostMarks || (dropsDirections && Bidi.IsExplicit(text[0])))
                continue;

            ReadOnlySpan<char> shown = rune switch
            {
                _ when ControlCodes.IsLineBreak(text[0]) => "\n",
                _ when font.Transliterate is not null && NeedsSpelling(rune, font) => font.Transliterate(rune.Value),
                _ when rune == Rune.ReplacementChar => "\uFFFD",
                _ => text[..length],
            };
            foreach (char unit in shown)
                Append(unit);
        }
    }

    private static bool NeedsSpelling(Rune rune, Font font) =>
        !rune.IsAscii && !font.Contains(rune.Value) && !UnicodeTables.Info(rune.Value).Is(CharTraits.Invisible);

    /// <summary>Whether each embedding and isolate is closed by its own kind of mark, and nothing else is closed.</summary>
    private static bool DirectionsBalance(ReadOnlySpan<char> text)
    {
        const char EndOfEmbedding = '\u202C';
        const char EndOfIsolate = '\u2069';
        Span<char> awaited = stackalloc char[16];
        int depth = 0;
        foreach (char unit in text)
        {
            if (unit is EndOfEmbedding or EndOfIsolate)
            {
                if (depth == 0 || awaited[--depth] != unit)
                    return false;
            }
            else if (Bidi.IsExplicit(unit))
            {
                if (depth == awaited.Length)
                    return false;
                awaited[depth++] = unit >= '\u2066' ? EndOfIsolate : EndOfEmbedding;
            }
        }
        return depth == 0;
    }
}
