using static Toolkit.Fonts.BidiClass;

namespace Toolkit.Fonts;

// The rules that work on one isolating run sequence at a time.
internal sealed partial class Bidi
{
    private const int MaxBracketDepth = 63;

    /// <summary>The types of the sequence's characters.</summary>
    private BidiClass[] _run = [];

    /// <summary>For each place in the sequence, the place of the bracket that closes it.</summary>
    private int[] _closers = [];

    private static BidiClass DirectionOf(int level) => level % 2 == 0 ? L : R;

    /// <summary>The direction that a type gives the neutrals beside it, or ON.</summary>
    private static BidiClass Strength(BidiClass type) =>
        type switch
        {
            L => L,
            R or EN or AN => R,
            _ => ON,
        };

    private static void ResolveWeak(Span<BidiClass> run, BidiClass start)
    {
        BidiClass strong = start;
        BidiClass previous = start;
        foreach (ref BidiClass type in run)
        {
            if (type == NSM)
                type = previous == PDI || IsInitiator(previous) ? ON : previous; // W1
            previous = type;
            if (type is L or R or AL)
                strong = type;
            if (type == EN && strong == AL)
                type = AN; // W2
            if (type == AL)
                type = R; // W3
        }

        for (int i = 1; i < run.Length - 1; i++)
        {
            if ((run[i - 1], run[i], run[i + 1]) is (EN, ES or CS, EN) or (AN, CS, AN))
                run[i] = run[i - 1]; // W4
        }
        for (int i = 1; i < run.Length; i++)
        {
            if (run[i] == ET && run[i - 1] == EN)
                run[i] = EN; // W5
        }
        for (int i = run.Length - 2; i >= 0; i--)
        {
            if (run[i] == ET && run[i + 1] == EN)
                run[i] = EN; // W5
        }

        strong = start;
        foreach (ref BidiClass type in run)
        {
            if (type is L or R)
                strong = type;
            else if (type == EN && strong == L)
                type = L; // W7
            else if (type is not (EN or AN))
                type = ON; // W6
        }
    }

    /// <summary>N1 and N2.</summary>
    private static void ResolveNeutrals(Span<BidiClass> run, BidiClass start, BidiClass end, BidiClass embedding)
    {
        for (int first = 0; first < run.Length; first++)
        {
            int next = first;
            while (next < run.Length && run[next] == ON)
                next++;
            BidiClass before = first == 0 ? start : Strength(run[first - 1]);
            BidiClass after = next == run.Length ? end : Strength(run[next]);
            run[first..next].Fill(before == after ? before : embedding);
            first = next;
        }
    }

    /// <summary>N0: the direction of a pair of brackets, or ON when nothing inside has one.</summary>
    private static BidiClass BracketDirection(ReadOnlySpan<BidiClass> run, int open, int close, BidiClass start, BidiClass embedding)
    {
        bool opposed = false;
        foreach (BidiClass type in run[(open + 1)..close])
        {
            if (Strength(type) == embedding)
                return embedding;
            opposed |= type != ON;
        }
        if (!opposed)
            return ON;
        for (int before = open - 1; before >= 0; before--)
        {
            if (run[before] != ON)
                return Strength(run[before]);
        }
        return start;
    }

    /// <summary>X10.</summary>
    private void ResolveSequence(ReadOnlySpan<char> text, int first, int paragraph, Span<byte> levels)
    {
        int count = Gather(first);
        int last = _sequence[count - 1];
        int level = _embedding[first];
        int before = first - 1;
        while (before >= 0 && IsRemoved(_original[before]))
            before--;
        int after = IsInitiator(_original[last]) ? _length : NextKept(last + 1);
        BidiClass start = DirectionOf(Math.Max(level, before < 0 ? paragraph : _embedding[before]));
        BidiClass end = DirectionOf(Math.Max(level, after == _length ? paragraph : _embedding[after]));

        Span<BidiClass> run = _run.AsSpan(0, count);
        ResolveWeak(run, start);
        PairBrackets(text, run);
        for (int open = 0; open < count; open++)
        {
            int close = _closers[open];
            if (close == None || BracketDirection(run, open, close, start, DirectionOf(level)) is not (not ON and var direction))
                continue;
            SetBracket(run, open, direction);
            SetBracket(run, close, direction);
        }
        ResolveNeutrals(run, start, end, DirectionOf(level));

        for (int i = 0; i < count; i++)
        {
            int rise = (DirectionOf(level), run[i]) switch
            {
                (L, L) or (R, R) => 0,
                (L, EN or AN) => 2, // I1
                _ => 1, // I1, I2
            };
            levels[_sequence[i]] = (byte)(level + rise);
        }
    }

    /// <summary>BD13: collects the sequence that starts at an index, and returns its length.</summary>
    private int Gather(int start)
    {
        int count = 0;
        while (start != None)
        {
            int last = EndOfRun(start);
            for (int at = start; at <= last; at = NextKept(at + 1))
            {
                _sequence[count] = at;
                _run[count++] = _types[at];
            }
            start = IsInitiator(_original[last]) ? _partners[last] : None;
        }
        return count;
    }

    /// <summary>BD16.</summary>
    private void PairBrackets(ReadOnlySpan<char> text, ReadOnlySpan<BidiClass> run)
    {
        Span<int> places = stackalloc int[MaxBracketDepth];
        Span<int> awaited = stackalloc int[MaxBracketDepth];
        int depth = 0;
        _closers.AsSpan(0, run.Length).Fill(None);
        for (int i = 0; i < run.Length; i++)
        {
            int bracket = run[i] == ON ? UnicodeTables.Bracket(text[_sequence[i]]) : 0;
            if (bracket < 0 && depth == MaxBracketDepth)
            {
                _closers.AsSpan(0, run.Length).Fill(None);
                return;
            }
            if (bracket < 0)
            {
                places[depth] = i;
                awaited[depth++] = -bracket;
            }
            else if (bracket > 0 && awaited[..depth].LastIndexOf(bracket) is >= 0 and int match)
            {
                _closers[places[match]] = i;
                depth = match;
            }
        }
    }

    /// <summary>The marks on a bracket follow it.</summary>
    private void SetBracket(Span<BidiClass> run, int place, BidiClass direction)
    {
        run[place] = direction;
        for (int i = place + 1; i < run.Length && _original[_sequence[i]] == NSM; i++)
            run[i] = direction;
    }
}
