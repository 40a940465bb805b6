namespace Toolkit.Core;

/// <summary>Changes files so that a crash or a power cut at any moment loses nothing that was stored.</summary>
internal static class SafeFile
{
    /// <summary>Gives a file new contents, all at once. It keeps its permissions, and a link to it stays a link.</summary>
    /// <param name="path">The file.</param>
    /// <param name="contents">What it is to hold.</param>
    /// <param name="newMode">The permissions of a file that does not exist yet. Null is the usual ones.</param>
    /// <param name="afterStep">Called between the steps, so that a test can end the process there.</param>
    public static void Replace(string path, ReadOnlySpan<byte> contents, UnixFileMode? newMode = null, Action? afterStep = null)
    {
        path = Path.GetFullPath(path);
        if (new FileInfo(path).LinkTarget is not null)
            path = File.ResolveLinkTarget(path, returnFinalTarget: true)!.FullName;
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);

        // One that a crash left behind could have other permissions.
        string temporary = path + ".tmp";
        File.Delete(temporary);
        afterStep?.Invoke();

        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, BufferSize = 0 };
        if (!OperatingSystem.IsWindows())
            options.UnixCreateMode = File.Exists(path) ? File.GetUnixFileMode(path) : newMode;
        using (var stream = new FileStream(temporary, options))
        {
            afterStep?.Invoke();
            stream.Write(contents);
            afterStep?.Invoke();

            // The data must be on the card before the rename, or a power cut could leave an empty file.
            stream.Flush(flushToDisk: true);
        }
        afterStep?.Invoke();
        File.Move(temporary, path, overwrite: true);
        afterStep?.Invoke();
    }

    /// <summary>A free name beside a file, for keeping one that must not be overwritten.</summary>
    public static string AsideName(string path) =>
        Enumerable.Range(1, int.MaxValue).Select(n => $"{path}.aside-{n}").First(name => !Path.Exists(name));
}
