using System.Buffers;
using System.Runtime.CompilerServices;
using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>Reads the Glyph Bitmap Distribution Format, version 2.1, as converters really write it.</summary>
internal ref struct BdfReader(ReadOnlySpan<byte> text, string name)
{
    /// <summary>No glyph is written in fewer bytes, so a wrong count cannot reserve much memory.</summary>
    private const int SmallestGlyphText = 40;

    // Two hex digits make a byte, and a row has a line break, so the bits cannot outgrow half of the text.
    private readonly byte[] _bits = GC.AllocateUninitializedArray<byte>(text.Length / 2 + 1);
    private readonly List<int> _codePoints = [];
    private readonly List<BitmapEntry> _entries = [];
    private readonly bool _propertiesEnd = text.IndexOf("ENDPROPERTIES"u8) >= 0;
    private BdfLines _lines = new(text, name);
    private int _usedBytes;
    private int _ascent;
    private int _descent;
    private int _promisedGlyphs;
    private int? _fontAdvance;
    private string _registry = "";
    private string _encoding = "";

    public static bool Matches(ReadOnlySpan<byte> text) => text.IndexOf("STARTFONT"u8) >= 0;

    public static BitmapSource Read(ReadOnlySpan<byte> text, string name) => new BdfReader(text, name).ReadFont();

    private BitmapSource ReadFont()
    {
        Func<int, int>? toUnicode = null;
        int glyphs = 0;
        bool afterGlyph = false;
        ReadOnlySpan<byte> keyword;
        while (!(keyword = _lines.KeywordOrEnd()).IsEmpty && !keyword.SequenceEqual("ENDFONT"u8))
        {
            afterGlyph = keyword.SequenceEqual("STARTCHAR"u8);
            if (!afterGlyph)
            {
                ReadFontLine(keyword);
                continue;
            }
            toUnicode ??= Charset.For(_registry, _encoding, name);
            BitmapEntry entry = ReadGlyph(out int code);
            glyphs++;
            if (code < 0 || (code = toUnicode(code)) < 0)
                continue;
            _codePoints.Add(code);
            _entries.Add(entry);
        }

        // ENDFONT vouches for a font whose count is stale. Without it, only the count can tell that glyphs are lost.
        if (keyword.IsEmpty && glyphs < _promisedGlyphs)
            throw _lines.CutShort($"after {glyphs} of its {_promisedGlyphs} glyphs");
        if (keyword.IsEmpty && !afterGlyph)
            throw _lines.CutShort("with no ENDCHAR or ENDFONT");
        return new BitmapSource(name, _ascent, _descent, _bits[.._usedBytes], _codePoints, _entries);
    }

    private void ReadFontLine(ReadOnlySpan<byte> keyword)
    {
        if (keyword.SequenceEqual("CHARS"u8))
        {
            _promisedGlyphs = _lines.OptionalNumber() ?? 0;
            int room = Math.Clamp(_promisedGlyphs, 0, _lines.Rest.Length / SmallestGlyphText);
            _codePoints.EnsureCapacity(room);
            _entries.EnsureCapacity(room);
        }
        else if (keyword.SequenceEqual("FONTBOUNDINGBOX"u8))
            _fontAdvance ??= _lines.OptionalNumber();
        else if (keyword.SequenceEqual("DWIDTH"u8))
            _fontAdvance = _lines.Number();
        else if (keyword.SequenceEqual("FONT"u8) && Charset.InFontName(_lines.Text()) is { } charset)
            (_registry, _encoding) = charset;
        else if (keyword.SequenceEqual("SIZE"u8) && _lines.Text().Split(' ', StringSplitOptions.RemoveEmptyEntries) is [_, _, _, "2" or "4" or "8"])
            throw GrayFont();
        else if (keyword.SequenceEqual("STARTPROPERTIES"u8) && _propertiesEnd)
            ReadProperties();
        else if (keyword.SequenceEqual("BITMAP"u8))
            throw _lines.Error("BITMAP stands outside a glyph. Put STARTCHAR before it.");
        else
            ReadProperty(keyword);
    }

    /// <summary>A property may have any name, that of a keyword too.</summary>
    private void ReadProperties()
    {
        while (_lines.KeywordOrEnd() is { IsEmpty: false } keyword && !keyword.SequenceEqual("ENDPROPERTIES"u8))
            ReadProperty(keyword);
    }

    private void ReadProperty(ReadOnlySpan<byte> keyword)
    {
        if (keyword.SequenceEqual("FONT_ASCENT"u8))
            _ascent = _lines.OptionalNumber() ?? 0;
        else if (keyword.SequenceEqual("FONT_DESCENT"u8))
            _descent = _lines.OptionalNumber() ?? 0;
        else if (keyword.SequenceEqual("CHARSET_REGISTRY"u8))
            _registry = _lines.Text();
        else if (keyword.SequenceEqual("CHARSET_ENCODING"u8))
            _encoding = _lines.Text();
        else if (keyword.SequenceEqual("BITS_PER_PIXEL"u8) && _lines.OptionalNumber() > 1)
            throw GrayFont();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private BitmapEntry ReadGlyph(out int code)
    {
        int? advance = _fontAdvance;
        int? encoding = null;
        int width = -1;
        int height = 0;
        int left = 0;
        int top = 0;
        ReadOnlySpan<byte> keyword;
        while (!(keyword = _lines.Keyword()).SequenceEqual("BITMAP"u8) && !keyword.SequenceEqual("ENDCHAR"u8))
        {
            if (keyword.SequenceEqual("ENCODING"u8))
                encoding = _lines.Number();
            else if (keyword.SequenceEqual("DWIDTH"u8))
                advance = _lines.Number();
            else if (keyword.SequenceEqual("BBX"u8))
            {
                width = _lines.Number();
                height = _lines.Number();
                left = _lines.Number();
                top = -_lines.Number() - height;
                if (!FontLimits.Fits(width, height, left, top, 0))
                    throw _lines.Error(FontLimits.TooLarge(width, height));
            }
            else if (keyword.SequenceEqual("STARTCHAR"u8))
                throw NoBitmap();
        }
        if (width < 0 || encoding is null)
            throw _lines.Error("the glyph lacks ENCODING or BBX before BITMAP. Add them.");
        advance ??= left + width;
        if (!FontLimits.Fits(0, 0, 0, 0, advance.Value))
            throw _lines.Error(FontLimits.TooLarge(advance.Value, height));
        code = encoding.Value;

        int stride = (width + 7) / 8;
        short step = (short)Math.Max(0, advance.Value);
        var entry = new BitmapEntry(_usedBytes, (short)stride, (short)width, (short)height, (short)left, (short)top, step);
        if (keyword.SequenceEqual("BITMAP"u8))
            ReadRows(width, height, stride);
        else if (width > 0 && height > 0)
            throw NoBitmap();
        return entry;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadRows(int width, int height, int stride)
    {
        for (int row = 0; row < height && stride > 0; row++, _usedBytes += stride)
        {
            ReadOnlySpan<byte> digits = _lines.Keyword();

            // The last digit may be left out when it would be only padding.
            if (digits.Length == 2 * stride - 1 && 4 * digits.Length >= width)
                digits = (byte[])[.. digits, (byte)'0'];
            bool whole =
                digits.Length >= 2 * stride
                && Convert.FromHexString(digits[..(2 * stride)], _bits.AsSpan(_usedBytes), out _, out _) == OperationStatus.Done;
            if (!whole)
            {
                throw _lines.Rest.IsEmpty
                    ? _lines.CutShort("inside a glyph")
                    : _lines.Error($"row {row + 1} of {height} should be {2 * stride} hex digits. Correct the row or the glyph's BBX.");
            }
        }

        // Blank rows past the box hold no ink. Converters write one for a space.
        ReadOnlySpan<byte> end = _lines.Keyword();
        while (!end.ContainsAnyExcept((byte)'0'))
            end = _lines.Keyword();
        if (!end.SequenceEqual("ENDCHAR"u8))
            throw _lines.Error($"ENDCHAR should follow the glyph's {height} rows. Correct the rows or its BBX.");
    }

    private readonly AssetException NoBitmap() => _lines.Error("the glyph has no BITMAP line. Add one.");

    private readonly AssetException GrayFont() =>
        _lines.Error("the font has several bits a pixel. Export it with 1, or use its TTF, which is smoothed on a gray panel.");
}
