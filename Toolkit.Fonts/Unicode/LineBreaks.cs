using static Toolkit.Fonts.LineClass;

namespace Toolkit.Fonts;

/// <summary>Where a line may end, by UAX 14 for Unicode 15.0, with numbers as in example 7 of its section 8.2.</summary>
internal struct LineBreaks
{
    /// <summary>The last character that is not a mark, since marks take the class of their base.</summary>
    private CharInfo _base;
    private LineClass _before;
    private LineClass _twoBefore;
    private LineClass _beforeSpaces;
    private bool _afterJoiner;
    private bool _oddFlagHalf;
    private NumberPart _number;

    private enum NumberPart
    {
        Outside,
        Digits,
        Closed,
    }

    /// <summary>Sets each element of <paramref name="allowed"/> to whether a line may start at that index of the text.</summary>
    public static void Find(ReadOnlySpan<char> text, Span<bool> allowed)
    {
        allowed[..text.Length].Clear();

        // The start of the text acts as the start of a line.
        var state = new LineBreaks { _before = BK, _beforeSpaces = BK };
        for (int at = 0, length; at < text.Length; at += length)
        {
            CharInfo info = UnicodeTables.Info(UnicodeTables.CodePointAt(text, at, out length));
            allowed[at] = state.Read(info, text[(at + length)..]) && at > 0;
        }
    }

    private static bool StartsWithDigit(ReadOnlySpan<char> text)
    {
        for (int at = 0, length; at < text.Length; at += length)
        {
            LineClass next = UnicodeTables.Info(UnicodeTables.CodePointAt(text, at, out length)).Line;
            if (next is not (CM or ZWJ))
                return next == NU;
        }
        return false;
    }

    private bool Read(CharInfo info, ReadOnlySpan<char> rest)
    {
        LineClass next = info.Line;
        bool afterJoiner = _afterJoiner;
        _afterJoiner = next == ZWJ;
        if (next is CM or ZWJ)
        {
            if (_before is not (BK or CR or LF or NL or SP or ZW))
                return false; // LB9
            next = AL; // LB10
        }

        bool allowed = !afterJoiner && (Separators(next) ?? !(Glued(next, info) || InNumber(next, rest))); // LB8a, LB31
        _number = (_number, next) switch
        {
            (_, NU) or (NumberPart.Digits, SY or IS) => NumberPart.Digits,
            (NumberPart.Digits, CL or CP) => NumberPart.Closed,
            _ => NumberPart.Outside,
        };
        _oddFlagHalf = next == RI && !_oddFlagHalf;
        _twoBefore = _before;
        _before = next;
        _base = info;
        if (next != SP)
            _beforeSpaces = next;
        return allowed;
    }

    /// <summary>The rules that can either allow or forbid a break, in their order. Null when none applies.</summary>
    private readonly bool? Separators(LineClass next) =>
        (_before, next) switch
        {
            (CR, LF) => false, // LB5
            (BK or CR or LF or NL, _) => true, // LB4, LB5
            (_, BK or CR or LF or NL or SP or ZW) => false, // LB6, LB7
            _ when _beforeSpaces == ZW => true, // LB8
            (WJ or GL, _) or (_, WJ) => false, // LB11, LB12
            (not (SP or BA or HY), GL) => false, // LB12a
            (_, CL or CP or EX or IS or SY) => false, // LB13
            _ when (_beforeSpaces, next) is (OP, _) or (QU, OP) or (CL or CP, NS) or (B2, B2) => false, // LB14 to LB17
            (SP, _) => true, // LB18
            (QU, _) or (_, QU) => false, // LB19
            (CB, _) or (_, CB) => true, // LB20
            _ => null,
        };

    private readonly bool Glued(LineClass next, CharInfo info) =>
        (_before, next) switch
        {
            (_, BA or HY or NS or IN) or (BB, _) => true, // LB21, LB22
            (HY or BA, _) when _twoBefore == HL => true, // LB21a
            (SY, HL) => true, // LB21b
            (AL or HL, NU) or (NU, AL or HL) => true, // LB23
            (PR, ID or EB or EM) or (ID or EB or EM, PO) => true, // LB23a
            (PR or PO, AL or HL) or (AL or HL, PR or PO) => true, // LB24
            (JL, JL or JV or H2 or H3) or (JV or H2, JV or JT) or (JT or H3, JT) => true, // LB26
            (JL or JV or JT or H2 or H3, PO) or (PR, JL or JV or JT or H2 or H3) => true, // LB27
            (AL or HL or IS, AL or HL) => true, // LB28, LB29
            (AL or HL or NU, OP) => !info.Is(CharTraits.Wide), // LB30
            (CP, AL or HL or NU) => !_base.Is(CharTraits.Wide), // LB30
            (RI, RI) => _oddFlagHalf, // LB30a
            (_, EM) => _before == EB || _base.Is(CharTraits.FutureEmoji), // LB30b
            _ => false,
        };

    /// <summary>LB25.</summary>
    private readonly bool InNumber(LineClass next, ReadOnlySpan<char> rest) =>
        (_before, next) switch
        {
            (PR or PO or OP or HY, NU) => true,
            (PR or PO, OP) => StartsWithDigit(rest),
            (_, NU) => _number == NumberPart.Digits,
            (_, PO or PR) => _number != NumberPart.Outside,
            _ => false,
        };
}
