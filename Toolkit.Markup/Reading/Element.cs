namespace Toolkit.Markup;

/// <summary>An attribute as it was written.</summary>
internal sealed record Attr(string Name, string Value, FilePosition Position, FilePosition ValuePosition)
{
    public string Key { get; } = Spelling.Key(Name);
}

/// <summary>An XML element as it was written, with its place in its file.</summary>
internal sealed class Element(string name, FilePosition position)
{
    public string Name => name;

    public string Key { get; } = Spelling.Key(name);

    public FilePosition Position => position;

    public List<Attr> Attributes { get; } = [];

    public List<Element> Children { get; } = [];

    /// <summary>The text between its tags, as if it were an attribute named <c>text</c>.</summary>
    public Attr? Content { get; set; }

    /// <summary>Where its relative paths start.</summary>
    public string Folder => Path.GetDirectoryName(position.File) ?? "";

    public Attr? this[string attribute]
    {
        get
        {
            string key = Spelling.Key(attribute);
            return Attributes.Find(found => found.Key == key);
        }
    }

    /// <summary>An attribute that must be there. Without it, this reports an error and gives null.</summary>
    public Attr? Require(string attribute, ErrorList errors)
    {
        if (this[attribute] is { } found && !string.IsNullOrWhiteSpace(found.Value))
            return found;
        errors.Add(position, $"<{name}> lacks '{attribute}'. Add {attribute}=\"...\".");
        return null;
    }

    public void ReportUnknown(Attr attribute, IEnumerable<string> known, ErrorList errors) =>
        errors.Add(
            attribute.Position,
            $"<{name}> has no attribute {Spelling.Quote(attribute.Name)}. {Spelling.Suggest(attribute.Name, known)}"
        );

    public void AllowOnly(IEnumerable<string> known, ErrorList errors)
    {
        foreach (Attr attribute in Attributes.Where(attribute => !known.Any(each => Spelling.Key(each) == attribute.Key)))
            ReportUnknown(attribute, known, errors);
    }
}
