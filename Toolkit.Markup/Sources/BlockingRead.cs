namespace Toolkit.Markup;

/// <summary>
/// Puts a time limit on a read that cannot be interrupted, as of a dead network share. While one hangs no other starts,
/// so it costs one thread however long it lasts.
/// </summary>
internal sealed class BlockingRead<T>(string what, TimeSpan timeout)
{
    private Task<T>? _pending;

    /// <exception cref="IOException">It is late.</exception>
    public async Task<T> RunAsync(Func<T> read, TimeProvider clock, CancellationToken cancellation)
    {
        // Not on the pool, whose few threads also run the timers.
        _pending ??= Task.Factory.StartNew(read, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        Task<T> reading = _pending;
        try
        {
            return await reading.WaitAsync(timeout, clock, cancellation).ConfigureAwait(false);
        }
        catch (TimeoutException)
        {
            throw SourceLimits.Late(what, timeout);
        }
        finally
        {
            if (reading.IsCompleted)
                _pending = null;
        }
    }
}
