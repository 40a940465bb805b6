using System.Device.Gpio;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>Feeds a decoder from a controller's callbacks, which have no timestamps, and so are timed as they arrive.</summary>
internal sealed class ControllerFeed : IDisposable
{
    private readonly Lock _gate = new();
    private readonly List<int> _opened = [];
    private readonly List<int> _watched = [];
    private readonly ControllerGpio _bank;
    private readonly EdgeDecoder _decoder;
    private readonly Uptime _uptime;
    private readonly ITimer _timer;
    private bool _disposed;

    /// <exception cref="DisplayException">A line cannot be used. None is then held.</exception>
    public ControllerFeed(ControllerGpio bank, int[] lines, EdgeDecoder decoder, TimeProvider clock)
    {
        _bank = bank;
        _decoder = decoder;
        _uptime = new Uptime(clock);
        _timer = clock.CreateTimer(_ => OnTimer(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        try
        {
            decoder.Begin([.. lines.Select(Open)], _uptime.Now);
            SetTimer();
            Array.ForEach(lines, Watch);
        }
        catch (DisplayException)
        {
            Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        lock (_gate)
        {
            if (_disposed)
                return;
            _disposed = true;
            _decoder.End();
        }

        // Outside the gate, since a driver may wait for a callback that is running.
        _timer.Dispose();
        foreach (int line in _watched)
            ControllerGpio.Release(() => _bank.Controller.UnregisterCallbackForPinValueChangedEvent(line, OnEdge));
        _opened.ForEach(_bank.Close);
    }

    private bool Open(int line)
    {
        _bank.OpenInput(line, _decoder.PullsUp ? PinMode.InputPullUp : PinMode.InputPullDown);
        _opened.Add(line);
        try
        {
            return (bool)_bank.Controller.Read(line);
        }
        catch (Exception error)
        {
            throw GpioErrors.FromController(error, line);
        }
    }

    private void Watch(int line)
    {
        try
        {
            _bank.Controller.RegisterCallbackForPinValueChangedEvent(line, PinEventTypes.Rising | PinEventTypes.Falling, OnEdge);
            _watched.Add(line);
        }
        catch (Exception error)
        {
            throw GpioErrors.FromController(error, line);
        }
    }

    private void OnEdge(object sender, PinValueChangedEventArgs edge)
    {
        lock (_gate)
        {
            if (_disposed)
                return;
            _decoder.Edge(_opened.IndexOf(edge.PinNumber), edge.ChangeType == PinEventTypes.Rising, _uptime.Now);
            SetTimer();
        }
    }

    private void OnTimer()
    {
        lock (_gate)
        {
            _decoder.Advance(_uptime.Now);
            SetTimer();
        }
    }

    private void SetTimer()
    {
        if (!_disposed)
            _timer.Change(_uptime.Until(_decoder.Due), Timeout.InfiniteTimeSpan);
    }
}
