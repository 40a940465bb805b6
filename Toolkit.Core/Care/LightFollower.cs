namespace Toolkit.Core;

/// <summary>Reads a light sensor once a second, and glides a brightness to match. It runs on a timer, since a read may block.</summary>
internal sealed class LightFollower : IDisposable
{
    private const long ReadInterval = TimeSpan.TicksPerSecond;

    /// <summary>Dark to bright takes five seconds, so a passing shadow does little.</summary>
    private const long GlideInterval = 100 * TimeSpan.TicksPerMillisecond;
    private const double GlideStep = 0.02;

    /// <summary>A smaller change of the reading is the sensor's noise or a lamp's flicker.</summary>
    private const double DeadBand = 0.05;

    private readonly Lock _gate = new();
    private readonly Func<double> _readLux;
    private readonly LightResponse _response;
    private readonly Action<double> _setBrightness;
    private readonly Action<Exception> _failed;
    private readonly Uptime _uptime;
    private readonly ITimer _timer;

    // Both are from 0 for dark to 1 for bright.
    private double? _position;
    private double _target = 1;
    private long _nextRead;
    private bool _failing;
    private bool _disposed;

    public LightFollower(Func<double> readLux, LightResponse response, Action<double> setBrightness, Action<Exception> failed, Uptime uptime)
    {
        _readLux = readLux;
        _response = response;
        _setBrightness = setBrightness;
        _failed = failed;
        _uptime = uptime;
        _timer = uptime.Provider.CreateTimer(_ => Tick(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        _timer.Change(TimeSpan.Zero, Timeout.InfiniteTimeSpan);
    }

    public void Dispose()
    {
        lock (_gate)
        {
            if (_disposed)
                return;
            _disposed = true;
            _timer.Dispose();
            _setBrightness(1);
        }
    }

    private void Tick()
    {
        if (_uptime.Now >= _nextRead)
        {
            double wanted = Read();
            if (_position is null || wanted is 0 or 1 || Math.Abs(wanted - _target) > DeadBand)
                _target = wanted;
            _nextRead = _uptime.Now + ReadInterval;
        }
        lock (_gate)
        {
            if (_disposed)
                return;
            if (_position != _target)
            {
                _position = _position is { } from ? Math.Clamp(_target, from - GlideStep, from + GlideStep) : _target;
                _setBrightness(_response.BrightnessAt(_position.Value));
            }
            _timer.Change(_uptime.Until(_position == _target ? _nextRead : _uptime.Now + GlideInterval), Timeout.InfiniteTimeSpan);
        }
    }

    /// <summary>A sensor that fails counts as a bright room, since a panel must stay readable.</summary>
    private double Read()
    {
        try
        {
            double lux = _readLux();
            if (double.IsNaN(lux))
                throw new InvalidDataException("The light sensor's reading is not a number.");
            _failing = false;
            return _response.PositionOf(lux);
        }
        catch (Exception error)
        {
            if (!_failing && !Volatile.Read(ref _disposed))
                Report(error);
            _failing = true;
            return 1;
        }
    }

    private void Report(Exception error)
    {
        try
        {
            _failed(error);
        }
        catch (Exception)
        {
            // On a timer's thread it would end the process.
        }
    }
}
