using Microsoft.Extensions.Logging;

namespace Toolkit.Devices;

/// <summary>Tracks a connection's state and logs it: once for an outage, and at most every ten minutes for one that flaps.</summary>
internal sealed partial class ConnectionMonitor(string name, ILogger logger, Action<ConnectionState> changed)
{
    private const long QuietTime = 10 * TimeSpan.TicksPerMinute;

    private volatile ConnectionState _state;
    private long _quietUntil;
    private int _unlogged;
    private bool _outageLogged;

    public ConnectionState State => _state;

    public Exception? LastError { get; private set; }

    public void Succeeded()
    {
        if (_state == ConnectionState.Connected)
            return;
        if (_outageLogged)
            LogBack(logger, name);
        _outageLogged = false;
        changed(_state = ConnectionState.Connected);
    }

    public void Failed(Exception error, long now)
    {
        LastError = error;
        if (!_outageLogged && now >= _quietUntil)
        {
            LogLost(logger, name, error.Message, _unlogged == 0 ? "" : $" It also failed {_unlogged} times since the last report.");
            (_outageLogged, _quietUntil, _unlogged) = (true, now + QuietTime, 0);
        }
        else if (_state != ConnectionState.Disconnected)
        {
            _unlogged++;
        }
        if (_state != ConnectionState.Disconnected)
            changed(_state = ConnectionState.Disconnected);
    }

    [LoggerMessage(1, LogLevel.Warning, "{Display}: {Cause} Retrying.{Earlier}")]
    private static partial void LogLost(ILogger logger, string display, string cause, string earlier);

    [LoggerMessage(2, LogLevel.Information, "{Display}: connected.")]
    private static partial void LogBack(ILogger logger, string display);
}
