namespace Toolkit.Hosting;

/// <summary>A display's configuration is wrong. The message names the key and says what to write.</summary>
public sealed class DisplayConfigurationException : InvalidOperationException
{
    internal DisplayConfigurationException(string key, string cause, Exception? inner = null)
        : base($"{key}: {cause}", inner) => Key = key;

    /// <summary>The full key, such as <c>Display:Bus</c>.</summary>
    public string Key { get; }
}
