using System.Buffers.Binary;
using System.Text;
using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>Reads X11's Portable Compiled Format, in any byte order, bit order and padding.</summary>
internal static class PcfReader
{
    private const int Properties = 1,
        Accelerators = 2,
        Metrics = 4,
        Bitmaps = 8,
        Encodings = 32,
        BdfAccelerators = 256;
    private const int CompressedMetrics = 0x100,
        MostSignificantBitFirst = 8,
        NoGlyph = 0xFFFF;

    /// <summary>The longest that an X font name may be.</summary>
    private const int LongestText = 255;

    public static bool Matches(ReadOnlySpan<byte> file) => file.StartsWith("\u0001fcp"u8);

    public static BitmapSource Read(ArraySegment<byte> file, string name)
    {
        PcfTable metrics = Need(Metrics),
            offsets = Need(Bitmaps),
            encodings = Need(Encodings),
            accelerators = (Find(file, name, BdfAccelerators) ?? Need(Accelerators)).Skip(8);
        bool compressed = (metrics.Format & CompressedMetrics) != 0;
        int count = compressed ? (ushort)metrics.Int16() : metrics.Int32(),
            padding = 1 << (offsets.Format & 3);
        if (offsets.Int32() != count)
            throw PcfTable.Damaged(name);
        byte[] bits = ReadBits(offsets.Skip(4L * count));

        (int firstLow, int lastLow, int firstHigh, int lastHigh, _) = (
            encodings.Int16(),
            encodings.Int16(),
            encodings.Int16(),
            encodings.Int16(),
            encodings.Int16()
        );
        if ((uint)(firstLow | lastLow | firstHigh | lastHigh) > 255)
            throw PcfTable.Damaged(name);
        Func<int, int> toUnicode = ReadCharset(Need(Properties), name, twoBytes: lastHigh > 0);
        List<int> codePoints = new(count);
        List<BitmapEntry> entries = new(count);
        for (int high = firstHigh; high <= lastHigh; high++)
        {
            for (int low = firstLow; low <= lastLow; low++)
            {
                int index = (ushort)encodings.Int16(),
                    codePoint = index == NoGlyph ? -1 : toUnicode(high << 8 | low);
                if (codePoint < 0)
                    continue;
                if (index >= count)
                    throw PcfTable.Damaged(name);
                codePoints.Add(codePoint);
                entries.Add(ReadEntry(index));
            }
        }
        return new BitmapSource(name, accelerators.Int32(), accelerators.Int32(), bits, codePoints, entries);

        PcfTable Need(int type) => Find(file, name, type) ?? throw PcfTable.Damaged(name);

        BitmapEntry ReadEntry(int index)
        {
            PcfTable metric = metrics.Skip(index * (compressed ? 5 : 12));
            (int left, int right, int advance, int ascent, int descent) = (Next(), Next(), Next(), Next(), Next());
            int width = right - left,
                height = ascent + descent,
                offset = offsets.Skip(4 * index).Int32();
            if (!FontLimits.Fits(width, height, left, -ascent, advance))
                throw new AssetException(name, FontLimits.TooLarge(width, height));
            int stride = (width + 8 * padding - 1) / (8 * padding) * padding;
            return offset >= 0 && offset <= bits.Length - stride * height
                ? new BitmapEntry(offset, (short)stride, (short)width, (short)height, (short)left, (short)-ascent, (short)Math.Max(0, advance))
                : throw PcfTable.Damaged(name);

            int Next() => compressed ? metric.Take(1)[0] - 0x80 : metric.Int16();
        }
    }

    private static PcfTable? Find(ArraySegment<byte> file, string name, int type)
    {
        // The table of contents is little-endian, whatever the tables are.
        var contents = new PcfTable(file, name, 4);
        for (int i = 0; i < contents.Format; i++)
        {
            ReadOnlySpan<byte> entry = contents.Take(16);
            if (BinaryPrimitives.ReadInt32LittleEndian(entry) == type)
                return new PcfTable(file, name, BinaryPrimitives.ReadInt32LittleEndian(entry[12..]));
        }
        return null;
    }

    /// <summary>All glyphs' bits, with the leftmost pixel in the top bit of the first byte.</summary>
    private static byte[] ReadBits(PcfTable sizes)
    {
        byte[] bits = sizes.Skip(16).Take(sizes.Skip(4 * (sizes.Format & 3)).Int32()).ToArray();
        bool leftFirst = (sizes.Format & MostSignificantBitFirst) != 0;
        for (int i = 0; !leftFirst && i < bits.Length; i++)
            bits[i] = (byte)((bits[i] * 0x0202020202UL & 0x010884422010UL) % 1023);
        int unit = 1 << (sizes.Format >> 4 & 3);
        for (int i = 0; unit > 1 && leftFirst != sizes.IsBigEndian && i + unit <= bits.Length; i += unit)
            bits.AsSpan(i, unit).Reverse();
        return bits;
    }

    private static Func<int, int> ReadCharset(PcfTable table, string name, bool twoBytes)
    {
        int count = table.Int32();
        PcfTable pool = table.Skip(9L * count + (-count & 3));
        ReadOnlySpan<byte> strings = pool.Take(pool.Int32());
        string registry = "";
        string encoding = "";
        string fontName = "";
        for (int i = 0; i < count; i++)
        {
            (int key, bool isText, int value) = (table.Int32(), table.Take(1)[0] != 0, table.Int32());
            if (!isText)
                continue;
            if (Text(strings, key).SequenceEqual("CHARSET_REGISTRY"u8))
                registry = Encoding.Latin1.GetString(Text(strings, value));
            else if (Text(strings, key).SequenceEqual("CHARSET_ENCODING"u8))
                encoding = Encoding.Latin1.GetString(Text(strings, value));
            else if (Text(strings, key).SequenceEqual("FONT"u8))
                fontName = Encoding.Latin1.GetString(Text(strings, value));
        }

        // Single bytes in an unknown set are most likely ASCII, which still serves. Pairs of bytes would all be the wrong characters.
        if (registry == "" && Charset.InFontName(fontName) is { } named && (twoBytes || Charset.IsKnown(named.Registry, named.Encoding)))
            (registry, encoding) = named;
        return Charset.For(registry, encoding, name);

        ReadOnlySpan<byte> Text(ReadOnlySpan<byte> all, int at)
        {
            if ((uint)at >= all.Length)
                throw PcfTable.Damaged(name);
            ReadOnlySpan<byte> text = all.Slice(at, Math.Min(LongestText, all.Length - at));
            return text.IndexOf((byte)0) is >= 0 and int end ? text[..end] : text;
        }
    }
}
