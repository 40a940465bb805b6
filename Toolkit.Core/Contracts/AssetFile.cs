namespace Toolkit.Core;

/// <summary>Opens a file, or reads it whole under a size limit, and reports every failure as an <see cref="AssetException"/>.</summary>
internal static class AssetFile
{
    private const int BufferBytes = 16 << 10;

    public static ArraySegment<byte> Read(string path, int limit) => Open(path, stream => Read(stream, path, limit));

    public static T Open<T>(string path, Func<Stream, T> read)
    {
        ArgumentNullException.ThrowIfNull(path);
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, BufferBytes);
            return read(stream);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException { ParamName: nameof(path) })
        {
            throw new AssetException(path, "no such file. Check the path.", inner: error);
        }
        catch (Exception error) when (error is UnauthorizedAccessException or IOException and not AssetException)
        {
            string cause = Directory.Exists(path)
                ? "this is a folder. Name a file in it."
                : $"cannot be read ({error.Message}). Check its permissions.";
            throw new AssetException(path, cause, inner: error);
        }
    }

    public static ArraySegment<byte> Read(Stream stream, string name, int limit, long expected = 0, string remedy = "Use a smaller file")
    {
        ArgumentNullException.ThrowIfNull(stream);
        if (stream.CanSeek)
            expected = stream.Length - stream.Position;
        if (expected > limit)
            throw TooLarge(name, limit, remedy);

        // One spare byte finds the end without growing the buffer.
        var buffer = GC.AllocateUninitializedArray<byte>((int)Math.Max(expected, 4096) + 1);
        int length = 0;
        while (stream.Read(buffer, length, buffer.Length - length) is > 0 and int count)
        {
            length += count;
            if (length > limit)
                throw TooLarge(name, limit, remedy);
            if (length == buffer.Length)
                Array.Resize(ref buffer, (int)Math.Min(2L * length, limit + 1L));
        }
        return length > 0 ? new(buffer, 0, length) : throw new AssetException(name, "the file is empty. Copy or export it again.");
    }

    private static AssetException TooLarge(string name, int limit, string remedy) =>
        new(name, $"holds more than the limit of {limit >> 20} MB. {remedy}.");
}
