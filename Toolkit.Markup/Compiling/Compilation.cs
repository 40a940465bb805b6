namespace Toolkit.Markup;

/// <summary>What the parts of the compiler share during one load.</summary>
internal sealed class Compilation(ScreenFileOptions options, ErrorList errors, AssetCache assets)
{
    private readonly Dictionary<Variable, HashSet<string?>> _reads = [];

    public ScreenFileOptions Options => options;

    public ErrorList Errors => errors;

    public AssetCache Assets => assets;

    /// <summary>The names that hold everywhere.</summary>
    public Names Globals { get; set; } = new();

    /// <summary>The sources that can send a message, by name.</summary>
    public Dictionary<string, Variable> Brokers { get; } = new(StringComparer.OrdinalIgnoreCase);

    public Dictionary<string, WebService> Services { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The names of widgets and pages.</summary>
    public HashSet<string> WidgetNames { get; } = [];

    /// <summary>Each <c>open</c>, to be checked once all names are known.</summary>
    public List<Attr> Opens { get; } = [];

    /// <summary>Stands for a value that is not known, so that checking can go on.</summary>
    public static Expression Placeholder { get; } = new Reference(new Variable(""));

    public static bool IsUnknown(Expression expression) => expression.Reads().Any(read => read.Variable.Name == "");

    /// <summary>Parses an attribute. A mistake is reported, and gives the <see cref="Placeholder"/>.</summary>
    public Expression Parse(Attr attribute, INames names, bool asList = false)
    {
        Expression parsed = Placeholder;
        errors.Catch(() =>
            parsed = asList ? new Interpolation(attribute, names).ParseList() : new Interpolation(attribute, names).Parse()
        );
        foreach ((Variable variable, string? member) in parsed.Reads())
        {
            _reads.TryAdd(variable, new HashSet<string?>(StringComparer.OrdinalIgnoreCase));
            _reads[variable].Add(member);
        }
        return parsed;
    }

    /// <summary>The members that expressions read from a variable, with null for the whole. Null when nothing reads it.</summary>
    public IReadOnlySet<string?>? ReadsOf(Variable variable) => _reads.GetValueOrDefault(variable);

    /// <summary>Converts a value that is written in the file. False after an error.</summary>
    public bool TryConvert(Attr attribute, Expression constant, ValueKind kind, out object? value)
    {
        try
        {
            value = kind.Convert(
                constant.EvaluateConstant(),
                new Assets(Path.GetDirectoryName(attribute.Position.File) ?? "", assets)
            );
            return true;
        }
        catch (FormatException error)
        {
            errors.Add(attribute.ValuePosition, $"{attribute.Name}: {error.Message}");
            value = null;
            return false;
        }
    }

    /// <summary>An attribute that cannot follow data, though it may use a template's parameters.</summary>
    public T Fixed<T>(Attr? attribute, INames names, T fallback)
    {
        if (attribute is null)
            return fallback;
        Expression value = Parse(attribute, names);
        return RequireConstant(attribute, value) && TryConvert(attribute, value, ValueKind.Of<T>(), out object? converted)
            ? (T)converted!
            : fallback;
    }

    public bool RequireConstant(Attr attribute, Expression value)
    {
        if (!value.IsConstant && !IsUnknown(value))
            errors.Add(attribute.ValuePosition, $"'{attribute.Name}' cannot follow data. Write its value out.");
        return value.IsConstant;
    }

    public void RequireCommands(FilePosition position)
    {
        if (!options.AllowCommands)
            errors.Add(
                position,
                "This runs a command, which the program has not allowed. Remove it, or set ScreenFileOptions.AllowCommands."
            );
    }
}
