namespace Toolkit.Widgets;

/// <summary>Carries work from any thread to a screen's, and makes <c>await</c> resume there.</summary>
internal sealed class Dispatcher(Screen screen, Action wake) : SynchronizationContext
{
    private readonly Lock _gate = new();
    private List<(SendOrPostCallback Callback, object? State)> _waiting = [];
    private List<(SendOrPostCallback Callback, object? State)> _running = [];
    private volatile bool _hasWork;
    private bool _closed;

    public bool HasWork => _hasWork;

    public override void Post(SendOrPostCallback d, object? state)
    {
        lock (_gate)
        {
            if (_closed)
                return;
            _waiting.Add((d, state));
            _hasWork = true;
        }
        wake();
    }

    public override void Send(SendOrPostCallback d, object? state)
    {
        if (Current != this)
            throw new NotSupportedException("Waiting for the screen's thread could deadlock. Use Screen.Post.");
        d(state);
    }

    public override SynchronizationContext CreateCopy() => this;

    public void Run()
    {
        lock (_gate)
            (_waiting, _running, _hasWork) = (_running, _waiting, false);
        foreach ((SendOrPostCallback callback, object? state) in _running)
        {
            try
            {
                callback(state);
            }
            catch (Exception error)
            {
                screen.Report(error);
            }
        }
        _running.Clear();
    }

    public void Close()
    {
        lock (_gate)
            (_closed, _hasWork, _waiting) = (true, false, []);
    }
}
