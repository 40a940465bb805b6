using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>Runs a <see cref="FrameSender"/>: on a thread of its own, or inside each call and timer for tests and benchmarks.</summary>
internal sealed class SenderLoop
{
    /// <summary>A write that the kernel never finishes must not hang the program's exit.</summary>
    private static readonly TimeSpan LongestStop = TimeSpan.FromSeconds(10);

    private readonly Lock _gate = new();
    private readonly FrameSender _sender;
    private readonly Uptime _uptime;
    private readonly Alarm? _alarm;
    private readonly ITimer? _timer;
    private long _timerDue = Uptime.Never;
    private volatile bool _stopped;

    public SenderLoop(FrameSender sender, Uptime uptime, bool synchronous)
    {
        (_sender, _uptime) = (sender, uptime);
        if (synchronous)
        {
            _timer = uptime.Provider.CreateTimer(_ => PumpInline(fromTimer: true), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
            return;
        }
        _alarm = new Alarm(uptime);
        new Thread(Run) { IsBackground = true, Name = "Display bus" }.Start();
    }

    public void Kick()
    {
        if (_alarm is null)
            PumpInline(fromTimer: false);
        else
            _alarm.Ring();
    }

    /// <summary>Ends the loop, and then runs the last work on the bus unless a write is stuck.</summary>
    public void Stop(Action last)
    {
        _stopped = true;
        _alarm?.Ring();
        _timer?.Dispose();
        if (!_gate.TryEnter(LongestStop))
            return;
        try
        {
            last();
        }
        finally
        {
            _gate.Exit();
        }
    }

    private void Run()
    {
        while (!_stopped)
        {
            long next;
            lock (_gate)
                next = _stopped ? 0 : _sender.Pump();
            _alarm!.Wait(next);
        }
    }

    private void PumpInline(bool fromTimer)
    {
        lock (_gate)
        {
            if (_stopped)
                return;
            long next = _sender.Pump();
            if (next == _timerDue && !fromTimer)
                return;
            _timerDue = next;
            _timer!.Change(_uptime.Until(next), Timeout.InfiniteTimeSpan);
        }
    }
}
