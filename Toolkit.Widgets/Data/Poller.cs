namespace Toolkit.Widgets;

/// <summary>Reads a source on the thread pool, and marks its widget stale while reads fail or are late.</summary>
internal sealed class Poller<T> : IAttachment, IDisposable
{
    /// <summary>A read that hangs must not stop the polling for good, nor may hung reads take every thread.</summary>
    private const int MostUnfinished = 3;

    private readonly Widget _widget;
    private readonly long _interval;
    private readonly long _timeout;
    private readonly Func<CancellationToken, Task<T>> _read;
    private readonly Action<T> _apply;
    private readonly Appointment _next;
    private readonly Appointment _deadline;
    private Screen? _screen;
    private CancellationTokenSource? _current;
    private long _started;
    private int _unfinished;
    private bool _failing;

    public Poller(Widget widget, TimeSpan interval, TimeSpan timeout, Func<CancellationToken, Task<T>> read, Action<T> apply)
    {
        ArgumentNullException.ThrowIfNull(read);
        ArgumentNullException.ThrowIfNull(apply);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(interval, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(timeout, TimeSpan.Zero);
        (_widget, _interval, _timeout, _read, _apply) = (widget, interval.Ticks, timeout.Ticks, read, apply);
        _next = new Appointment(Begin);
        _deadline = new Appointment(() => Fail(new TimeoutException($"The source of {widget} gave no value within {timeout.TotalSeconds} s.")));
    }

    public void Sync(Screen? screen)
    {
        if (screen == _screen)
            return;
        _screen = screen;
        Abandon();
        _next.Cancel();
        screen?.Agenda.Scheduled.Book(_next, 0);
    }

    public void Dispose() => _widget.Drop(this);

    private void Begin()
    {
        Screen screen = _screen!;
        _started = screen.Time.UnscaledTicks;
        screen.Agenda.Scheduled.Book(_deadline, Uptime.After(_started, _timeout));
        if (Volatile.Read(ref _unfinished) >= MostUnfinished)
            return;

        Interlocked.Increment(ref _unfinished);
        CancellationTokenSource attempt = _current = new();
        screen.StartedReads.RemoveAll(static read => read.IsCompleted);
        screen.StartedReads.Add(
            Task.Run(() =>
            {
                _ = ReadAsync(screen, attempt);
            })
        );
    }

    private async Task ReadAsync(Screen screen, CancellationTokenSource attempt)
    {
        Action finish;
        try
        {
            T value = await _read(attempt.Token).ConfigureAwait(false);
            finish = () => Succeed(value);
        }
        catch (Exception error)
        {
            finish = () => Fail(error);
        }
        Interlocked.Decrement(ref _unfinished);
        screen.Post(() =>
        {
            if (attempt == _current)
                finish();
        });
    }

    private void Succeed(T value)
    {
        try
        {
            _apply(value);
        }
        catch (Exception error)
        {
            Fail(error);
            return;
        }
        _current = null;
        Finish(failing: false);
    }

    private void Fail(Exception error)
    {
        if (!_failing)
            _screen?.Report(error, _widget);
        Finish(failing: true);
    }

    private void Finish(bool failing)
    {
        Abandon();
        if (failing || _failing)
            _widget.IsStale = failing;
        _failing = failing;
        _screen?.Agenda.Scheduled.Book(_next, Uptime.After(_started, _interval));
    }

    private void Abandon()
    {
        _deadline.Cancel();
        _ = _current?.CancelAsync();
        _current = null;
    }
}
