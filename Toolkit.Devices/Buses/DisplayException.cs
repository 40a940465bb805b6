namespace Toolkit.Devices;

/// <summary>A panel, its bus or a GPIO line cannot be reached. The message names the cause and the next step.</summary>
public sealed class DisplayException : IOException
{
    internal DisplayException(string message, Exception? inner = null)
        : base(message, inner) { }
}
