using Microsoft.Extensions.Configuration;

namespace Toolkit.Hosting;

/// <summary>Reads one configuration section, names the key in every error, and notices keys that nobody asked for.</summary>
internal sealed class SectionReader(IConfigurationSection section)
{
    private readonly List<string> _asked = [];
    private readonly List<SectionReader> _children = [];

    public string Path => section.Path;

    /// <summary>The keys that are set, for a section that is a list or a map.</summary>
    public IEnumerable<string> Keys => section.GetChildren().Select(child => child.Key);

    private string Key => section.Key;

    public SectionReader Child(string key)
    {
        _children.Add(new SectionReader(section.GetSection(key)));
        return _children[^1];
    }

    /// <summary>The key's value, or the fallback when it is absent or empty.</summary>
    public T Read<T>(string key, Func<string, T> parse, T fallback)
    {
        _asked.Add(key);
        return section[key] is { } text && !string.IsNullOrWhiteSpace(text) ? Blame($"{Path}:{key}", () => parse(text)) : fallback;
    }

    public T Require<T>(string key, Func<string, T> parse, string example)
        where T : class =>
        Read<T?>(key, parse, null)
        ?? throw new DisplayConfigurationException($"{Path}:{key}", $"it is missing. Set it, as in \"{key}\": \"{example}\".");

    public void RefuseUnknownKeys()
    {
        string[] groups = [.. _children.Select(child => child.Key)];
        foreach (IConfigurationSection child in section.GetChildren())
        {
            bool isValue = _asked.Contains(child.Key, StringComparer.OrdinalIgnoreCase),
                isGroup = groups.Contains(child.Key, StringComparer.OrdinalIgnoreCase);
            string? fault =
                !isValue && !isGroup ? $"there is no such setting. Use one of: {string.Join(", ", _asked.Union(groups))}."
                : !isGroup && child.GetChildren().Any() ? "it takes one value, not a list or a section. Write it as a string."
                : !isValue && !string.IsNullOrWhiteSpace(child.Value) ? "it is a section, not a value. Set the keys inside it."
                : null;
            if (fault is not null)
                throw new DisplayConfigurationException(child.Path, fault);
        }
        _children.ForEach(child => child.RefuseUnknownKeys());
    }

    public static T Blame<T>(string key, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (ArgumentException error)
        {
            throw new DisplayConfigurationException(key, Setting.Explain(error), error);
        }
    }
}
