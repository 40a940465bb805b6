using System.Collections.ObjectModel;

namespace Toolkit.Markup;

/// <summary>
/// A source's element, read as plain text with no bindings. A bad value is reported at its place and gives the fallback,
/// so one pass finds every error, and the source that results is never run.
/// </summary>
internal sealed class SourceElement(Element element, ErrorList errors)
{
    /// <summary>The full path of the folder of the file that declares it.</summary>
    public string Folder => Path.GetFullPath(Path.Combine(element.Folder, "."));

    /// <summary>The services that it may name.</summary>
    public IReadOnlyDictionary<string, WebService> Services { get; init; } = ReadOnlyDictionary<string, WebService>.Empty;

    /// <summary>All that makes a source what it is. While this stays the same, a reload leaves the source running.</summary>
    public string Definition => DefinitionOf(element) + Services.GetValueOrDefault(Text("service") ?? "")?.Definition;

    public string? Text(string attribute) => element[attribute]?.Value;

    /// <summary>A full path. A relative one starts at <see cref="Folder"/>.</summary>
    public string? FilePath(string attribute) => Text(attribute) is { } path ? Path.GetFullPath(path, Folder) : null;

    public bool Switch(string attribute, bool fallback = false) => Read(attribute, Literals.Switch, fallback);

    /// <summary>Reads with a parser that throws <see cref="FormatException"/>.</summary>
    public T Read<T>(string attribute, Func<string, T> parse, T fallback)
    {
        try
        {
            return Text(attribute) is { } text ? parse(text) : fallback;
        }
        catch (FormatException error)
        {
            Error(attribute, $"{attribute}: {error.Message}");
            return fallback;
        }
    }

    public IEnumerable<SourceElement> Children(string name) =>
        element.Children.Where(child => Spelling.Same(child.Name, name)).Select(child => new SourceElement(child, errors));

    /// <summary>Reports an error at an attribute, or at the element when it has no such attribute.</summary>
    public void Error(string attribute, string message) =>
        errors.Add(element[attribute]?.ValuePosition ?? element.Position, message);

    private static string DefinitionOf(Element part)
    {
        IEnumerable<string> attributes = part.Attributes.Select(attribute => $"{attribute.Key}={attribute.Value}").Order(StringComparer.Ordinal);
        return $"{part.Key}({string.Join('\0', [part.Folder, .. attributes, .. part.Children.Select(DefinitionOf)])})";
    }
}
