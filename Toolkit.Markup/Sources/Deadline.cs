namespace Toolkit.Markup;

/// <summary>A token that is cancelled when the time is up or the caller stops, and can tell which.</summary>
internal sealed class Deadline : IDisposable
{
    private readonly CancellationTokenSource _source;
    private readonly CancellationToken _stop;
    private readonly CancellationTokenRegistration _link;

    public Deadline(TimeSpan timeout, TimeProvider clock, CancellationToken stop)
    {
        _source = new CancellationTokenSource(timeout, clock);
        _stop = stop;
        _link = stop.Register(_source.Cancel);
    }

    public CancellationToken Token => _source.Token;

    public bool HasPassed => _source.IsCancellationRequested && !_stop.IsCancellationRequested;

    public void Dispose()
    {
        _link.Dispose();
        _source.Dispose();
    }
}
