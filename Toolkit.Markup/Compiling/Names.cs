namespace Toolkit.Markup;

/// <summary>The names in force at a place in a file. An inner one hides an outer one.</summary>
internal sealed class Names(INames? outer = null) : INames
{
    private readonly Dictionary<string, (string Name, Expression Value)> _own = [];

    public IEnumerable<string> All => _own.Values.Select(entry => entry.Name).Concat(outer?.All ?? []);

    /// <summary>Whether an expression can spell it.</summary>
    public static bool IsValid(string name) =>
        name is [char first, ..] && !char.IsDigit(first) && name.All(c => char.IsLetterOrDigit(c) || c == '_');

    /// <summary>The name that an attribute declares, with an error if no expression could spell it.</summary>
    public static string Declared(Attr name, ErrorList errors)
    {
        if (!IsValid(name.Value) && !string.IsNullOrWhiteSpace(name.Value))
            errors.Add(
                name.ValuePosition,
                $"{Spelling.Quote(name.Value)} cannot be a name in expressions. Use letters, digits and _."
            );
        return name.Value;
    }

    public Expression? Find(string name) =>
        _own.TryGetValue(Spelling.Key(name), out var entry) ? entry.Value : outer?.Find(name);

    /// <summary>False when this level already has the name.</summary>
    public bool Add(string name, Expression value) => _own.TryAdd(Spelling.Key(name), (name, value));

    public Variable AddVariable(string name, bool isSource = false)
    {
        var variable = new Variable(name) { IsSource = isSource };
        Add(name, new Reference(variable));
        return variable;
    }
}
