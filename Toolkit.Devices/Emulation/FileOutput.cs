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
                Guard(() => File.WriteAllBytes(path, Png.Encode(_picture, _size, scale)));
            _unsaved = false;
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
