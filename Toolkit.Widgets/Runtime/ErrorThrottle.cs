namespace Toolkit.Widgets;

/// <summary>Lets the same fault through once a minute, since one in Update would otherwise fill a log at the frame rate.</summary>
internal sealed class ErrorThrottle
{
    private const int MostRemembered = 64;

    private readonly Dictionary<(Type, string?), long> _quietUntil = [];

    public bool Allows(Exception error, long now)
    {
        (Type, string?) fault = (error.GetType(), error.StackTrace ?? error.Message);
        if (_quietUntil.TryGetValue(fault, out long until) && now < until)
            return false;
        if (_quietUntil.Count >= MostRemembered)
            _quietUntil.Clear();
        _quietUntil[fault] = now + TimeSpan.TicksPerMinute;
        return true;
    }
}
