namespace Toolkit.Tests.Support;

/// <summary>Notes what a device raises: "Up" for a step, and "+Up" and "-Up" for its key going down and up.</summary>
internal sealed class KeyRecorder
{
    private readonly List<string> _seen = [];

    public KeyRecorder(IInputSource source)
    {
        source.Input += key => _seen.Add($"{key}");
        source.KeyChanged += (key, down) => _seen.Add($"{(down ? '+' : '-')}{key}");
    }

    /// <summary>What has happened since the last call.</summary>
    public string Take()
    {
        string text = string.Join(' ', _seen);
        _seen.Clear();
        return text;
    }
}
