namespace Toolkit.Markup;

/// <summary>
/// Puts a time limit on a read that cannot be interrupted, as of a dead network share. While one hangs no other starts,
/// so it costs one thread however long it lasts.
/// </summary>
internal sealed class BlockingRead<T>(string what, TimeSpan timeout)
{
    private Task<T>? _latest;

    /// <exception cref="IOException">It is late.</exception>
    public async Task<T> RunAsync(Func<T> read, TimeProvider clock, CancellationToken cancellation)
    {
        // What a late read gave between two calls is old by now. The pool is no place to block: it also runs the timers.
        if (_latest is not { IsCompleted: false })
            _latest = Task.Factory.StartNew(read, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            return await _latest.WaitAsync(timeout, clock, cancellation).ConfigureAwait(false);
        }
        catch (TimeoutException)
        {
            throw SourceLimits.Late(what, timeout);
        }
    }
}
