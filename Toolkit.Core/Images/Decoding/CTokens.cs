using System.Buffers;
using System.Globalization;

namespace Toolkit.Core;

/// <summary>Splits C source into words, punctuation, comments and preprocessor lines.</summary>
internal ref struct CTokens(ReadOnlySpan<char> source)
{
    private static readonly SearchValues<char> WordLetters = SearchValues.Create(
        "_0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
    );

    private readonly ReadOnlySpan<char> _source = source;
    private int _start;
    private int _end;

    public readonly ReadOnlySpan<char> Text => _source[_start.._end];

    public readonly bool IsComment => Text is ['/', '/' or '*', ..];

    public readonly bool IsDirective => Text[0] == '#';

    /// <summary>The line of the current token, from 1.</summary>
    public readonly int Line => 1 + Math.Max(_source[.._start].Count('\n'), _source[.._start].Count('\r'));

    /// <summary>An integer literal of C, or Arduino's B01010101. Null for any other word.</summary>
    public static uint? Number(ReadOnlySpan<char> word)
    {
        word = word.TrimEnd("uUlL");
        return word switch
        {
            ['0', 'x' or 'X', .. var digits] => Parse(digits, NumberStyles.AllowHexSpecifier),
            ['0', 'b' or 'B', .. var digits] => Parse(digits, NumberStyles.AllowBinarySpecifier),
            ['B', .. var digits] => Parse(digits, NumberStyles.AllowBinarySpecifier),
            ['0', _, ..] => Octal(word),
            _ => Parse(word, NumberStyles.None),
        };

        static uint? Parse(ReadOnlySpan<char> digits, NumberStyles style) =>
            uint.TryParse(digits, style, CultureInfo.InvariantCulture, out uint value) ? value : null;
    }

    public bool MoveNext()
    {
        // Control characters count as space: an old editor ends its files with one.
        _start = _end;
        while (_start < _source.Length && (_source[_start] <= ' ' || char.IsWhiteSpace(_source[_start])))
            _start++;
        ReadOnlySpan<char> rest = _source[_start..];
        int length = rest switch
        {
            [] => 0,
            ['/', '*', ..] => rest[2..].IndexOf("*/") is >= 0 and int close ? close + 4 : -1,
            ['/', '/', ..] => rest.IndexOfAny('\r', '\n'),
            ['#', ..] => DirectiveLength(rest),
            _ when WordLetters.Contains(rest[0]) => rest.IndexOfAnyExcept(WordLetters),
            _ => 1,
        };
        _end = length < 0 ? _source.Length : _start + length;
        return length != 0;
    }

    public readonly bool Is(string text) => Text.SequenceEqual(text);

    /// <summary>A directive runs to the end of its line, or to a comment.</summary>
    private static int DirectiveLength(ReadOnlySpan<char> rest)
    {
        int length = 1;
        while (length < rest.Length && rest[length..] is not (['\r' or '\n', ..] or ['/', '/' or '*', ..]))
            length++;
        return length;
    }

    private static uint? Octal(ReadOnlySpan<char> digits)
    {
        const int LongestWord = 11;
        return digits.Length > LongestWord || digits.ContainsAnyExceptInRange('0', '7') ? null : Convert.ToUInt32(digits.ToString(), 8);
    }
}
