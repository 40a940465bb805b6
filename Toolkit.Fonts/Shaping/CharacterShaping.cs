using System.Globalization;

namespace Toolkit.Fonts;

/// <summary>Sets one grapheme cluster by code points, for fonts that have no shaping rules of their own.</summary>
internal static class CharacterShaping
{
    private const int Lam = 0x0644;
    private const int FirstArabic = 0x0620;

    /// <summary>Adds the cluster at <paramref name="start"/>, and returns where it ends. A lam takes an alef with it.</summary>
    public static int Add(ShapedText shaped, Font font, int start, int limit, bool rightToLeft)
    {
        ReadOnlySpan<char> text = shaped.Text;
        int end = start + Graphemes.Next(text[start..limit]);
        int letter = UnicodeTables.CodePointAt(text, start, out int length);
        int at = start + length;
        while (at < end && UnicodeTables.Compose(letter, text[at]) is > 0 and int composed && font.Contains(composed))
        {
            letter = composed;
            at++;
        }

        int ligated = -1;
        if (letter == Lam && end < limit && Form(font, letter, text[end], ArabicJoining.FormOf(text, start, end + 1)) is > 0 and int ligature)
        {
            letter = ligature;
            ligated = end;
            end += Graphemes.Next(text[end..limit]);
        }
        else if (letter >= FirstArabic && UnicodeTables.Info(letter).Joining is JoiningType.R or JoiningType.D)
        {
            letter = Form(font, letter, 0, ArabicJoining.FormOf(text, start, start + length)) is > 0 and int form ? form : letter;
        }
        else if (rightToLeft && UnicodeTables.Mirror(letter) is > 0 and int mirrored && font.Contains(mirrored))
        {
            letter = mirrored;
        }

        shaped.BeginCluster(start);
        var pen = new Pen(shaped, font);
        bool drawn = pen.Add(letter);

        // One box stands for the whole of a cluster that the font lacks.
        for (; at < end && drawn; at += length)
        {
            int code = UnicodeTables.CodePointAt(text, at, out length);
            if (at != ligated && !IsSkinTone(code))
                pen.Add(code);
        }
        shaped.EndCluster(pen.X);
        return end;
    }

    /// <summary>Indic vowel signs that take room count too, since Unifont draws them to lie over their consonant's cell.</summary>
    public static bool IsMark(int code) =>
        CharUnicodeInfo.GetUnicodeCategory(code)
            is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark or UnicodeCategory.SpacingCombiningMark;

    private static bool IsSkinTone(int code) => UnicodeTables.Info(code).Line == LineClass.EM;

    private static int Form(Font font, int first, int second, JoinedForm form) =>
        UnicodeTables.PresentationForm(first, second, form) is > 0 and int code && font.FaceFor(code) is not null ? code : 0;

    private struct Pen(ShapedText shaped, Font font)
    {
        private int _letterX;
        private int _letterAdvance;

        public int X { get; private set; }

        /// <summary>False when it had to draw a box.</summary>
        public bool Add(int code)
        {
            if (code >= '\u00AD' && UnicodeTables.Info(code).Is(CharTraits.Invisible))
                return true;
            if (code >= '\u0300' && IsMark(code))
            {
                AddMark(code);
                return true;
            }
            AddLetter(code);
            return font.Contains(code);
        }

        private void AddLetter(int code)
        {
            shaped.AddGlyph(font, code, X, 0);
            _letterX = X;
            _letterAdvance = font.GetGlyph(code, smooth: false).Advance;
            X += _letterAdvance;
        }

        /// <summary>A mark with no advance hangs back from the pen, if it is drawn to. Any other goes on its letter's cell.</summary>
        private readonly void AddMark(int code)
        {
            if (!font.Contains(code))
                return;
            Glyph mark = font.GetGlyph(code, smooth: false);
            int x = mark switch
            {
                { Advance: 0, Left: < 0 } => X,
                { Advance: 0 } => _letterX,
                _ => _letterX + (_letterAdvance - mark.Advance) / 2,
            };
            shaped.AddGlyph(font, code, x, 0);
        }
    }
}
