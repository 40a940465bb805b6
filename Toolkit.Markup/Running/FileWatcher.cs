namespace Toolkit.Markup;

/// <summary>
/// Notices when files change. It compares their stamps, which unlike inotify also works across renames, symbolic links,
/// network shares and folders that are replaced. Its thread sleeps in between, and costs less than a timer's would.
/// </summary>
internal sealed class FileWatcher : IDisposable
{
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(200);

    /// <summary>An editor empties a file, or takes it away, just before it writes the new one.</summary>
    private static readonly TimeSpan Settling = TimeSpan.FromMilliseconds(40);

    private readonly Func<IReadOnlyDictionary<string, FileStamp>> _loaded;
    private readonly Action _changed;
    private readonly ManualResetEventSlim _stop = new(false, spinCount: 0);

    /// <param name="loaded">Gives the files as they were when last read.</param>
    /// <param name="changed">Reads them again, on the watcher's thread.</param>
    public FileWatcher(Func<IReadOnlyDictionary<string, FileStamp>> loaded, Action changed)
    {
        _loaded = loaded;
        _changed = changed;
        new Thread(Watch) { IsBackground = true, Name = "Screen file watcher" }.Start();
    }

    public void Dispose() => _stop.Set();

    private void Watch()
    {
        while (!_stop.Wait(Period))
        {
            IReadOnlyDictionary<string, FileStamp> files = _loaded();
            if (files.Any(file => FileStamp.Of(file.Key) != file.Value) && Settle([.. files.Keys]))
                _changed();
        }
    }

    /// <summary>Waits until the files stand still. False when the watcher is stopped first.</summary>
    private bool Settle(string[] paths)
    {
        for (FileStamp[] before = [.. paths.Select(FileStamp.Of)]; !_stop.Wait(Settling);)
        {
            FileStamp[] after = [.. paths.Select(FileStamp.Of)];
            if (after.SequenceEqual(before))
                return true;
            before = after;
        }
        return false;
    }
}
