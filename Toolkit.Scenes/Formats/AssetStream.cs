namespace Toolkit.Scenes;

internal static class AssetStream
{
    /// <summary>
    /// Opens a file for a reader, and reports every failure to read it as an <see cref="AssetException"/>.
    /// </summary>
    public static T Read<T>(string path, Func<Stream, T> read)
    {
        ArgumentNullException.ThrowIfNull(path);
        if (!File.Exists(path))
            throw new AssetException(
                path, Directory.Exists(path) ? "this is a folder. Name a file in it." : "no such file. Check the path.");
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 1 << 16);
            return stream.CanSeek
                ? read(stream)
                : throw new AssetException(path, "this is a pipe or a device. Save it to a file first.");
        }
        catch (Exception error) when (error is UnauthorizedAccessException or IOException and not AssetException)
        {
            throw new AssetException(path, $"cannot be read ({error.Message}). Check its permissions.", inner: error);
        }
    }

    public static AssetException Empty(string name) => new(name, "the file is empty. Copy or export it again.");

    /// <summary>A piece of a file for an error message: short, and with nothing that a terminal would obey.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        const int Longest = 40;
        string shown =
            string.Concat(text[..Math.Min(text.Length, Longest)].ToArray().Select(c => char.IsControl(c) ? '?' : c));
        return text.Length > Longest ? $"'{shown}...'" : $"'{shown}'";
    }
}
