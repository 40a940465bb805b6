using Microsoft.Extensions.Logging;

namespace Toolkit.Markup;

/// <summary>Logs lines that may quote data, so none of them can hold a code that a terminal would obey.</summary>
internal sealed class ScreenLog(ILogger? logger)
{
    public void Write(LogLevel level, string message)
    {
        string line = Spelling.Printable(message);
        try
        {
            if (logger is null)
                Console.Error.WriteLine(line);
            else
                logger.Log(level, default, line, null, static (text, _) => text);
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            // A full disk must not stop the screen.
        }
    }
}
