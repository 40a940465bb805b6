namespace Toolkit.Markup;

/// <summary>Parses selectors such as <c>Menu .danger:focus &gt; Label</c>.</summary>
/// <param name="widgets">The types that it may name.</param>
/// <param name="names">The screen's widget names, so that one matches in any letter case.</param>
internal sealed class SelectorParser(WidgetCatalog widgets, IReadOnlyCollection<string> names)
{
    private static readonly (string Name, WidgetStates State)[] States =
    [
        ("focus", WidgetStates.Focused),
        ("focused", WidgetStates.Focused),
        ("editing", WidgetStates.Editing),
        ("disabled", WidgetStates.Disabled),
        ("stale", WidgetStates.Stale),
    ];

    /// <summary>
    /// The selector, and a twin with its classes in lower case if they differ. Markup gives a widget both spellings
    /// of a class, so they match in any letter case, and a class that C# sets still matches as written.
    /// </summary>
    public IEnumerable<Selector> Parse(Piece text) =>
        new[] { Parse(text, lowerCase: false), Parse(text, lowerCase: true) }.Distinct();

    private static int NameLength(Piece text)
    {
        int length = 0;
        while (length < text.Length && (char.IsLetterOrDigit(text[length]) || text[length] is '-' or '_'))
            length++;
        return length;
    }

    private static Selector WithState(Selector selector, Piece name) =>
        Array.Find(States, known => Spelling.Same(known.Name, name.Text)) switch
        {
            { Name: not null } known => selector with { States = selector.States | known.State },
            _ when Spelling.Same(name.Text, "root") => selector with { Type = typeof(ScreenView) },
            _ => throw name.Error(
                $"There is no state {Spelling.Quote(name.Text)}. {Spelling.Suggest(name.Text, States.Select(known => known.Name))}"
            ),
        };

    private Selector Parse(Piece text, bool lowerCase)
    {
        Selector? outer = null;
        Piece rest = text;
        for (int depth = 1; depth == 1 || rest.Length > 0; depth++)
        {
            if (depth > Limits.Nesting)
                throw text.Error($"The selector has more than {Limits.Nesting} steps. Shorten it.");
            bool isChild = outer is not null && rest[0] == '>';
            rest = isChild ? rest[1..].Trim() : rest;
            Selector step = ParseStep(ref rest, lowerCase);
            outer = isChild ? step with { ChildOf = outer } : step with { Inside = outer };
            rest = rest.Trim();
        }
        return outer!;
    }

    private Selector ParseStep(ref Piece rest, bool lowerCase)
    {
        int start = rest.Start;
        int length = rest is ['*', ..] ? 1 : NameLength(rest);
        var selector = new Selector { Type = length == 0 || rest[0] == '*' ? null : TypeNamed(rest[..length]) };
        for (
            rest = rest[length..];
            rest is ['.' or '#' or ':', ..] && NameLength(rest[1..]) is > 0 and int count;
            rest = rest[(count + 1)..]
        )
        {
            Piece part = rest.Slice(1, count);
            selector = rest[0] switch
            {
                '.' => selector with
                {
                    Classes = $"{selector.Classes} {(lowerCase ? part.Text.ToLowerInvariant() : part.Text)}",
                },
                '#' => selector with { Name = NameAsDeclared(part.Text) },
                _ => WithState(selector, part),
            };
        }
        if (rest.Start > start)
            return selector;
        string found = rest.Length == 0 ? "nothing" : Spelling.Quote(rest.Text);
        throw rest.Error(
            $"Expected a selector, but found {found}. Use a type, .class, #name or :state, with spaces or > between."
        );
    }

    private string NameAsDeclared(string name) =>
        names.Contains(name)
            ? name
            : names.FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase)) ?? name;

    private Type TypeNamed(Piece name) =>
        Spelling.Same(name.Text, "Screen")
            ? typeof(ScreenView)
            : widgets.Find(name.Text)?.Type
                ?? throw name.Error(
                    $"There is no widget {Spelling.Quote(name.Text)}. {Spelling.Suggest(name.Text, widgets.Types.Select(type => type.Name))}"
                );
}
