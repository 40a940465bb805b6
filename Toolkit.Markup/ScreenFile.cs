using Microsoft.Extensions.Logging;

namespace Toolkit.Markup;

/// <summary>
/// A loaded screen file, with its sources. Show it with <see cref="CreateView"/>, on as many screens as you like.
/// Any thread may use it.
/// </summary>
public sealed class ScreenFile : IDisposable
{
    /// <summary>Real time. How long disposing waits for sources to end their commands and connections.</summary>
    private static readonly TimeSpan StopPatience = TimeSpan.FromSeconds(1);

    private readonly Lock _gate = new();

    /// <summary>Held through a reload, which must not hold up a screen's thread.</summary>
    private readonly Lock _loading = new();
    private readonly string _path;
    private readonly ScreenFileOptions _options;
    private readonly StoredSettings _settings;
    private readonly ScreenLog _log;
    private readonly CancellationTokenSource _closing = new();
    private readonly FileWatcher? _watcher;
    private readonly List<Task> _running = [];
    private volatile Attempt _last;
    private volatile ScreenPlan _plan;

    private ScreenFile(string path, ScreenFileOptions options)
    {
        _path = path;
        _options = options;
        _log = new ScreenLog(options.Logger);
        _settings = options.Settings ?? new StoredSettings(null);
        _last = Compile(path, options, _settings);
        _plan = _last.Plan ?? throw new MarkupException(_last.Errors);
        Context = new RunContext(
            options.Widgets,
            options.Clock,
            (at, cause) => _log.Write(LogLevel.Warning, $"{at}: {cause}"),
            _closing.Token
        );
        _watcher = options.HotReload ? new FileWatcher(() => _last.Files, ReloadUnattended) : null;
    }

    /// <summary>Raised after each reload, good or bad, on the thread that did it.</summary>
    public event Action? Reloaded;

    /// <summary>What is wrong with the file as it is now. While there is anything, the last good screen stays.</summary>
    public IReadOnlyList<MarkupError> Errors => _last.Errors;

    internal ScreenPlan Plan => _plan;

    internal RunContext Context { get; }

    /// <summary>Loads a file. Its sources start when a view of it is first on a screen.</summary>
    /// <exception cref="MarkupException">It cannot be read, or has errors.</exception>
    public static ScreenFile Load(string path, ScreenFileOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return new ScreenFile(path, options ?? new());
    }

    /// <summary>Lists a file's errors, and starts none of its sources.</summary>
    public static IReadOnlyList<MarkupError> Check(string path, ScreenFileOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        using var settings = new StoredSettings(null);
        return Compile(path, options ?? new(), settings).Errors;
    }

    /// <summary>Makes the widget that shows the file. Add it to a screen's tree.</summary>
    public ScreenView CreateView() => new(this);

    /// <summary>Loads the file again, as saving it does. Its views change at their next frame.</summary>
    /// <returns>False when it has errors, which are logged.</returns>
    public bool Reload()
    {
        Attempt attempt;
        lock (_loading)
        {
            _last = attempt = Compile(_path, _options, _settings);
            if (attempt.Plan is { } plan)
                Replace(plan);
        }
        foreach (MarkupError error in attempt.Errors)
            _log.Write(LogLevel.Error, $"{error}");
        _log.Write(
            LogLevel.Information,
            attempt.Plan is null ? $"{_path} has errors, so the last good screen stays." : $"Reloaded {_path}."
        );
        Reloaded?.Invoke();
        return attempt.Plan is not null;
    }

    /// <summary>Stops its sources, its commands and the watching of its files. Its views keep what they show.</summary>
    public void Dispose()
    {
        Task[] running;
        lock (_gate)
        {
            if (_closing.IsCancellationRequested)
                return;
            _closing.Cancel();
            _watcher?.Dispose();
            foreach (SourceCell source in SourcesOf(_plan))
                source.Dispose();
            running = [.. _running];
        }
        Task.WaitAll(running, StopPatience);
        if (_options.Settings is null)
            _settings.Dispose();
    }

    /// <summary>Called once a view listens, so that it misses no reading.</summary>
    internal void StartSources()
    {
        lock (_gate)
        {
            if (_closing.IsCancellationRequested)
                return;
            _running.AddRange(SourcesOf(_plan).Select(source => source.Start(_options.Clock, _log)));
            _running.RemoveAll(task => task.IsCompleted);
        }
    }

    private static IEnumerable<SourceCell> SourcesOf(ScreenPlan plan) => plan.Cells.Values.OfType<SourceCell>();

    private static Attempt Compile(string path, ScreenFileOptions options, StoredSettings settings)
    {
        var errors = new ErrorList();
        var reader = new ScreenReader(errors);
        ScreenPlan? plan = null;
        errors.Catch(() =>
        {
            plan = new ScreenCompiler(options, settings, reader, errors).Compile(path);

            // Only the widgets know which values they refuse.
            new BuiltScreen(
                plan,
                new RunContext(options.Widgets, options.Clock, errors.Add, default),
                isTrial: true
            ).Destroy();
        });
        return new Attempt(errors.Count == 0 ? plan : null, errors.Sorted(), reader.Files);
    }

    /// <summary>A source that is defined as it was goes on running, and keeps its value and its connection.</summary>
    private void Replace(ScreenPlan plan)
    {
        lock (_gate)
        {
            Dictionary<string, SourceCell> old = SourcesOf(_plan).ToDictionary(source => source.Definition);
            Dictionary<Variable, Cell> cells = plan.Cells.ToDictionary(
                entry => entry.Key,
                entry =>
                    entry.Value is SourceCell source && old.Remove(source.Definition, out SourceCell? same)
                        ? same
                        : entry.Value
            );
            foreach (SourceCell source in old.Values)
                source.Dispose();
            _plan = plan with { Cells = cells };
            _last = _last with { Plan = _plan };
        }
    }

    /// <summary>Nothing that an edit causes may end the watcher's thread, and with it the program.</summary>
    private void ReloadUnattended()
    {
        try
        {
            Reload();
        }
        catch (Exception error)
        {
            _last = _last with { Files = _last.Files.ToDictionary(file => file.Key, file => FileStamp.Of(file.Key)) };
            _log.Write(LogLevel.Error, $"{_path} could not be reloaded, so the last good screen stays: {error.Message}");
        }
    }

    private sealed record Attempt(
        ScreenPlan? Plan,
        IReadOnlyList<MarkupError> Errors,
        IReadOnlyDictionary<string, FileStamp> Files
    );
}
