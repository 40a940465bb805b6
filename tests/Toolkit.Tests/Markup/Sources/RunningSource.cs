using System.Collections.Concurrent;
using System.Threading.Channels;
using Toolkit.Markup;

namespace Toolkit.Tests.Markup;

/// <summary>Runs the source that an element declares, on a fake clock, and records what it gives.</summary>
internal sealed class RunningSource : ISourceOutput, IAsyncDisposable
{
    private readonly Channel<(DataValue Value, string? Failure)> _events = Channel.CreateUnbounded<(DataValue, string?)>();
    private readonly CancellationTokenSource _stop = new();
    private readonly WatchedClock _clock = new();
    private readonly string[]? _wanted;
    private readonly Task _run;

    public RunningSource(string xml, Scratch folder, Func<SourceElement, Source>? create = null, string[]? wanted = null)
    {
        var errors = new ErrorList();
        Source = Create(xml, folder["screen.xml"], errors, create);
        errors.ThrowIfAny();
        _wanted = wanted;
        _run = Task.Run(() => Source.RunAsync(this, _stop.Token));
    }

    public Source Source { get; }

    public TimeProvider Clock => _clock;

    public static string ErrorOf(string xml)
    {
        var errors = new ErrorList();
        Create(xml, "screen.xml", errors, null);
        return Assert.Single(errors.Sorted()).ToString();
    }

    public bool Wants(string member) => _wanted?.Contains(member) ?? true;

    public void Publish(DataValue value) => _events.Writer.TryWrite((value, null));

    public void Fail(string cause) => _events.Writer.TryWrite((default, cause));

    public async Task<DataValue> ValueAsync()
    {
        (DataValue value, string? failure) = await NextAsync();
        Assert.True(failure is null, failure);
        return value;
    }

    public async Task<string> FailureAsync()
    {
        (DataValue value, string? failure) = await NextAsync();
        Assert.True(failure is not null, $"It gave {value}.");
        return failure;
    }

    /// <summary>Waits until the source sets a timer for just this long, and lets that time pass.</summary>
    public void Elapse(double seconds) => _clock.Elapse(Seconds(seconds));

    public async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => _run.WaitAsync(Patience));
        _stop.Dispose();
    }

    private static Source Create(string xml, string path, ErrorList errors, Func<SourceElement, Source>? create)
    {
        Element element = XmlElements.Parse(xml, path);
        SourceKind kind = SourceKinds.All.Single(kind => kind.Info.Name == element.Name);
        kind.Info.Check(element, errors);
        return (create ?? kind.Create)(new SourceElement(element, errors));
    }

    private Task<(DataValue, string?)> NextAsync() => _events.Reader.ReadAsync(Cancellation).AsTask().WaitAsync(Patience);

    private sealed class WatchedClock : TimeProvider
    {
        private readonly VirtualClock _clock = new();
        private readonly ConcurrentQueue<TimeSpan> _set = new();

        public override long TimestampFrequency => _clock.TimestampFrequency;

        public override long GetTimestamp() => _clock.GetTimestamp();

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            ITimer timer = _clock.CreateTimer(callback, state, dueTime, period);
            _set.Enqueue(dueTime);
            return timer;
        }

        public void Elapse(TimeSpan time)
        {
            WaitUntil(() => _set.Contains(time));
            _set.Clear();
            _clock.Advance(time);
        }
    }
}
