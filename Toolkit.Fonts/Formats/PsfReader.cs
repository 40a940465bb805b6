using System.Buffers;
using System.Buffers.Binary;
using System.Text;
using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>Reads the PC Screen Font format of the Linux console, versions 1 and 2.</summary>
internal static class PsfReader
{
    private const int Version1HeaderBytes = 4;
    private const int Version1Has512Glyphs = 1;
    private const int Version1HasTable = 2 | 4;
    private const int Version2HeaderBytes = 32;
    private const int Version2HasTable = 1;

    // In the Unicode table, a glyph's single characters come first, then its sequences, then the end mark.
    private const int StartOfSequence = -2;
    private const int EndOfGlyph = -1;

    /// <summary>The order of the glyphs in a font that has no table, as on the console.</summary>
    private const int DefaultCodePage = 437;

    private static ReadOnlySpan<byte> Version1Magic => [0x36, 0x04];

    private static ReadOnlySpan<byte> Version2Magic => [0x72, 0xB5, 0x4A, 0x86];

    public static bool Matches(ReadOnlySpan<byte> file) => file.StartsWith(Version1Magic) || file.StartsWith(Version2Magic);

    public static BitmapSource Read(ReadOnlySpan<byte> file, string name)
    {
        bool version1 = file.StartsWith(Version1Magic);
        Header header = version1 ? ReadVersion1(file, name) : ReadVersion2(file, name);
        if (!FontLimits.Fits(header.Width, header.Height, 0, 0, 0))
            throw new AssetException(name, FontLimits.TooLarge(header.Width, header.Height));
        long end = header.Start + (long)header.Count * header.GlyphBytes;
        if (header.Width < 1 || header.Height < 1 || header.GlyphBytes < header.Stride * header.Height || end > file.Length)
            throw Damaged(name);

        byte[] bits = file[header.Start..(int)end].ToArray();
        SortedDictionary<int, int> glyphs = header.HasTable ? ReadTable(file[(int)end..], header.Count, version1, name) : DefaultTable(header.Count);
        int ascent = FindBaseline(bits, header, glyphs);
        var cell = new BitmapEntry(0, (short)header.Stride, (short)header.Width, (short)header.Height, 0, (short)-ascent, (short)header.Width);
        List<BitmapEntry> entries = [.. glyphs.Values.Select(glyph => cell with { Offset = glyph * header.GlyphBytes })];
        return new BitmapSource(name, ascent, header.Height - ascent, bits, [.. glyphs.Keys], entries);
    }

    private static Header ReadVersion1(ReadOnlySpan<byte> file, string name)
    {
        if (file is not [_, _, byte mode, byte height, ..])
            throw Damaged(name);
        int count = (mode & Version1Has512Glyphs) != 0 ? 512 : 256;
        return new Header(Version1HeaderBytes, (mode & Version1HasTable) != 0, count, GlyphBytes: height, height, Width: 8);
    }

    private static Header ReadVersion2(ReadOnlySpan<byte> file, string name)
    {
        if (file.Length < Version2HeaderBytes || Field(file, 2) < Version2HeaderBytes)
            throw Damaged(name);
        return new Header(
            Start: Field(file, 2),
            HasTable: (Field(file, 3) & Version2HasTable) != 0,
            Count: Field(file, 4),
            GlyphBytes: Field(file, 5),
            Height: Field(file, 6),
            Width: Field(file, 7)
        );

        int Field(ReadOnlySpan<byte> header, int index) =>
            BinaryPrimitives.ReadInt32LittleEndian(header[(4 * index)..]) is >= 0 and int value ? value : throw Damaged(name);
    }

    /// <summary>The glyph of each code point. Where two glyphs claim one, the later wins, as on the console.</summary>
    private static SortedDictionary<int, int> ReadTable(ReadOnlySpan<byte> table, int count, bool version1, string name)
    {
        SortedDictionary<int, int> glyphs = [];
        for (int glyph = 0; glyph < count; glyph++)
        {
            bool inSequence = false;
            while ((version1 ? NextUcs2(ref table, name) : NextUtf8(ref table, name)) is not EndOfGlyph and int code)
            {
                inSequence |= code == StartOfSequence;
                if (!inSequence)
                    glyphs[code] = glyph;
            }
        }
        return glyphs;
    }

    private static int NextUcs2(ref ReadOnlySpan<byte> table, string name)
    {
        if (!BinaryPrimitives.TryReadUInt16LittleEndian(table, out ushort code))
            throw Damaged(name);
        table = table[2..];
        return code >= 0xFFFE ? (short)code : code;
    }

    private static int NextUtf8(ref ReadOnlySpan<byte> table, string name)
    {
        if (table is [>= 0xFE and byte mark, ..])
        {
            table = table[1..];
            return (sbyte)mark;
        }
        if (Rune.DecodeFromUtf8(table, out Rune rune, out int length) != OperationStatus.Done)
            throw Damaged(name);
        table = table[length..];
        return rune.Value;
    }

    private static SortedDictionary<int, int> DefaultTable(int count)
    {
        Func<int, int> toUnicode = Charset.CodePage(DefaultCodePage)!;
        return new(Enumerable.Range(0, Math.Min(count, 256)).ToDictionary(toUnicode));
    }

    /// <summary>The format has no baseline, but a fallback font needs one. Capitals and digits stand on it.</summary>
    private static int FindBaseline(byte[] bits, Header header, SortedDictionary<int, int> glyphs)
    {
        foreach (char letter in "H0")
        {
            if (!glyphs.TryGetValue(letter, out int glyph))
                continue;
            int last = bits.AsSpan(glyph * header.GlyphBytes, header.Stride * header.Height).LastIndexOfAnyExcept((byte)0);
            if (last >= 0)
                return last / header.Stride + 1;
        }
        return header.Height;
    }

    private static AssetException Damaged(string name) => new(name, "the PSF font is damaged or cut short. Copy or download it again.");

    private readonly record struct Header(int Start, bool HasTable, int Count, int GlyphBytes, int Height, int Width)
    {
        public int Stride => (Width + 7) / 8;
    }
}
