using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>
/// Decides what a driver does next: start, show the newest frame, refresh a little, or wait to retry. One thread at a time calls it.
/// </summary>
internal sealed class FrameSender(
    IPanelDriver driver,
    FrameMailbox mailbox,
    PackedFrame frame,
    WearLedger wear,
    ConnectionMonitor monitor,
    TimeSpan refresh,
    Uptime uptime
)
{
    private const long FirstRetry = 20 * TimeSpan.TicksPerMillisecond,
        LongestRetry = 2 * TimeSpan.TicksPerSecond;

    /// <summary>After this many failed starts in a row, the panel has probably been unplugged rather than disturbed.</summary>
    private const int FailedStartsForOutage = 2;

    private readonly RowSet _rows = new(frame.Rows);
    private Presentation _presentation;
    private long _taken;
    private long _delivered;
    private long _retryAt;
    private long _refreshAt;
    private int _failures;
    private int _failedStarts;
    private bool _everStarted;
    private bool _started;
    private bool _owesFrame;
    private bool _refreshing;
    private bool _asleep;

    /// <summary>Called after each frame that reaches the panel.</summary>
    public required Action<TransferStats> Sent { get; init; }

    /// <summary>The number of the newest frame that has reached the panel.</summary>
    public long Delivered => Volatile.Read(ref _delivered);

    /// <summary>Makes first contact now, and lets a failure escape.</summary>
    public void Connect()
    {
        Start(uptime.Now);
        monitor.Succeeded();
    }

    /// <summary>Does a short piece of work, and gives the time when there is more unless a frame comes first.</summary>
    public long Pump()
    {
        long now = uptime.Now;
        if (!_started && now < _retryAt)
            return _retryAt;
        try
        {
            if (mailbox.Posted != _taken)
            {
                _taken = mailbox.Take(frame, _rows, ref _presentation);
                _owesFrame = true;
            }

            // A panel can lose power while it sleeps, and must not wake to noise.
            if (!_started || (_asleep && !_presentation.Asleep && now >= _refreshAt))
                Start(now);
            if (_owesFrame)
                Show(now);
            if (_taken > 0 && !_asleep && now >= _refreshAt)
            {
                _refreshing = !driver.Refresh(!_refreshing, frame, _presentation);
                if (!_refreshing)
                    ScheduleRefresh(now);
            }
            _failures = 0;
            monitor.Succeeded();
            return _taken > 0 && !_asleep ? _refreshAt : Uptime.Never;
        }
        catch (Exception error)
        {
            now = uptime.Now;
            if (!_started)
                _failedStarts++;
            _started = false;
            _retryAt = now + Math.Min(LongestRetry, FirstRetry << Math.Min(_failures++, 10));
            wear.SetDrive(now, 0, false);
            monitor.Failed(error, now);
            return _retryAt;
        }
    }

    public void Stop(bool turnOff)
    {
        wear.SetDrive(uptime.Now, 0, false);
        driver.Stop(turnOff);
    }

    private void Start(long now)
    {
        _started = false;
        driver.Start(
            !_everStarted ? StartKind.First
                : _failedStarts >= FailedStartsForOutage ? StartKind.Cold
                : StartKind.Warm,
            _presentation
        );
        (_everStarted, _started, _failedStarts, _refreshing, _owesFrame) = (true, true, 0, false, _taken > 0);
        ScheduleRefresh(now);
    }

    private void Show(long now)
    {
        TransferStats stats = driver.Show(frame, _rows, _presentation);
        (_owesFrame, _asleep) = (false, _presentation.Asleep);
        wear.SetDrive(now, _asleep ? 0 : driver.ContrastOf(_presentation), _presentation.Inverted);
        if (!_asleep)
        {
            wear.Record(now, frame, _rows);
            _rows.Clear();
        }
        Volatile.Write(ref _delivered, _taken);
        Sent(stats);
    }

    private void ScheduleRefresh(long now) => _refreshAt = refresh > TimeSpan.Zero ? Uptime.After(now, refresh.Ticks) : Uptime.Never;
}
