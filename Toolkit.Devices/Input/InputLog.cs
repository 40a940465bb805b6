using Microsoft.Extensions.Logging;

namespace Toolkit.Devices;

/// <summary>What an input device has to say, without repeating itself for years.</summary>
internal sealed partial class InputLog(ILogger? logger, TimeProvider clock)
{
    private static readonly TimeSpan BetweenFaults = TimeSpan.FromMinutes(1);

    private readonly SafeLogger _logger = new(logger);
    private long? _lastFault;
    private string? _lastCause;

    public static void Connected(ILogger? logger, string device) => LogBack(new SafeLogger(logger), device);

    public void HandlerThrew(string device, Exception error)
    {
        if (_lastFault is { } last && clock.GetElapsedTime(last) < BetweenFaults)
            return;
        _lastFault = clock.GetTimestamp();
        LogHandlerThrew(_logger, device, error);
    }

    public void Lost(string cause)
    {
        if (cause != _lastCause)
            LogLost(_logger, cause);
        _lastCause = cause;
    }

    /// <summary>Says nothing unless the device was lost.</summary>
    public void Back(string device)
    {
        if (_lastCause is not null)
            LogBack(_logger, device);
        _lastCause = null;
    }

    [LoggerMessage(30, LogLevel.Error, "A handler of {Device} threw. Input goes on.")]
    private static partial void LogHandlerThrew(ILogger logger, string device, Exception error);

    [LoggerMessage(31, LogLevel.Warning, "{Cause}")]
    private static partial void LogLost(ILogger logger, string cause);

    [LoggerMessage(32, LogLevel.Information, "{Device} is connected.")]
    private static partial void LogBack(ILogger logger, string device);
}
