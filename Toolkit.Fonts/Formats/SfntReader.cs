using System.Buffers.Binary;
using SkiaSharp;
using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>Reads what Skia does not report about a TTF, OTF, TTC or OTB file.</summary>
internal static class SfntReader
{
    // The OpenType specification, "EBLC - Embedded Bitmap Location Table".
    private const int StrikesOffset = 8;
    private const int StrikeBytes = 48;
    private const int StrikePpemOffset = 45;

    /// <summary>A bitmap font may have outlines for its first three glyphs: the missing box, null and return.</summary>
    private const int FirstLetter = 3;
    private const int GlyphsSampled = 64;

    public static bool Matches(ReadOnlySpan<byte> file) =>
        file is [0, 1, 0, 0, ..] || file.StartsWith("OTTO"u8) || file.StartsWith("true"u8) || file.StartsWith("ttcf"u8);

    /// <summary>Skia opens a cut file and then draws blanks, so check first that every table lies inside it.</summary>
    public static void CheckWhole(ReadOnlySpan<byte> file, string name)
    {
        long directory = file.StartsWith("ttcf"u8) ? Word(file, 12) : 0;
        long count = Word(file, directory + 4) >> 16;
        for (long table = 0; table < count; table++)
        {
            long entry = directory + 12 + 16 * table;
            if (Word(file, entry + 8) + Word(file, entry + 12) > file.Length)
                throw Damaged(name);
        }

        long Word(ReadOnlySpan<byte> bytes, long at) =>
            at + 4 <= bytes.Length ? BinaryPrimitives.ReadUInt32BigEndian(bytes[(int)at..]) : throw Damaged(name);
    }

    public static bool HasColor(SKTypeface typeface) =>
        Has(typeface, "CBDT"u8) || Has(typeface, "COLR"u8) || Has(typeface, "sbix"u8);

    public static bool HasShapingRules(SKTypeface typeface) =>
        Has(typeface, "GSUB"u8) || Has(typeface, "GPOS"u8) || Has(typeface, "kern"u8) || Has(typeface, "morx"u8);

    /// <summary>The size to draw at. A font of bitmaps alone has a few, and Skia would resample them to any other.</summary>
    public static int NearestSize(SKTypeface typeface, int wanted)
    {
        if (!Has(typeface, "EBLC"u8) || HasOutlines(typeface))
            return wanted;
        if (!typeface.TryGetTableData(Tag("EBLC"u8), out byte[] table) || table.Length < StrikesOffset)
            return wanted;
        long count = Math.Min(BinaryPrimitives.ReadUInt32BigEndian(table.AsSpan(4)), (table.Length - StrikesOffset) / StrikeBytes);

        // A tie goes to the smaller size, which is sure to fit where the wanted one would.
        return Enumerable
            .Range(0, (int)count)
            .Select(strike => (int)table[StrikesOffset + strike * StrikeBytes + StrikePpemOffset])
            .Where(size => size > 0)
            .OrderBy(size => Math.Abs(size - wanted))
            .ThenBy(size => size)
            .FirstOrDefault(wanted);
    }

    public static AssetException Damaged(string name) =>
        new(name, "the outline font is damaged or cut short. Copy or download it again.");

    private static bool HasOutlines(SKTypeface typeface)
    {
        using var font = new SKFont(typeface);
        int step = Math.Max(1, typeface.GlyphCount / GlyphsSampled);
        for (int glyph = FirstLetter; glyph < typeface.GlyphCount; glyph += step)
        {
            using SKPath? path = font.GetGlyphPath((ushort)glyph);
            if (path is { IsEmpty: false })
                return true;
        }
        return false;
    }

    private static bool Has(SKTypeface typeface, ReadOnlySpan<byte> table) => typeface.GetTableSize(Tag(table)) > 0;

    private static uint Tag(ReadOnlySpan<byte> name) => BinaryPrimitives.ReadUInt32BigEndian(name);
}
