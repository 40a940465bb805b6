using System.Buffers;
using System.Text;

namespace Toolkit.Markup;

/// <summary>Reads what a source is given as text, and stops at the size limit.</summary>
internal static class SourceText
{
    /// <summary>A page, which holds any sysfs file.</summary>
    private const int ChunkBytes = 4096;

    /// <summary>Reads to the end, since files in /proc and /sys do not tell their length. It may block for good.</summary>
    /// <exception cref="IOException">It cannot be read, or is too large.</exception>
    public static string ReadFile(string path)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            var bytes = new ArrayBufferWriter<byte>();
            while (Advance(bytes, file.Read(bytes.GetSpan(ChunkBytes)), path)) { }
            return Decode(bytes.WrittenSpan);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new IOException($"There is no file {path}. Check the path.");
        }
        catch (UnauthorizedAccessException)
        {
            throw new IOException(
                Directory.Exists(path)
                    ? $"{path} is a folder. Name a file in it."
                    : $"The user {Environment.UserName} may not read {path}. Check its permissions."
            );
        }
    }

    /// <exception cref="IOException">It is too large. <paramref name="what"/> begins the message.</exception>
    public static async Task<ReadOnlyMemory<byte>> ReadAsync(Stream stream, string what, CancellationToken cancellation)
    {
        var bytes = new ArrayBufferWriter<byte>();
        while (Advance(bytes, await stream.ReadAsync(bytes.GetMemory(ChunkBytes), cancellation).ConfigureAwait(false), what)) { }
        return bytes.WrittenMemory;
    }

    /// <summary>Decodes by the byte order mark, or else as declared, or else as UTF-8. A bad byte spoils only itself.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes, Encoding? declared = null)
    {
        Encoding encoding = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ => declared ?? Encoding.UTF8,
        };

        // The device tree's strings, such as the board's model, end in a zero byte.
        return encoding.GetString(bytes).TrimStart('\uFEFF').TrimEnd('\0');
    }

    /// <summary>Takes the bytes that were just read, and tells whether more may follow.</summary>
    private static bool Advance(ArrayBufferWriter<byte> bytes, int count, string what)
    {
        bytes.Advance(count);
        return bytes.WrittenCount <= SourceLimits.Bytes ? count > 0 : throw SourceLimits.TooLarge(what);
    }
}
