using static Toolkit.Fonts.BidiClass;

namespace Toolkit.Fonts;

/// <summary>
/// The bidirectional algorithm of UAX 9, whose rules the comments name. It gives each UTF-16 unit a level: odd runs right to left.
/// It keeps its buffers from one paragraph to the next.
/// </summary>
internal sealed partial class Bidi
{
    private const int MaxDepth = 125;
    private const int None = -1;

    private BidiClass[] _original = [];
    private BidiClass[] _types = [];
    private byte[] _embedding = [];

    /// <summary>For an isolate's initiator, the index of its PDI, and the other way round.</summary>
    private int[] _partners = [];

    /// <summary>The indexes of one isolating run sequence.</summary>
    private int[] _sequence = [];
    private int _length;

    [field: ThreadStatic]
    public static Bidi ForThisThread => field ??= new Bidi();

    /// <summary>A quick test that is true of all text with a right-to-left character or a direction mark, and of some other text.</summary>
    public static bool MayReorder(ReadOnlySpan<char> text)
    {
        foreach (char unit in text)
        {
            if (unit < '\u0590')
                continue;
            bool isScript = unit is <= '\u08FF' or (>= '\uFB1D' and <= '\uFEFE') or '\uD802' or '\uD803' or '\uD83A' or '\uD83B';
            if (isScript || unit == '\u200F' || IsExplicit(unit))
                return true;
        }
        return false;
    }

    /// <summary>Whether a character opens or closes an embedding, an override or an isolate.</summary>
    public static bool IsExplicit(char unit) => unit is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    /// <summary>L2: fills <paramref name="order"/> with the indexes of a line's items, from left to right.</summary>
    public static void Reorder(ReadOnlySpan<byte> levels, Span<int> order)
    {
        int highest = 0;
        for (int i = 0; i < levels.Length; i++)
        {
            order[i] = i;
            highest = Math.Max(highest, levels[i]);
        }
        for (int level = highest; level > 0; level--)
        {
            for (int start = 0; start < levels.Length; start++)
            {
                int end = start;
                while (end < levels.Length && levels[order[end]] >= level)
                    end++;
                order[start..end].Reverse();
                start = end;
            }
        }
    }

    /// <summary>Fills in the levels of one paragraph, and returns its own.</summary>
    /// <param name="text">The paragraph.</param>
    /// <param name="direction">Its level, or null to follow its first strong character.</param>
    /// <param name="levels">A level for each unit of the text.</param>
    public int Resolve(ReadOnlySpan<char> text, int? direction, Span<byte> levels)
    {
        Classify(text);
        MatchIsolates();
        int paragraph = direction ?? FirstStrongLevel(0, _length);
        ResolveExplicit(paragraph);
        for (int start = NextKept(0); start < _length; start = NextKept(EndOfRun(start) + 1))
        {
            // A run that starts with a matched PDI continues the sequence of its initiator.
            if (_original[start] != PDI || _partners[start] == None)
                ResolveSequence(text, start, paragraph, levels);
        }
        ResetWhitespace(paragraph, levels);
        return paragraph;
    }

    private static bool IsInitiator(BidiClass type) => type is LRI or RLI or FSI;

    /// <summary>X9.</summary>
    private static bool IsRemoved(BidiClass type) => type is BN or LRE or RLE or LRO or RLO or PDF;

    private void Classify(ReadOnlySpan<char> text)
    {
        _length = text.Length;
        if (_original.Length < _length)
        {
            int capacity = Math.Max(256, _length + _length / 2);
            _original = new BidiClass[capacity];
            _types = new BidiClass[capacity];
            _embedding = new byte[capacity];
            _partners = new int[capacity];
            _sequence = new int[capacity];
            _run = new BidiClass[capacity];
            _closers = new int[capacity];
        }
        for (int at = 0, length; at < _length; at += length)
        {
            _original[at] = UnicodeTables.Info(UnicodeTables.CodePointAt(text, at, out length)).Bidi;
            if (length == 2)
                _original[at + 1] = BN;
        }
        _original.AsSpan(0, _length).CopyTo(_types);
    }

    /// <summary>BD9.</summary>
    private void MatchIsolates()
    {
        Span<int> open = _sequence;
        int depth = 0;
        for (int at = 0; at < _length; at++)
        {
            _partners[at] = None;
            if (IsInitiator(_original[at]))
            {
                open[depth++] = at;
            }
            else if (_original[at] == PDI && depth > 0)
            {
                _partners[at] = open[--depth];
                _partners[_partners[at]] = at;
            }
        }
    }

    /// <summary>P2 and P3.</summary>
    private int FirstStrongLevel(int start, int end)
    {
        for (int at = start; at < end; at++)
        {
            if (_original[at] is L or R or AL)
                return _original[at] == L ? 0 : 1;
            if (IsInitiator(_original[at]))
                at = EndOfIsolate(at);
        }
        return 0;
    }

    private int EndOfIsolate(int initiator) => _partners[initiator] == None ? _length : _partners[initiator];

    /// <summary>X1 to X8.</summary>
    private void ResolveExplicit(int paragraph)
    {
        Span<Embedding> stack = stackalloc Embedding[MaxDepth + 2];
        stack[0] = new Embedding((byte)paragraph, Override: ON, IsIsolate: false);
        int top = 0;
        int overflowIsolates = 0;
        int overflowEmbeddings = 0;
        int validIsolates = 0;
        for (int at = 0; at < _length; at++)
        {
            BidiClass type = _original[at];
            if (type == PDI && overflowIsolates > 0)
            {
                overflowIsolates--;
            }
            else if (type == PDI && validIsolates > 0)
            {
                overflowEmbeddings = 0;
                while (!stack[top].IsIsolate)
                    top--;
                top--;
                validIsolates--;
            }
            else if (type == PDF && overflowIsolates == 0)
            {
                if (overflowEmbeddings > 0)
                    overflowEmbeddings--;
                else if (top > 0 && !stack[top].IsIsolate)
                    top--;
            }

            _embedding[at] = type == B ? (byte)paragraph : stack[top].Level;
            if (stack[top].Override != ON && type != B)
                _types[at] = stack[top].Override;
            if (type is not (LRE or RLE or LRO or RLO or LRI or RLI or FSI))
                continue;

            Embedding opened = Open(at, stack[top].Level);
            if (opened.Level <= MaxDepth && overflowIsolates == 0 && overflowEmbeddings == 0)
            {
                stack[++top] = opened;
                validIsolates += opened.IsIsolate ? 1 : 0;
            }
            else if (opened.IsIsolate)
            {
                overflowIsolates++;
            }
            else if (overflowIsolates == 0)
            {
                overflowEmbeddings++;
            }
        }
    }

    private Embedding Open(int at, int level)
    {
        BidiClass type = _original[at];
        bool rightToLeft = type is RLE or RLO or RLI || (type == FSI && FirstStrongLevel(at + 1, EndOfIsolate(at)) == 1);
        BidiClass forced = type switch
        {
            RLO => R,
            LRO => L,
            _ => ON,
        };
        return new Embedding((byte)(rightToLeft ? (level + 1) | 1 : (level + 2) & ~1), forced, IsInitiator(type));
    }

    private int NextKept(int at)
    {
        while (at < _length && IsRemoved(_original[at]))
            at++;
        return at;
    }

    /// <summary>The last index of the level run. An isolate's initiator always ends one, even when the isolate is empty.</summary>
    private int EndOfRun(int start)
    {
        int last = start;
        for (int next = NextKept(last + 1); next < _length && _embedding[next] == _embedding[start]; next = NextKept(next + 1))
        {
            if ((IsInitiator(_original[last]) && _partners[last] != None) || (_original[next] == PDI && _partners[next] != None))
                break;
            last = next;
        }
        return last;
    }

    /// <summary>L1, as if the paragraph were one line. What X9 removed takes the level before it, so that it splits no run.</summary>
    private void ResetWhitespace(int paragraph, Span<byte> levels)
    {
        bool trailing = true;
        for (int at = _length - 1; at >= 0; at--)
        {
            BidiClass type = _original[at];
            trailing = type is S or B || (trailing && (type is WS or PDI || IsInitiator(type) || IsRemoved(type)));
            if (trailing)
                levels[at] = (byte)paragraph;
        }
        for (int at = 0; at < _length; at++)
        {
            if (IsRemoved(_original[at]))
                levels[at] = at == 0 ? (byte)paragraph : levels[at - 1];
        }
    }

    /// <summary>An entry of the directional status stack. An override of ON is none.</summary>
    private readonly record struct Embedding(byte Level, BidiClass Override, bool IsIsolate);
}
