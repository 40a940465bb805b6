namespace Toolkit.Fonts;

// tools/UnicodeTables compiles this file too. Make the tables again after any change to it.

/// <summary>UAX 14's classes by their own names, after rule LB1 has resolved AI, CJ, SA, SG and XX.</summary>
internal enum LineClass : byte
{
    AL, B2, BA, BB, BK, CB, CL, CM, CP, CR, EB, EM, EX, GL, H2, H3, HL, HY, ID,
    IN, IS, JL, JT, JV, LF, NL, NS, NU, OP, PO, PR, QU, RI, SP, SY, WJ, ZW, ZWJ,
}

/// <summary>UAX 9's classes by their own names.</summary>
internal enum BidiClass : byte
{
    L, R, AL, EN, ES, ET, AN, CS, NSM, BN, B, S, WS, ON, LRE, LRO, RLE, RLO, PDF, LRI, RLI, FSI, PDI,
}

/// <summary>How a cursive letter joins: not at all, on its right, left or both sides, as a link, or transparently.</summary>
internal enum JoiningType : byte
{
    U, R, L, D, C, T,
}

/// <summary>The shapes of a cursive letter.</summary>
[Flags]
internal enum JoinedForm
{
    Isolated = 0,
    Final = 1,
    Initial = 2,
    Medial = Final | Initial,
}

/// <summary>How a character relates to the text that it decomposes to.</summary>
internal enum DecompositionKind
{
    Canonical,
    Compatible,
    Superscript,
    Subscript,
    Fraction,
    Circled,
}

[Flags]
internal enum CharTraits
{
    None = 0,

    /// <summary>Its East Asian width is F, W or H.</summary>
    Wide = 1,

    /// <summary>Unassigned, and kept for a future emoji.</summary>
    FutureEmoji = 2,

    /// <summary>Default ignorable: it draws nothing.</summary>
    Invisible = 4,

    /// <summary>A Thai or Lao vowel that is typed before its consonant.</summary>
    LeadingVowel = 8,
}

/// <summary>What text layout knows of a code point, packed in one word.</summary>
internal readonly record struct CharInfo(int Bits)
{
    private const int BidiShift = 6;
    private const int JoiningShift = 11;
    private const int TraitsShift = 14;

    public LineClass Line => (LineClass)(Bits & 63);

    public BidiClass Bidi => (BidiClass)(Bits >> BidiShift & 31);

    public JoiningType Joining => (JoiningType)(Bits >> JoiningShift & 7);

    public static CharInfo Pack(LineClass line, BidiClass bidi, JoiningType joining, CharTraits traits) =>
        new((int)line | (int)bidi << BidiShift | (int)joining << JoiningShift | (int)traits << TraitsShift);

    public bool Is(CharTraits trait) => (Bits >> TraitsShift & (int)trait) != 0;
}

/// <summary>The keys of the tables that look up more than one code point.</summary>
internal static class TableKey
{
    private const int CodePointBits = 21;

    public static long Pair(int first, int second) => (long)second << CodePointBits | (uint)first;

    /// <summary>The second letter is 0 but for a ligature.</summary>
    public static long Form(int first, int second, JoinedForm form) => Pair(first, second) << 2 | (uint)form;
}
