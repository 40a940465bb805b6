using System.Buffers.Binary;
using SkiaSharp;

namespace Toolkit.Core;

/// <summary>The chunks of a WebP file that Skia does not report. The stream is left where it was.</summary>
internal static class WebpFile
{
    private const int FirstChunk = 12;
    private const int ChunkHeaderBytes = 8;

    public static bool IsOpaqueAndLossy(Stream file) => ReadChunk(file, "VP8 "u8, 0) is not null && ReadChunk(file, "ALPH"u8, 0) is null;

    /// <summary>Skia passes over EXIF that keeps the prefix that it has in a JPEG, and many writers keep it.</summary>
    public static SKEncodedOrigin ReadOrigin(Stream file) => Exif.ReadOrigin(ReadChunk(file, "EXIF"u8, Exif.LongestRead));

    /// <summary>The start of the first chunk of a type, or null when there is none.</summary>
    private static byte[]? ReadChunk(Stream file, ReadOnlySpan<byte> type, int most)
    {
        long resume = file.Position;
        long end = file.Length;
        byte[]? data = null;
        Span<byte> header = stackalloc byte[ChunkHeaderBytes];
        for (long at = FirstChunk; data is null && at + ChunkHeaderBytes <= end;)
        {
            file.Position = at;
            file.ReadExactly(header);
            long length = Math.Min(BinaryPrimitives.ReadUInt32LittleEndian(header[4..]), end - file.Position);
            if (header.StartsWith(type))
                file.ReadExactly(data = new byte[Math.Min(length, most)]);
            at += ChunkHeaderBytes + length + length % 2;
        }
        file.Position = resume;
        return data;
    }
}
