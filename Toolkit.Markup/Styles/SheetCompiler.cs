using System.Text.RegularExpressions;

namespace Toolkit.Markup;

/// <summary>Turns rules into a <see cref="Theme"/>, with their variables filled in.</summary>
internal sealed partial class SheetCompiler(
    WidgetCatalog widgets,
    IReadOnlyCollection<string> names,
    AssetCache assets,
    ErrorList errors
)
{
    private const int LongestValue = 4096;

    private readonly SelectorParser _selectors = new(widgets, names);
    private readonly Dictionary<string, List<Variant>> _variables = new(StringComparer.OrdinalIgnoreCase);
    private Theme _theme = Theme.Empty;
    private int _work;

    public Theme Compile(IReadOnlyList<SheetRule> rules)
    {
        // As in CSS, a variable holds above its definition too.
        foreach (SheetRule rule in rules)
            errors.Catch(() => Define(rule));
        foreach (SheetRule rule in rules.TakeWhile(_ => _work <= Limits.StyleRules && errors.Count < Limits.Errors))
            errors.Catch(() => Add(rule));
        return _theme;
    }

    private static bool IsVariable(Declaration declaration) => declaration.Name is ['-', '-', ..];

    private void Define(SheetRule rule)
    {
        foreach (Declaration variable in rule.Declarations.Where(IsVariable))
        {
            if (rule.Selectors.Text.ToLowerInvariant() is not (":root" or "screen" or "*"))
                errors.Add(variable.Name.Position, "A variable holds for the whole screen. Define it in :root { }.");
            _variables.TryAdd(variable.Name.Text, []);
            _variables[variable.Name.Text].Add(new Variant(rule.Panels, variable.Value.Text));
        }
    }

    private void Add(SheetRule rule)
    {
        List<Selector> selectors = [];
        foreach (Piece selector in rule.Selectors.Split(",").TakeWhile(_ => errors.Count < Limits.Errors))
            errors.Catch(() => selectors.AddRange(_selectors.Parse(selector)));

        // Declarations that hold on the same panels share one rule of the theme.
        List<(IReadOnlyList<ScreenQuery> Panels, Style Style)> styles = [];
        foreach (
            Declaration declaration in rule
                .Declarations.Where(each => !IsVariable(each))
                .TakeWhile(_ => errors.Count < Limits.Errors)
        )
            errors.Catch(() => Apply(declaration, rule.Panels, styles));
        foreach ((IReadOnlyList<ScreenQuery> panels, Style style) in styles)
        {
            Spend(panels.Count * selectors.Count, rule.Selectors);
            foreach (ScreenQuery query in panels)
                _theme = selectors.Aggregate(_theme, (theme, selector) => theme.When(query, selector, style));
        }
    }

    private void Apply(
        Declaration declaration,
        IReadOnlyList<ScreenQuery> panels,
        List<(IReadOnlyList<ScreenQuery> Panels, Style Style)> styles
    )
    {
        StyleProperty property = StyleProperty.Find(declaration.Name.Text) ?? throw Unknown(declaration.Name);
        var files = new Assets(Path.GetDirectoryName(declaration.Value.Origin.File) ?? "", assets);
        foreach (Variant variant in Expand(new Variant(panels, declaration.Value.Text), declaration.Value, depth: 0))
        {
            if (styles.Count == 0 || !styles[^1].Panels.SequenceEqual(variant.Panels))
                styles.Add((variant.Panels, new Style()));
            try
            {
                styles[^1] = (variant.Panels, property.Set(styles[^1].Style, property.Kind.Convert(variant.Text, files)));
            }
            catch (FormatException error)
            {
                string advice = variant.Text.Contains(':', StringComparison.Ordinal) ? " Put ; between properties." : "";
                throw declaration.Value.Error($"{property.Name}: {error.Message}{advice}");
            }
        }
    }

    /// <summary>A variable that @media redefines gives a variant for each definition, in their order, so the last that holds wins.</summary>
    private List<Variant> Expand(Variant value, Piece at, int depth)
    {
        if (VariableUse().Match(value.Text) is not { Success: true } use)
            return [value];
        string name = use.Groups["name"].Value;
        if (depth > Limits.Nesting || value.Text.Length > LongestValue)
            throw at.Error(
                $"The variable {Spelling.Quote(name)} refers to itself, or to too many others. Give it a plain value."
            );
        List<Variant> definitions = [.. _variables.GetValueOrDefault(name) ?? []];
        if (use.Groups["fallback"] is { Success: true } fallback)
            definitions.Insert(0, new Variant([new ScreenQuery()], fallback.Value.Trim()));
        if (definitions.Count == 0)
            throw at.Error($"There is no variable {Spelling.Quote(name)}. {Spelling.Suggest(name, _variables.Keys)}");
        Spend(definitions.Count, at);
        return
        [
            .. definitions.SelectMany(definition =>
            {
                string text = value.Text.Remove(use.Index, use.Length).Insert(use.Index, definition.Text);
                return Expand(new Variant(MediaQueries.Both(value.Panels, definition.Panels, at), text), at, depth + 1);
            }),
        ];
    }

    private void Spend(int rules, Piece at)
    {
        _work += rules;
        if (_work > Limits.StyleRules)
            throw at.Error($"The sheets come to more than {Limits.StyleRules} rules and uses of variables. Simplify them.");
    }

    private MarkupException Unknown(Piece name)
    {
        string advice = Spelling.Key(name.Text) switch
        {
            "display" => "Did you mean 'visible: false'?",
            string key when widgets.Types.Any(type => type.Properties.Any(property => property.Key == key)) =>
                "Set it as an attribute of the widget.",
            _ => Spelling.Suggest(name.Text, StyleProperty.All.Select(property => property.Name)),
        };
        return name.Error($"There is no style property {Spelling.Quote(name.Text)}. {advice}");
    }

    [GeneratedRegex(
        @"var\(\s*(?<name>--[\w-]+)\s*(?:,(?<fallback>[^()]*))?\)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex VariableUse();

    private sealed record Variant(IReadOnlyList<ScreenQuery> Panels, string Text);
}
