using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;
using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>A cursor over the lines and words of a BDF file.</summary>
/// <remarks>A font is read once, so the busy methods skip the JIT's slow first tier.</remarks>
internal ref struct BdfLines(ReadOnlySpan<byte> text, string name)
{
    /// <summary>What is left of the current line.</summary>
    private ReadOnlySpan<byte> _line;
    private int _lineNumber;

    /// <summary>The lines after the current one.</summary>
    public ReadOnlySpan<byte> Rest { get; private set; } = text;

    /// <summary>Moves to the next line that is not blank or a comment, and gives its first word. Empty at the end of the file.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<byte> KeywordOrEnd()
    {
        while (!Rest.IsEmpty)
        {
            ReadOnlySpan<byte> rest = Rest;
            int end = rest.IndexOfAny((byte)'\n', (byte)'\r');
            _line = end < 0 ? rest : rest[..end];
            Rest = end < 0 ? default : rest[(end + (rest[end..].StartsWith("\r\n"u8) ? 2 : 1))..];
            _lineNumber++;
            ReadOnlySpan<byte> word = Word();
            if (!word.IsEmpty && !word.SequenceEqual("COMMENT"u8))
                return word;
        }
        return default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Keyword() => KeywordOrEnd() is { IsEmpty: false } word ? word : throw CutShort("inside a glyph");

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Number() => OptionalNumber() ?? throw NotANumber();

    /// <summary>The next number on the line, or null when the line has ended.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? OptionalNumber()
    {
        ReadOnlySpan<byte> word = Word();
        if (word.IsEmpty)
            return null;
        if (Utf8Parser.TryParse(word, out int value, out int length) && length == word.Length)
            return value;

        // Converters write "7" with its quotes, and 7.0.
        word = word.Trim((byte)'"');
        bool whole = Utf8Parser.TryParse(word, out value, out length)
            && (length == word.Length || (word[length] == '.' && !word[(length + 1)..].ContainsAnyExcept((byte)'0')));
        return whole ? value : throw NotANumber();
    }

    /// <summary>The rest of the line, without its quotes.</summary>
    public readonly string Text() => Encoding.Latin1.GetString(_line).Trim().Trim('"');

    public readonly AssetException Error(string cause) => new(name, cause, _lineNumber);

    public readonly AssetException CutShort(string where) => Error($"the font ends {where}, so it is cut short. Copy or download it again.");

    private readonly AssetException NotANumber() => Error("a whole number is missing or malformed. Correct the line.");

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<byte> Word()
    {
        ReadOnlySpan<byte> line = _line;
        int start = 0;
        while (start < line.Length && line[start] <= ' ')
            start++;
        int end = start;
        while (end < line.Length && line[end] > ' ')
            end++;
        _line = line[end..];
        return line[start..end];
    }
}
