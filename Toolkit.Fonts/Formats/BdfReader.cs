using System.Buffers;
using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;
using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>Reads the Glyph Bitmap Distribution Format, version 2.1.</summary>
/// <remarks>A font is read once, so the busy methods skip the JIT's slow first tier.</remarks>
internal ref struct BdfReader(ReadOnlySpan<byte> text, string name)
{
    private ReadOnlySpan<byte> _rest = text;

    /// <summary>What is left of the current line.</summary>
    private ReadOnlySpan<byte> _line;
    private int _lineNumber;
    private int _fontAdvance;

    public static BitmapSource Read(ReadOnlySpan<byte> text, string name) =>
        text[..Math.Min(text.Length, 4096)].IndexOf("STARTFONT"u8) >= 0
            ? new BdfReader(text, name).ReadFont()
            : throw new AssetException(name, "not a font that can be read. Use BDF, PCF, TTF or OTF.");

    private BitmapSource ReadFont()
    {
        int? ascent = null,
            descent = null;
        int boxAscent = 0,
            boxDescent = 0,
            used = 0;
        string registry = "",
            encoding = "";
        Func<int, int>? toUnicode = null;

        // Two hex digits make a byte, so the bits cannot outgrow half of the text.
        byte[] bits = GC.AllocateUninitializedArray<byte>(_rest.Length / 2);
        List<int> codePoints = [];
        List<BitmapEntry> entries = [];
        for (ReadOnlySpan<byte> keyword = Keyword(); !keyword.SequenceEqual("ENDFONT"u8); keyword = Keyword())
        {
            if (keyword.SequenceEqual("STARTCHAR"u8))
            {
                toUnicode ??= Charset.For(registry, encoding, name);
                BitmapEntry entry = ReadGlyph(bits, ref used, out int code);
                if (code < 0 || (code = toUnicode(code)) < 0)
                    continue;
                codePoints.Add(code);
                entries.Add(entry);
            }
            else if (keyword.SequenceEqual("CHARS"u8))
            {
                int count = Math.Clamp(Number(), 0, _rest.Length / 40);
                codePoints.EnsureCapacity(count);
                entries.EnsureCapacity(count);
            }
            else if (keyword.SequenceEqual("FONTBOUNDINGBOX"u8))
            {
                (_fontAdvance, int height, _, int bottom) = (Number(), Number(), Number(), Number());
                (boxAscent, boxDescent) = (height + bottom, -bottom);
            }
            else if (keyword.SequenceEqual("DWIDTH"u8))
                _fontAdvance = Number();
            else if (keyword.SequenceEqual("FONT_ASCENT"u8))
                ascent = Number();
            else if (keyword.SequenceEqual("FONT_DESCENT"u8))
                descent = Number();
            else if (keyword.SequenceEqual("CHARSET_REGISTRY"u8))
                registry = Text();
            else if (keyword.SequenceEqual("CHARSET_ENCODING"u8))
                encoding = Text();
            else if (keyword.SequenceEqual("FONT"u8) && Text().Split('-') is { Length: 15 } fields)
                (registry, encoding) = (fields[13], fields[14]);
            else if (keyword.SequenceEqual("BITMAP"u8))
                throw Error("BITMAP stands outside a glyph. Put STARTCHAR before it.");
        }
        return new BitmapSource(name, ascent ?? boxAscent, descent ?? boxDescent, bits[..used], codePoints, entries);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private BitmapEntry ReadGlyph(byte[] bits, ref int used, out int code)
    {
        int advance = _fontAdvance,
            width = -1,
            height = 0,
            left = 0,
            bottom = 0;
        int? encoding = null;
        for (ReadOnlySpan<byte> keyword = Keyword(); !keyword.SequenceEqual("BITMAP"u8); keyword = Keyword())
        {
            if (keyword.SequenceEqual("ENCODING"u8))
                encoding = Number();
            else if (keyword.SequenceEqual("DWIDTH"u8))
                advance = Number();
            else if (keyword.SequenceEqual("BBX"u8))
            {
                (width, height, left, bottom) = (Number(), Number(), Number(), Number());
                if (!FontLimits.Fits(width, height, left, -bottom - height, 0))
                    throw Error(FontLimits.TooLarge(width, height));
            }
            else if (keyword.SequenceEqual("ENDCHAR"u8) || keyword.SequenceEqual("STARTCHAR"u8))
                throw Error("the glyph has no BITMAP line. Add one.");
        }
        if (width < 0 || encoding is null)
            throw Error("the glyph lacks ENCODING or BBX before BITMAP. Add them.");
        if (!FontLimits.Fits(0, 0, 0, 0, advance))
            throw Error(FontLimits.TooLarge(advance, height));
        code = encoding.Value;

        int stride = (width + 7) / 8;
        var entry = new BitmapEntry(
            used,
            (short)stride,
            (short)width,
            (short)height,
            (short)left,
            (short)(-bottom - height),
            (short)Math.Max(0, advance)
        );
        for (int row = 0; row < height && stride > 0; row++, used += stride)
        {
            ReadOnlySpan<byte> digits = Keyword();
            if (digits.Length < 2 * stride || Convert.FromHexString(digits[..(2 * stride)], bits.AsSpan(used), out _, out _) != OperationStatus.Done)
            {
                throw Error($"row {row + 1} of {height} should be {2 * stride} hex digits. Correct the row or the glyph's BBX.");
            }
        }
        ReadOnlySpan<byte> end = Keyword();
        while (stride == 0 && !end.ContainsAnyExcept((byte)'0'))
            end = Keyword();
        return end.SequenceEqual("ENDCHAR"u8) ? entry : throw Error($"ENDCHAR should follow the glyph's {height} rows. Correct the rows or its BBX.");
    }

    /// <summary>Moves to the next line that is not blank or a comment, and gives its first word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<byte> Keyword()
    {
        while (!_rest.IsEmpty)
        {
            int end = _rest.IndexOfAny((byte)'\n', (byte)'\r');
            _line = end < 0 ? _rest : _rest[..end];
            _rest = end < 0 ? default : _rest[(end + (_rest[end..].StartsWith("\r\n"u8) ? 2 : 1))..];
            _lineNumber++;
            ReadOnlySpan<byte> word = Word();
            if (!word.IsEmpty && !word.SequenceEqual("COMMENT"u8))
                return word;
        }
        throw Error("the font ends before ENDFONT, so it is cut short. Copy or download it again.");
    }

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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Number()
    {
        ReadOnlySpan<byte> word = Word();
        return Utf8Parser.TryParse(word, out int value, out int length) && length == word.Length
            ? value
            : throw Error("a whole number is missing or malformed. Correct the line.");
    }

    private readonly string Text() => Encoding.Latin1.GetString(_line).Trim().Trim('"');

    private readonly AssetException Error(string cause) => new(name, cause, _lineNumber);
}
