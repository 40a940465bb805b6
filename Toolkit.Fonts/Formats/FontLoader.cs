using System.Buffers.Binary;
using System.IO.Compression;
using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>Picks a font reader by a file's content.</summary>
internal static class FontLoader
{
    public static Font Load(ArraySegment<byte> file, string name, int size)
    {
        if (size is < 4 or > 256)
            throw new ArgumentOutOfRangeException(nameof(size), $"The font size is {size}. Use 4 to 256 pixels.");
        file = Unpack(file, name);
        ReadOnlySpan<byte> bytes = file;
        IGlyphSource source =
            bytes.StartsWith("\u0001fcp"u8) ? PcfReader.Read(file, name)
            : bytes is [0, 1, 0, 0, ..] || bytes.StartsWith("OTTO"u8) || bytes.StartsWith("true"u8) || bytes.StartsWith("ttcf"u8)
                ? Outline(bytes, name, size)
            : BdfReader.Read(TextBytes.ToUtf8(bytes), name);
        return new Font(Path.GetFileName(name), source);
    }

    public static ArraySegment<byte> Unpack(ArraySegment<byte> file, string name)
    {
        if (file.AsSpan() is not [0x1F, 0x8B, _, _, ..])
            return file;

        // The last four bytes give the unpacked size. A cut file has noise there, and deflate packs at most 1032 to 1.
        long expected = BinaryPrimitives.ReadUInt32LittleEndian(file.AsSpan()[^4..]);
        if (expected > 1032L * file.Count)
            throw Damaged(null);
        if (expected > FontLimits.FileBytes)
        {
            throw new AssetException(
                name,
                $"the gzip data is cut short, or unpacks past the limit of {FontLimits.FileBytes >> 20} MB. Copy it again, or use a smaller font."
            );
        }
        try
        {
            using var stream = new GZipStream(new MemoryStream(file.Array!, file.Offset, file.Count), CompressionMode.Decompress);
            ArraySegment<byte> unpacked = AssetFile.Read(stream, name, FontLimits.FileBytes, expected);
            return unpacked.Count >= expected ? unpacked : throw Damaged(null);
        }
        catch (Exception error) when (error is InvalidDataException or IOException and not AssetException)
        {
            throw Damaged(error);
        }

        AssetException Damaged(Exception? inner) => new(name, "the gzip data is damaged or cut short. Copy or download it again.", inner: inner);
    }

    /// <summary>Skia opens a cut file and then draws blanks, so check first that every table lies inside it.</summary>
    private static OutlineSource Outline(ReadOnlySpan<byte> file, string name, int size)
    {
        long directory = file.StartsWith("ttcf"u8) ? Word(file, 12) : 0;
        for (long table = 0, count = Word(file, directory + 4) >> 16; table < count; table++)
        {
            long entry = directory + 12 + 16 * table;
            if (Word(file, entry + 8) + Word(file, entry + 12) > file.Length)
                throw OutlineSource.Damaged(name);
        }
        return new OutlineSource(file, name, size);

        long Word(ReadOnlySpan<byte> bytes, long at) =>
            at + 4 <= bytes.Length ? BinaryPrimitives.ReadUInt32BigEndian(bytes[(int)at..]) : throw OutlineSource.Damaged(name);
    }
}
