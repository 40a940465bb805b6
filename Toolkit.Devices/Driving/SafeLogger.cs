using Microsoft.Extensions.Logging;

namespace Toolkit.Devices;

/// <summary>Drops what a logger cannot write, since a full disk must not end the bus thread or the screen's.</summary>
internal sealed class SafeLogger(ILogger? chosen) : ILogger
{
    private readonly ILogger _inner = chosen ?? StandardErrorLogger.Instance;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => _inner.BeginScope(state);

    public bool IsEnabled(LogLevel logLevel) => true;

    public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        try
        {
            if (_inner.IsEnabled(logLevel))
                _inner.Log(logLevel, eventId, state, exception, formatter);
        }
        catch (Exception)
        {
            // There is nowhere left to report it.
        }
    }
}
