namespace Toolkit.Core;

/// <summary>Keeps a ledger in a file. It never overwrites a file that it could not take in.</summary>
internal sealed class WearStore(WearLedger ledger, string path, Action<string> warn)
{
    /// <summary>
    /// When the file that the ledger stands for was written. Null until one has been read or saved, since a volume may be mounted late.
    /// </summary>
    private DateTime? _written;
    private bool _failing;
    private long _savedLitMilliseconds;

    /// <summary>Takes in the file, or moves it aside when it is damaged or from another module.</summary>
    public void Load() => Try(LoadOnce);

    public void Save() =>
        Try(() =>
        {
            LoadOnce();
            WearReport report = ledger.GetReport();
            if (report.LitMilliseconds == _savedLitMilliseconds)
                return;

            if (File.Exists(path) && File.GetLastWriteTimeUtc(path) != _written)
                SetAside($"Something else has replaced {path}.");

            SafeFile.Replace(path, WearFormat.Encode(report));
            (_savedLitMilliseconds, _written) = (report.LitMilliseconds, File.GetLastWriteTimeUtc(path));
        });

    private void LoadOnce()
    {
        if (_written is not null)
            return;
        try
        {
            WearReport report = WearReport.Load(path);
            if (ledger.Matches(report))
            {
                ledger.Add(report);
                (_savedLitMilliseconds, _written) = (report.LitMilliseconds, File.GetLastWriteTimeUtc(path));
            }
            else
            {
                SetAside($"{path} holds the wear of another module, {report.Module}.");
            }
        }
        catch (AssetException error) when (error.InnerException is FileNotFoundException or DirectoryNotFoundException)
        {
            // The first run.
        }
        catch (AssetException error) when (error.InnerException is null)
        {
            SetAside(error.Message);
        }
    }

    private void SetAside(string reason)
    {
        string aside = SafeFile.AsideName(path);
        File.Move(path, aside);
        warn($"{reason} It was moved to {aside}, and a new file starts.");
    }

    private void Try(Action action)
    {
        try
        {
            action();
            _failing = false;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (!_failing)
                warn($"The wear file {path} cannot be used: {error.Message} Wear is kept in memory until it can.");
            _failing = true;
        }
    }
}
