namespace Toolkit.Markup;

/// <summary>Passes on the readings of a source that is sent them, and fails it when they stop coming.</summary>
internal sealed class Expiry : IDisposable
{
    private readonly Lock _gate = new();
    private readonly ISourceOutput _output;
    private readonly TimeSpan _life;
    private readonly ITimer _timer;
    private long _lastAt;

    /// <param name="output">Gets the readings and the failure.</param>
    /// <param name="life">How long a reading is good for. Null is for ever.</param>
    public Expiry(ISourceOutput output, TimeSpan? life)
    {
        _output = output;
        _life = life ?? Timeout.InfiniteTimeSpan;
        _lastAt = output.Clock.GetTimestamp();
        lock (_gate)
            _timer = output.Clock.CreateTimer(_ => Check(), null, _life, Timeout.InfiniteTimeSpan);
    }

    public static AttributeInfo Info { get; } =
        new("expires", "time", "How long it may be silent before its widgets are marked stale. The default is for ever.");

    public static TimeSpan? Life(SourceElement element) => SourceLimits.Time(element, Info.Name);

    public void Publish(DataValue value)
    {
        lock (_gate)
        {
            _lastAt = _output.Clock.GetTimestamp();
            _timer.Change(_life, Timeout.InfiniteTimeSpan);
            _output.Publish(value);
        }
    }

    public void Dispose() => _timer.Dispose();

    private void Check()
    {
        lock (_gate)
        {
            // A reading may have come while the timer was firing.
            TimeSpan left = _life - _output.Clock.GetElapsedTime(_lastAt);
            if (left > TimeSpan.Zero)
                _timer.Change(left, Timeout.InfiniteTimeSpan);
            else
                _output.Fail(FormattableString.Invariant($"Nothing has come for {_life.TotalSeconds} s. Check the sender, or raise 'expires'."));
        }
    }
}
