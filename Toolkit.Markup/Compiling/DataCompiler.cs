namespace Toolkit.Markup;

/// <summary>Declares the names that hold for a whole screen, and makes the cells behind them.</summary>
internal sealed class DataCompiler(Compilation compilation, StoredSettings settings)
{
    private readonly Dictionary<Variable, Cell> _cells = [];
    private readonly List<(Variable Variable, Source Source, string Definition)> _sources = [];
    private Variable? _system;
    private Variable? _now;

    /// <summary>The clock's variable, if anything reads it.</summary>
    public Variable? Now => _now is not null && compilation.ReadsOf(_now) is not null ? _now : null;

    private static SourceKind? SystemKind => SourceKinds.All.FirstOrDefault(kind => kind.Info.Name == "System");

    private ErrorList Errors => compilation.Errors;

    /// <summary>The file's names hide the program's, which hide the built-in ones.</summary>
    public void Declare(IEnumerable<Element> declarations)
    {
        compilation.Globals = new Names(ProgramNames(BuiltInNames()));
        foreach (Element element in declarations.Where(element => element.Key == "service"))
            DeclareService(element);
        foreach (Element element in declarations)
        {
            if (element.Key == "setting")
                DeclareSetting(element);
            else if (SourceKinds.All.FirstOrDefault(kind => Spelling.Key(kind.Info.Name) == element.Key) is { } kind)
                DeclareSource(element, kind);
        }
        foreach (Element element in declarations.Where(element => element.Key == "let"))
            DeclareLet(element, compilation.Globals, compilation);
    }

    public static void DeclareLet(Element element, Names names, Compilation compilation)
    {
        Vocabulary.Let.Check(element, compilation.Errors);
        if (element["name"] is { } name && element["value"] is { } value)
            Add(names, name, compilation.Parse(value, names), compilation.Errors);
    }

    /// <summary>Call it once every expression has been parsed, since only what they read is fetched.</summary>
    public Dictionary<Variable, Cell> MakeCells()
    {
        foreach ((Variable variable, Source source, string definition) in _sources)
        {
            IReadOnlySet<string?>? reads = compilation.ReadsOf(variable);
            if (variable == _system && reads is null)
                continue;

            // Only the system's source goes by what is wanted, so only it starts again when that changes.
            bool isSystem = definition.StartsWith("system(", StringComparison.Ordinal);
            string wanted = isSystem ? string.Join(',', reads?.Order(StringComparer.Ordinal).AsEnumerable() ?? []) : "";
            _cells[variable] = new SourceCell(variable.Name, source, definition + wanted, isSystem ? reads : null);
        }
        return _cells.Where(cell => cell.Value is SourceCell || compilation.ReadsOf(cell.Key) is not null).ToDictionary();
    }

    private static void Add(Names names, Attr name, Expression value, ErrorList errors)
    {
        if (!names.Add(Names.Declared(name, errors), value))
            errors.Add(name.ValuePosition, $"{Spelling.Quote(name.Value)} is already declared. Rename one.");
    }

    private Names BuiltInNames()
    {
        var names = new Names();
        _now = names.AddVariable("now");
        if (SystemKind is { } kind)
        {
            var element = new SourceElement(new Element("System", FilePosition.StartOf("")), Errors);
            _system = names.AddVariable("system", isSource: true);
            _sources.Add((_system, kind.Create(element), element.Definition));
        }
        return names;
    }

    private Names ProgramNames(Names builtIn)
    {
        var names = new Names(builtIn);
        foreach ((string name, DataValue value) in compilation.Options.Data.Members)
            _cells[names.AddVariable(name, isSource: true)] = new FixedCell(value);
        foreach ((string name, Cell cell) in compilation.Options.Model?.Cells ?? [])
            _cells[names.AddVariable(name)] = cell;
        return names;
    }

    private Variable? DeclareName(Element element, bool isSource = false)
    {
        if (element["name"] is not { } name)
            return null;
        var variable = new Variable(name.Value) { IsSource = isSource };
        Add(compilation.Globals, name, new Reference(variable), Errors);
        return variable;
    }

    private void DeclareService(Element element)
    {
        WebService.Info.Check(element, Errors);
        if (element["name"] is { } name && !compilation.Services.TryAdd(name.Value, new WebService(new SourceElement(element, Errors))))
            Errors.Add(name.ValuePosition, $"There is already a service named {Spelling.Quote(name.Value)}. Rename one.");
    }

    private void DeclareSource(Element element, SourceKind kind)
    {
        int before = Errors.Count;
        Vocabulary.InfoOf(kind).Check(element, Errors);
        bool complete =
            Errors.Count == before
            || kind.Info.Attributes.All(info => !info.IsRequired || element[info.Name] is { Value: not "" });
        var written = new SourceElement(element, Errors) { Services = compilation.Services };
        Source? source = complete ? kind.Create(written) : null;
        if (DeclareName(element, isSource: true) is not { } variable)
            return;
        if (source is null or IMessageSender)
            compilation.Brokers[variable.Name] = variable;
        if (
            compilation.Options.Data.Members.Any(member =>
                member.Key.Equals(variable.Name, StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            _cells[variable] = new FixedCell(compilation.Options.Data[variable.Name]);
            return;
        }
        if (kind.RunsCommands)
            compilation.RequireCommands(element.Position);
        if (source is not null)
            _sources.Add((variable, source, written.Definition));
    }

    private void DeclareSetting(Element element)
    {
        Vocabulary.Setting.Check(element, Errors);
        if (DeclareName(element) is not { Name: not "" } variable)
            return;
        string key = variable.Name;
        string? written = element["default"]?.Value;
        string type = element["type"]?.Value ?? TypeOf(written ?? "");
        try
        {
            _cells[variable] = Spelling.Key(type) switch
            {
                "switch" => ModelCell.Of(settings.Get(key, Literals.Switch(written ?? "false"))),
                "number" => ModelCell.Of(settings.Get(key, Literals.Number(written ?? "0"))),
                "text" => ModelCell.Of(settings.Get(key, written ?? "")),
                _ => throw Literals.Bad(type, "the type switch, number or text"),
            };
        }
        catch (FormatException error)
        {
            Errors.Add(element.Position, error.Message);
        }
        catch (ArgumentException)
        {
            Errors.Add(
                element.Position,
                $"The setting {Spelling.Quote(key)} is in use with another type. Rename it, or restart the program."
            );
        }

        static string TypeOf(string text) =>
            text.Trim().ToLowerInvariant() switch
            {
                "true" or "false" => "switch",

                // Leading zeros, as in a PIN, would be lost in a number.
                ['0', >= '0' and <= '9', ..] => "text",
                _ => double.IsNaN(((DataValue)text).ToNumber()) ? "text" : "number",
            };
    }
}
