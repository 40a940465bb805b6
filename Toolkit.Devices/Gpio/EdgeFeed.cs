using System.Runtime.InteropServices;
using Toolkit.Core;
using static Toolkit.Devices.GpioAbi;

namespace Toolkit.Devices;

/// <summary>One request for edges, which the kernel queues in order with their times, and the decoders that it feeds.</summary>
internal sealed class EdgeFeed : IInputWatch
{
    private const int EventsInARead = 64;
    private const long RetryTicks = 2 * TimeSpan.TicksPerSecond;

    private readonly LineEvent[] _events = new LineEvent[EventsInARead];
    private readonly GpioLine[] _lines;
    private readonly int[] _offsets;
    private readonly LineFlags _flags;
    private readonly InputLog _log;
    private readonly Kernel _kernel;
    private Subscription[] _subscriptions = [];
    private long _retryAt = Uptime.Never;

    /// <summary>
    /// How late the last edge was read. Deadlines are put off by as much, because the rest of its bounce may be as late.
    /// </summary>
    private long _lag;

    /// <exception cref="DisplayException">A line cannot be used.</exception>
    public EdgeFeed(GpioLine[] lines, bool pullsUp, InputLog log)
    {
        _lines = lines;
        _offsets = [.. lines.Select(line => line.Offset)];
        _flags = LineFlags.Input | LineFlags.EdgeRising | LineFlags.EdgeFalling | (pullsUp ? LineFlags.PullUp : LineFlags.PullDown);
        _log = log;
        _kernel = Chip.Kernel;
        Descriptor = Chip.Request(_offsets, _flags);
        _kernel.Input.Add(this);
    }

    public int Descriptor { get; private set; }

    public bool IsClosed { get; private set; }

    public long Due
    {
        get
        {
            long due = _retryAt;
            foreach (Subscription subscription in _subscriptions)
            {
                if (subscription.Decoder.Due != Uptime.Never)
                    due = Math.Min(due, subscription.Decoder.Due + _lag);
            }
            return due;
        }
    }

    private GpioChip Chip => _lines[0].Chip!;

    public bool Has(GpioLine[] lines) => lines.All(_lines.Contains);

    public IDisposable Subscribe(GpioLine[] lines, EdgeDecoder decoder)
    {
        var subscription = new Subscription(this, [.. lines.Select(line => line.Offset)], decoder);
        _subscriptions = [.. _subscriptions, subscription];
        if (Descriptor >= 0)
            Begin(subscription);
        _kernel.Input.Ring();
        return subscription;
    }

    public void OnReadable(long now)
    {
        int bytes = _kernel.Read(Descriptor, MemoryMarshal.AsBytes(_events.AsSpan()));
        if (bytes is -Errno.Interrupted or -Errno.TryAgain)
            return;
        if (bytes <= 0)
        {
            Lose(bytes == 0 ? Errno.NoDevice : -bytes, now);
            return;
        }
        foreach (ref readonly LineEvent edge in MemoryMarshal.Cast<byte, LineEvent>(MemoryMarshal.AsBytes(_events.AsSpan())[..bytes]))
        {
            long time = (long)(edge.TimestampNs / TimeSpan.NanosecondsPerTick);
            _lag = now - time;
            foreach (Subscription subscription in _subscriptions)
            {
                int index = Array.IndexOf(subscription.Offsets, (int)edge.Offset);
                if (index >= 0 && !subscription.IsDisposed)
                    subscription.Decoder.Edge(index, edge.Id == RisingEdge, time);
            }
        }
    }

    public void OnDue(long now)
    {
        if (Descriptor < 0)
            Retry(now);
        foreach (Subscription subscription in _subscriptions)
            subscription.Decoder.Advance(now - _lag);
    }

    private void Begin(Subscription subscription)
    {
        // If this fails the chip has gone, which the first read will report.
        var values = new LineValues { Mask = GpioChip.MaskOf(_offsets.Length) };
        _kernel.Ioctl(Descriptor, GetValues, ref values);
        bool[] levels = [.. subscription.Offsets.Select(offset => (values.Bits >> Array.IndexOf(_offsets, offset) & 1) != 0)];
        subscription.Decoder.Begin(levels, _kernel.Now - _lag);
    }

    private void Lose(int error, long now)
    {
        CloseRequest();
        _retryAt = now + RetryTicks;
        _log.Lost(GpioErrors.Refused($"{_lines[0]}", error).Message);
        foreach (Subscription subscription in _subscriptions)
            subscription.Decoder.End();
    }

    private void Retry(long now)
    {
        try
        {
            Descriptor = Chip.Request(_offsets, _flags);
        }
        catch (DisplayException)
        {
            _retryAt = now + RetryTicks;
            return;
        }
        _retryAt = Uptime.Never;
        _log.Back($"{_lines[0]}");
        Array.ForEach(_subscriptions, Begin);
    }

    private void Unsubscribe(Subscription subscription)
    {
        _subscriptions = [.. _subscriptions.Where(other => other != subscription)];
        subscription.Decoder.End();
        if (_subscriptions.Length > 0)
            return;
        IsClosed = true;
        _kernel.Input.Remove(this);
        CloseRequest();
    }

    private void CloseRequest()
    {
        if (Descriptor >= 0)
            _kernel.Close(Descriptor);
        Descriptor = -1;
    }

    private sealed class Subscription(EdgeFeed feed, int[] offsets, EdgeDecoder decoder) : IDisposable
    {
        public int[] Offsets => offsets;

        public EdgeDecoder Decoder => decoder;

        public bool IsDisposed { get; private set; }

        public void Dispose()
        {
            lock (feed._kernel.Input.Gate)
            {
                if (IsDisposed)
                    return;
                IsDisposed = true;
                feed.Unsubscribe(this);
            }
        }
    }
}
