namespace Toolkit.Markup;

/// <summary>A source that takes a reading at an interval. Readings never overlap.</summary>
internal abstract class PolledSource(SourceElement element, TimeSpan usualInterval) : Source
{
    private static readonly TimeSpan FirstRetry = TimeSpan.FromSeconds(10);

    private readonly TimeSpan _interval = SourceLimits.Time(element, "every") ?? usualInterval;

    protected TimeSpan Timeout { get; } = SourceLimits.Timeout(element);

    /// <summary>Whether a failure is tried again before a long interval is over, as when the network comes up late.</summary>
    protected virtual bool RetriesEarly => true;

    public static AttributeInfo Every(TimeSpan usual) =>
        new("every", "time", $"The time between readings. The default is {usual.TotalSeconds}s.");

    public override async Task RunAsync(ISourceOutput output, CancellationToken cancellation)
    {
        TimeSpan retry = FirstRetry;
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            long start = output.Clock.GetTimestamp();
            TimeSpan interval = _interval;
            try
            {
                output.Publish(await ReadAsync(output, cancellation).ConfigureAwait(false));
                retry = FirstRetry;
            }
            catch (Exception error) when (!cancellation.IsCancellationRequested)
            {
                // Whatever went wrong, the next reading may work, and nobody is there to start the program again.
                output.Fail(error.Message);
                if (RetriesEarly && retry < interval)
                {
                    interval = retry;
                    retry *= 2;
                }
            }
            TimeSpan rest = interval - output.Clock.GetElapsedTime(start);
            if (rest > TimeSpan.Zero)
                await Task.Delay(rest, output.Clock, cancellation).ConfigureAwait(false);
        }
    }

    /// <summary>Takes one reading within <see cref="Timeout"/>. An exception's message is logged, so it holds no secret.</summary>
    protected abstract Task<DataValue> ReadAsync(ISourceOutput output, CancellationToken cancellation);
}
