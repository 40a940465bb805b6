using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text;

namespace Toolkit.Fonts;

/// <summary>
/// The part of the Unicode Character Database that layout needs, as tools/UnicodeTables writes it.
/// It is read on first use, which text that is plain and fits never makes.
/// </summary>
internal static class UnicodeTables
{
    public static readonly string Version;

    private static readonly Table Properties;
    private static readonly Table Mirrors;
    private static readonly Table Brackets;
    private static readonly Table Compositions;
    private static readonly Table JoinedForms;
    private static readonly Table DecompositionIndex;
    private static readonly string DecompositionText;
    private static readonly CharInfo[] Latin1 = new CharInfo[256];

#pragma warning disable CA1810 // The fields come from one stream, in this order.
    static UnicodeTables()
#pragma warning restore CA1810
    {
        using Stream packed = typeof(UnicodeTables).Assembly.GetManifestResourceStream("unicode.bin.gz")!;
        using var reader = new BinaryReader(new BufferedStream(new GZipStream(packed, CompressionMode.Decompress)));
        Version = reader.ReadString();
        Properties = new Table(reader);
        Mirrors = new Table(reader);
        Brackets = new Table(reader);
        Compositions = new Table(reader);
        JoinedForms = new Table(reader);
        DecompositionIndex = new Table(reader);
        DecompositionText = reader.ReadString();
        for (int code = 0; code < Latin1.Length; code++)
            Latin1[code] = new CharInfo(Properties.AtOrBefore(code));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CharInfo Info(int code) => code < Latin1.Length ? Latin1[code] : new CharInfo(Properties.AtOrBefore(code));

    /// <summary>The code point that starts at an index. Half a surrogate pair stands for itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CodePointAt(ReadOnlySpan<char> text, int index, out int length)
    {
        char first = text[index];
        bool pair = char.IsHighSurrogate(first) && index + 1 < text.Length && char.IsLowSurrogate(text[index + 1]);
        length = pair ? 2 : 1;
        return pair ? new Rune(first, text[index + 1]).Value : first;
    }

    /// <summary>The character that looks like this one's mirror image, or 0.</summary>
    public static int Mirror(int code) => Mirrors[code];

    /// <summary>The closing bracket of the pair that a bracket belongs to, in its canonical form, negated for an opening one; or 0.</summary>
    public static int Bracket(int code) => Brackets[code];

    /// <summary>The one character that stands for both, or 0.</summary>
    public static int Compose(int first, int second)
    {
        // Hangul: Unicode section 3.12.
        if (first is >= 0x1100 and <= 0x1112 && second is >= 0x1161 and <= 0x1175)
            return 0xAC00 + ((first - 0x1100) * 21 + second - 0x1161) * 28;
        if (first is >= 0xAC00 and <= 0xD7A3 && (first - 0xAC00) % 28 == 0 && second is >= 0x11A8 and <= 0x11C2)
            return first + second - 0x11A7;
        return Compositions[TableKey.Pair(first, second)];
    }

    /// <summary>The Arabic presentation form of a letter, or of two that make a ligature; or 0.</summary>
    public static int PresentationForm(int first, int second, JoinedForm form) => JoinedForms[TableKey.Form(first, second, form)];

    /// <summary>One step of decomposition. It is empty for a character that has none.</summary>
    public static ReadOnlySpan<char> Decompose(int code, out DecompositionKind kind)
    {
        // Each entry is its kind, its length and then its text.
        ReadOnlySpan<char> entry = DecompositionText.AsSpan(DecompositionIndex[code]);
        kind = (DecompositionKind)entry[0];
        return entry.Slice(2, entry[1]);
    }

    /// <summary>Sorted keys with a value each. Both are stored as the difference from the one before.</summary>
    private sealed class Table
    {
        private readonly long[] _keys;
        private readonly int[] _values;

        public Table(BinaryReader reader)
        {
            _keys = new long[reader.Read7BitEncodedInt()];
            _values = new int[_keys.Length];
            for (int i = 0; i < _keys.Length; i++)
                _keys[i] = (i == 0 ? 0 : _keys[i - 1]) + reader.Read7BitEncodedInt64();
            for (int i = 0; i < _values.Length; i++)
                _values[i] = (i == 0 ? 0 : _values[i - 1]) + reader.Read7BitEncodedInt();
        }

        /// <summary>0 for a key that is not there.</summary>
        public int this[long key] => IndexAtOrBefore(key) is int index && _keys[index] == key ? _values[index] : 0;

        public int AtOrBefore(long key) => _values[IndexAtOrBefore(key)];

        /// <summary>Span's BinarySearch would box its key until the JIT has optimised it.</summary>
        private int IndexAtOrBefore(long key)
        {
            int low = 0;
            for (int high = _keys.Length - 1; low < high;)
            {
                int middle = (low + high + 1) / 2;
                if (_keys[middle] <= key)
                    low = middle;
                else
                    high = middle - 1;
            }
            return low;
        }
    }
}
