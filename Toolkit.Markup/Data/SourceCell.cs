using Microsoft.Extensions.Logging;

namespace Toolkit.Markup;

/// <summary>Runs a source, keeps its latest reading, and logs each of its failures once.</summary>
/// <param name="name">Its name in the file.</param>
/// <param name="source">The source.</param>
/// <param name="definition">The same for two that would do the same.</param>
/// <param name="wanted">The members that are read, with null for the whole. Null is all of them.</param>
internal sealed class SourceCell(string name, Source source, string definition, IReadOnlySet<string?>? wanted)
    : Cell,
        ISourceOutput,
        IDisposable
{
    /// <summary>A service that was down may come back and refuse the key. But a cause may also differ each time.</summary>
    private const int MostCausesLogged = 3;

    private readonly Lock _gate = new();
    private readonly HashSet<string> _causes = [];
    private Action<Reading>? _receivers;
    private Reading _current;
    private long _publishedAt;
    private ScreenLog? _log;
    private CancellationTokenSource? _stop;

    public string Definition => definition;

    public Source Source => source;

    public TimeProvider Clock { get; private set; } = TimeProvider.System;

    public override Reading Current
    {
        get
        {
            lock (_gate)
                return _current;
        }
    }

    /// <summary>Starts it, unless it has been started before. The task ends when it has stopped.</summary>
    public Task Start(TimeProvider clock, ScreenLog log)
    {
        if (_log is not null)
            return Task.CompletedTask;
        Clock = clock;
        _log = log;
        _stop = new CancellationTokenSource();
        CancellationToken cancellation = _stop.Token;
        return Task.Run(() => RunAsync(cancellation), CancellationToken.None);
    }

    /// <summary>Asks it to stop, and does not wait.</summary>
    public void Dispose() => _ = _stop?.CancelAsync();

    public override Action Subscribe(Action<Reading> receive)
    {
        lock (_gate)
            _receivers += receive;
        return () =>
        {
            lock (_gate)
                _receivers -= receive;
        };
    }

    public bool Wants(string member) => wanted is null || wanted.Contains(null) || wanted.Contains(member);

    public void Publish(DataValue value)
    {
        if (Swap(last => Following(last, value)).Failed)
            _log?.Write(LogLevel.Information, $"The source '{name}' answers again.");
    }

    public void Fail(string cause)
    {
        if (_stop?.IsCancellationRequested == true)
            return;
        bool isNew;
        lock (_gate)
        {
            if (!Swap(last => last with { Failed = true }).Failed)
                _causes.Clear();
            isNew = _causes.Count < MostCausesLogged && _causes.Add(cause);
        }
        if (isNew)
            _log?.Write(LogLevel.Warning, $"The source '{name}' failed, so its widgets are marked stale: {cause}");
    }

    private Reading Following(Reading last, DataValue value)
    {
        long now = Clock.GetTimestamp();
        double seconds = Clock.GetElapsedTime(_publishedAt, now).TotalSeconds;
        _publishedAt = now;

        // A service that was away may have started its counters again.
        return new Reading(value) { Before = last.Failed || last.Value.IsNull ? null : new EarlierValue(last.Value, seconds) };
    }

    /// <summary>Gives the reading from before. Receivers only queue, so they can be called in order, under the lock.</summary>
    private Reading Swap(Func<Reading, Reading> next)
    {
        lock (_gate)
        {
            Reading before = _current;
            _current = next(before);
            _receivers?.Invoke(_current);
            return before;
        }
    }

    private async Task RunAsync(CancellationToken cancellation)
    {
        try
        {
            await source.RunAsync(this, cancellation).ConfigureAwait(false);
        }
        catch (Exception error)
        {
            Fail(error.Message);
        }
    }
}
