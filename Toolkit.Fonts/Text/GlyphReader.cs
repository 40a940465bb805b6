using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Toolkit.Fonts;

/// <summary>Turns UTF-16 into placed glyphs: joins surrogate pairs, composes accents and skips invisible characters.</summary>
internal ref struct GlyphReader(Font font, ReadOnlySpan<char> text, bool smooth = false)
{
    private const char FirstMark = '\u0300';

    private readonly ReadOnlySpan<char> _text = text;

    public Glyph Glyph { get; private set; } = Glyph.Nothing;

    public int CodePoint { get; private set; }

    /// <summary>The index of the glyph's first character.</summary>
    public int Start { get; private set; }

    /// <summary>The index after its last.</summary>
    public int End { get; private set; }

    /// <summary>Where the glyph's origin is.</summary>
    public int X { get; private set; }

    /// <summary>The width of everything read so far.</summary>
    public int Pen { get; private set; }

    public static bool IsMark(Rune rune) => Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        int at = Start = End;
        if ((uint)at >= (uint)_text.Length)
            return false;
        char first = _text[at];
        if (first is >= ' ' and <= '~' && (at + 1 == _text.Length || _text[at + 1] < FirstMark))
        {
            End = at + 1;
            Place(first);
        }
        else
        {
            ReadCluster();
        }
        return true;
    }

    private void ReadCluster()
    {
        Rune.DecodeFromUtf16(_text[End..], out Rune rune, out int length);
        End += length;
        int code = rune.Value;
        if (code is '\r' or >= 0xFE00 and <= 0xFE0F or >= 0x1F3FB and <= 0x1F3FF || Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format)
        {
            (Glyph, CodePoint) = (Glyph.Nothing, code);
        }
        else if (IsMark(rune))
        {
            // A mark with no advance is drawn to hang back over its letter; one with a cell of its own goes on the letter's cell.
            (Glyph, CodePoint) = (font.GetGlyph(code, smooth), code);
            if (Glyph.Advance == 0)
                X = Pen;
        }
        else
        {
            while (End < _text.Length && Composition.Compose(code, _text[End]) is > 0 and int composed && font.Contains(composed))
                (code, End) = (composed, End + 1);
            Place(Rune.IsWhiteSpace(rune) && (code < ' ' || !font.Contains(code)) ? ' ' : code);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(int code)
    {
        (Glyph, CodePoint, X) = (font.GetGlyph(code, smooth), code, Pen);
        Pen = Math.Min(Pen + Glyph.Advance, 1 << 29);
    }
}
