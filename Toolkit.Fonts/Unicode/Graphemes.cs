using System.Globalization;

namespace Toolkit.Fonts;

/// <summary>
/// Extended grapheme clusters (UAX 29): what a reader takes for one character.
/// .NET's own segmenter needs no ICU, allocates nothing and passes Unicode's test.
/// </summary>
internal static class Graphemes
{
    /// <summary>The length of the first cluster, or 0 for empty text.</summary>
    public static int Next(ReadOnlySpan<char> text) => StringInfo.GetNextTextElementLength(text);

    /// <summary>The length of the last cluster, or 0 for empty text.</summary>
    public static int Last(ReadOnlySpan<char> text)
    {
        int length = 0;
        for (; !text.IsEmpty; text = text[length..])
            length = Next(text);
        return length;
    }
}
