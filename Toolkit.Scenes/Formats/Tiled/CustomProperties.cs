namespace Toolkit.Scenes;

/// <summary>The custom properties that a map, a layer or an object was given in Tiled.</summary>
public sealed class CustomProperties : Component
{
    private readonly Dictionary<string, string> _values = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Later nodes override earlier ones, as an object does its template.</summary>
    internal CustomProperties(params ReadOnlySpan<Node?> owners)
    {
        foreach (Node? owner in owners)
        {
            // Before Tiled 1.2, JSON had an object here in place of a list.
            foreach (Node property in owner?["properties"]?.Children ?? [])
                _values[property.String("name") ?? property.Name] = property.String("value") ?? property.Text ?? "";
        }
    }

    internal bool IsEmpty => _values.Count == 0;

    /// <summary>Null when it says nothing of that.</summary>
    internal bool? IsSolid => (this["solid"] ?? this["collides"]) is { } value ? value is "true" or "1" : null;

    /// <summary>A property's value as the file has it, or null. Names match in any letter case.</summary>
    public string? this[string name] => _values.GetValueOrDefault(name);

    private protected override void OnLiveChanged(World world) { }
}
