using Microsoft.Extensions.Logging;

namespace Toolkit.Devices;

/// <summary>The logger of a program that gave none, so that a dark panel never goes unexplained.</summary>
internal sealed class StandardErrorLogger : ILogger
{
    public static readonly StandardErrorLogger Instance = new();

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Information;

    public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        if (IsEnabled(logLevel))
            Console.Error.WriteLine(
                exception is null ? formatter(state, exception) : $"{formatter(state, exception)}{Environment.NewLine}{exception}"
            );
    }
}
