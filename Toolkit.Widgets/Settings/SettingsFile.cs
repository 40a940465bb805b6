using System.Text.Json.Nodes;

namespace Toolkit.Widgets;

/// <summary>Reads and writes a settings file. It never overwrites one that it could not take in.</summary>
internal sealed class SettingsFile(string path, Action<string> warn)
{
    /// <summary>Settings can hold a password.</summary>
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    private bool _failing;
    private byte[] _copied = [];

    public string Path => path;

    /// <summary>Called between the steps of a write, so that a test can end the process there.</summary>
    public Action? AfterStep { get; set; }

    /// <summary>The stored values: none when the file is missing, set aside or cannot be read.</summary>
    public JsonObject Load()
    {
        JsonObject values = [];
        Try(() => values = Read().Values);
        return values;
    }

    /// <summary>Stores changes in the file as it is now, so that what others have written since the start is kept.</summary>
    public bool TrySave(IReadOnlyDictionary<string, JsonNode?> changes) =>
        Try(() =>
        {
            SettingsDocument document = Read();
            byte[] before = document.ToBytes();
            foreach ((string key, JsonNode? value) in changes)
                document.Values[key] = value?.DeepClone();
            byte[] after = document.ToBytes();
            if (after.AsSpan().SequenceEqual(before))
                return;
            if (after.Length > SettingsDocument.MaxBytes)
                throw new IOException("The values come to more than 1 MB. Keep large data in a file of its own.");
            if (document.HasComments)
                KeepComments();
            SafeFile.Replace(path, after, OwnerOnly, AfterStep);
        });

    /// <summary>Copies the file aside, but not again for each retry of a write that fails, which would fill the card.</summary>
    private void KeepComments()
    {
        byte[] bytes = ReadBytes();
        if (bytes.AsSpan().SequenceEqual(_copied))
            return;
        string copy = SafeFile.AsideName(path);
        SafeFile.Replace(copy, bytes, OwnerOnly);
        _copied = bytes;
        warn($"The settings file {path} has comments, which saving drops. A copy with them is in {copy}.");
    }

    private SettingsDocument Read()
    {
        try
        {
            return SettingsDocument.Parse(ReadBytes());
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return new SettingsDocument();
        }
        catch (InvalidDataException error)
        {
            string aside = SafeFile.AsideName(path);
            File.Move(path, aside);
            warn($"The settings file {path} {error.Message}. It was moved to {aside}, and a new file starts. To use it, mend it and move it back.");
            return new SettingsDocument();
        }
    }

    private byte[] ReadBytes()
    {
        if (Directory.Exists(path))
            throw new IOException("It is a folder. Name a file.");
        using FileStream stream = File.OpenRead(path);

        // Such as /dev/null, which reads as a damaged file and which root could move.
        if (!stream.CanSeek || System.IO.Path.GetDirectoryName(path) == "/dev")
            throw new IOException("It is a device or a pipe. Name a file.");
        if (stream.Length > SettingsDocument.MaxBytes)
            throw new InvalidDataException("is larger than 1 MB");
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private bool Try(Action action)
    {
        try
        {
            action();
            _failing = false;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (!_failing)
                warn($"The settings file {path} cannot be used: {error.Message} Changes are kept in memory until it can.");
            _failing = true;
        }
        return !_failing;
    }
}
