namespace Toolkit.Markup;

/// <summary>Tells one state of a file from another. It goes by the path, so it sees a file that was replaced by renaming.</summary>
internal readonly record struct FileStamp(string? Target, DateTime Written, long Length, UnixFileMode Mode)
{
    public static FileStamp Of(string path)
    {
        try
        {
            var file = new FileInfo(path);
            if (file.Exists && file.Attributes.HasFlag(FileAttributes.ReparsePoint))
                file = file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file;
            return file.Exists
                ? new FileStamp(file.FullName, file.LastWriteTimeUtc, file.Length, file.UnixFileMode)
                : default;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return default;
        }
    }
}
