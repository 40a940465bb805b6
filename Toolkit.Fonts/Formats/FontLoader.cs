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
        return new Font(Path.GetFileName(name), Read(Unpack(file, name), name, size));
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

    private static IGlyphSource Read(ArraySegment<byte> file, string name, int size)
    {
        if (PcfReader.Matches(file))
            return PcfReader.Read(file, name);
        if (PsfReader.Matches(file))
            return PsfReader.Read(file, name);
        if (SfntReader.Matches(file))
            return new OutlineSource(file, name, size);
        ReadOnlySpan<byte> text = TextBytes.ToUtf8(file);
        string? advice = ForeignFile.Advise(text);
        if (advice is null && BdfReader.Matches(text))
            return BdfReader.Read(text, name);
        throw new AssetException(name, $"not a font that can be read. {advice ?? "Use BDF, PCF, PSF, TTF, OTF or OTB."}");
    }
}
