using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>Keeps the last lit picture in a PNG file: at most once a second while running, and at exit.</summary>
internal sealed class FileOutput(string path, int scale) : IGlassOutput
{
    private readonly Lock _gate = new();
    private byte[] _picture = [];
    private byte[] _spare = [];
    private Size _size;
    private ITimer? _timer;
    private bool _unsaved;

    public void Open() =>
        Guard(() =>
        {
            bool existed = Path.Exists(path);
            File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite).Dispose();
            if (!existed)
                File.Delete(path);
        });

    public void Changed(Emulator emulator, TransferStats sent)
    {
        lock (_gate)
        {
            _size = emulator.Module.Size;
            if (_spare.Length == 0)
                _spare = new byte[_size.Width * _size.Height];
            if (!emulator.Capture(_spare) || _spare.AsSpan().SequenceEqual(_picture))
                return;
            (_picture, _spare, _unsaved) = (_spare, _picture, true);
            _timer ??= TimeProvider.System.CreateTimer(_ => SaveInBackground(), null, TimeSpan.FromMilliseconds(250), TimeSpan.FromSeconds(1));
        }
    }

    public void Close()
    {
        _timer?.Dispose();
        Save();
    }

    private void SaveInBackground()
    {
        try
        {
            Save();
        }
        catch (DisplayException)
        {
            // The picture stays unsaved, so the next tick tries again and Close reports a lasting failure.
        }
    }

    private void Save()
    {
        lock (_gate)
        {
            if (_unsaved)
                Guard(() => Write(Png.Encode(_picture, _size, scale)));
            _unsaved = false;
        }
    }

    private void Write(byte[] png)
    {
        // Devices and pipes have no length. They and links must stay what they are.
        var file = new FileInfo(path);
        bool isOrdinary = file.LinkTarget is null && (!file.Exists || file.Length > 0);
        if (!isOrdinary || !TryReplace(png))
            File.WriteAllBytes(path, png);
    }

    /// <summary>Renames a whole picture into place, so that a web server or viewer never reads half of one.</summary>
    private bool TryReplace(byte[] png)
    {
        string temporary = $"{path}.{Environment.ProcessId}.tmp";
        try
        {
            File.WriteAllBytes(temporary, png);
            if (!OperatingSystem.IsWindows() && File.Exists(path))
                File.SetUnixFileMode(temporary, File.GetUnixFileMode(path));
            File.Move(temporary, path, overwrite: true);
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The folder may be read-only, or the file mounted by itself into a container.
            if (File.Exists(temporary))
                File.Delete(temporary);
            return false;
        }
    }

    private void Guard(Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string cause = error is DirectoryNotFoundException ? "its folder does not exist" : error.Message.TrimEnd('.');
            throw new DisplayException($"Cannot write {path}: {cause}. Choose a file in a folder that you can write to.", error);
        }
    }
}
