namespace Toolkit.Markup;

/// <summary>Describes an attribute, for the loader's checks, the schema and the reference.</summary>
/// <param name="Name">In lower case, with hyphens.</param>
/// <param name="Kind">What it takes, in a word: text, number, switch, time or path.</param>
/// <param name="Summary">One sentence, with the default if there is one.</param>
internal sealed record AttributeInfo(string Name, string Kind, string Summary)
{
    public bool IsRequired { get; init; }

    /// <summary>The words that it takes, for an editor to offer.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];
}

/// <summary>Describes an element, for the loader's checks, the schema and the reference.</summary>
internal sealed record ElementInfo(string Name, string Summary, params IReadOnlyList<AttributeInfo> Attributes)
{
    /// <summary>The elements that it may hold, apart from widgets.</summary>
    public IReadOnlyList<ElementInfo> Children { get; init; } = [];

    public bool HoldsWidgets { get; init; }

    /// <summary>Reports the attributes and children that do not belong, and the required attributes that are missing.</summary>
    public void Check(Element element, ErrorList errors)
    {
        element.AllowOnly(Attributes.Select(attribute => attribute.Name), errors);
        foreach (AttributeInfo attribute in Attributes.Where(attribute => attribute.IsRequired))
            element.Require(attribute.Name, errors);
        if (!HoldsWidgets)
            CheckChildren(element, Children, errors);
    }

    public static void CheckChildren(Element element, IReadOnlyList<ElementInfo> allowed, ErrorList errors)
    {
        foreach (Element child in element.Children)
        {
            if (allowed.FirstOrDefault(info => Spelling.Same(info.Name, child.Name)) is { } known)
            {
                known.Check(child, errors);
                continue;
            }
            string advice =
                allowed.Count == 0
                    ? ""
                    : $" It takes only {string.Join(" and ", allowed.Select(info => $"<{info.Name}>"))}.";
            errors.Add(child.Position, $"<{element.Name}> cannot hold <{child.Name}>.{advice} Move it out.");
        }
    }
}
