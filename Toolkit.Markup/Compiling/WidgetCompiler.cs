namespace Toolkit.Markup;

/// <summary>An attribute, with the names in force where it was written. For a template's root, that may be at its use.</summary>
internal readonly record struct Given(Attr Attribute, Names Names);

/// <summary>Compiles the tree of widgets, and fills in templates.</summary>
internal sealed class WidgetCompiler(Compilation compilation)
{
    private readonly Dictionary<string, Element> _templates = [];
    private readonly HashSet<Element> _used = [];
    private readonly AttributeCompiler _attributes = new(compilation);
    private int _count;

    private ErrorList Errors => compilation.Errors;

    private WidgetCatalog Catalog => compilation.Options.Widgets;

    public void Define(Element template)
    {
        if (template.Require("name", Errors) is not { } name)
            return;
        bool reserved = Vocabulary.Structure.Append(Vocabulary.Template).Any(info => Spelling.Same(info.Name, name.Value));
        if (reserved || !_templates.TryAdd(Spelling.Key(name.Value), template))
            Errors.Add(
                name.ValuePosition,
                $"There is already an element named {Spelling.Quote(name.Value)}. Rename the template."
            );
    }

    /// <summary>A user's own names win, so that an element added in a later release cannot change an old file.</summary>
    public bool MakesWidgets(Element element) =>
        _templates.ContainsKey(element.Key) || Catalog.Find(element.Name)?.Create is not null;

    /// <summary>Compiles the screen or a page.</summary>
    public WidgetNode CompileColumn(Element element) =>
        CompileWidget(
            element,
            WidgetCatalog.Default.Find("Column")!,
            new Place(compilation.Globals, Depth: 1, Use: null),
            []
        );

    /// <summary>Finds their errors, though they add nothing to the screen.</summary>
    public void CheckUnusedTemplates()
    {
        foreach (Element template in _templates.Values.Where(template => !_used.Contains(template)))
        {
            var names = new Names(compilation.Globals);
            foreach (Attr parameter in ParametersOf(template))
                names.Add(parameter.Name, Compilation.Placeholder);
            var top = new Place(compilation.Globals, Depth: 1, Use: null);
            CompileAll(template.Children, new Place(names, Depth: 1, new TemplateUse(template, [], top)), []);
        }
    }

    private static IEnumerable<Attr> ParametersOf(Element template) =>
        template.Attributes.Where(attribute => attribute.Key != "name");

    private List<Node> CompileAll(IEnumerable<Element> elements, Place place, IReadOnlyList<Given> passed)
    {
        List<Node> nodes = [];
        place = place with { Names = new Names(place.Names) };
        foreach (Element element in elements)
        {
            if (++_count > Limits.Elements || place.Depth > Limits.Nesting)
                throw new MarkupException(
                    element.Position,
                    $"With its templates, the screen passes {Limits.Elements} elements or {Limits.Nesting} levels. Simplify it."
                );
            nodes.AddRange(Compile(element, place, passed));
        }
        return nodes;
    }

    private List<Node> Compile(Element element, Place place, IReadOnlyList<Given> passed)
    {
        // Inside a template, its own name means the widget that it hides.
        bool hidesWidget = Catalog.Find(element.Name)?.Create is not null;
        if (_templates.TryGetValue(element.Key, out Element? template) && !(hidesWidget && place.IsInside(template)))
            return CompileUse(element, template, place, passed);
        if (Catalog.Find(element.Name) is { Create: not null } type)
            return [CompileWidget(element, type, place, passed)];
        switch (element.Key)
        {
            case "repeat":
                return CompileRepeat(element, place);
            case "let":
                DataCompiler.DeclareLet(element, place.Names, compilation);
                return [];
            case "content" when place.Use is { } use:
                Vocabulary.Content.Check(element, Errors);
                return CompileAll(use.Content, use.Place with { Depth = place.Depth + 1 }, []);
            default:
                Errors.Add(element.Position, Misplaced(element));

                // Its children may have errors of their own.
                CompileAll(element.Children.Where(child => child.Key != "env"), place.Deeper, []);
                return [];
        }
    }

    private string Misplaced(Element element)
    {
        if (Vocabulary.IsDeclaration(element))
            return $"<{element.Name}> is declared for the whole screen. Move it directly inside <Screen>.";
        if (element.Key is "content" or "env")
            return $"<{element.Name}> has no meaning here. Put it in {(element.Key == "env" ? "a control that has 'run'" : "a <Template>")}.";
        if (Catalog.Find(element.Name) is { } type && type.Type.IsAssignableTo(typeof(Overlay)))
            return $"<{element.Name}> has no element. {type.Summary}";
        IEnumerable<string> known =
        [
            .. _templates.Values.Select(template => template["name"]!.Value),
            .. Catalog.Elements.Select(each => each.Name),
            .. Vocabulary.Structure.Concat(Vocabulary.Declarations).Select(info => info.Name),
        ];
        return $"There is no element {Spelling.Quote(element.Name)}. {Spelling.Suggest(element.Name, known)}";
    }

    private WidgetNode CompileWidget(Element element, WidgetType type, Place place, IReadOnlyList<Given> passed)
    {
        IEnumerable<string> parameters =
            passed.Count > 0 && place.Use is { } use ? ParametersOf(use.Template).Select(each => each.Name) : [];
        WidgetNode node = _attributes.Compile(element, type, place.Names, passed, parameters);
        if (type.HoldsWidgets)
            return node with { Children = CompileAll(element.Children, place.Deeper, []) };
        ElementInfo.CheckChildren(element, Catalog.TriggerOf(type) is null ? [] : [Vocabulary.Env], Errors);
        return node;
    }

    private List<Node> CompileRepeat(Element element, Place place)
    {
        Vocabulary.Repeat.Check(element, Errors);
        Expression items = element["items"] is { } list
            ? compilation.Parse(list, place.Names, asList: true)
            : Compilation.Placeholder;
        var names = new Names(place.Names);
        Variable item = names.AddVariable(element["as"] is { } name ? Names.Declared(name, Errors) : "item");
        Variable index = names.AddVariable("index");
        int? limit = compilation.Fixed<int?>(element["limit"], place.Names, null);
        if (limit is < 0 or > Limits.RepeatedItems)
            Errors.Add(element["limit"]!.ValuePosition, $"The limit is {limit}. Use 0 to {Limits.RepeatedItems}.");
        List<Node> children = CompileAll(element.Children, place.Deeper with { Names = names }, []);
        return [new RepeatNode(element.Position, items, item, index, limit, children)];
    }

    /// <summary>Parameters become the expressions that are given for them. Any other attribute goes to the template's one widget.</summary>
    private List<Node> CompileUse(Element element, Element template, Place place, IReadOnlyList<Given> passed)
    {
        if (place.IsInside(template))
            throw new MarkupException(
                element.Position,
                $"The template <{element.Name}> uses itself. Use <Repeat> for a list."
            );
        _used.Add(template);
        List<Given> given = [.. AttributeCompiler.AttributesOf(element, place.Names), .. passed];
        var names = new Names(compilation.Globals);
        foreach (Attr parameter in ParametersOf(template))
        {
            Given argument = given.LastOrDefault(each => each.Attribute.Key == parameter.Key, new Given(parameter, names));
            given.RemoveAll(each => each.Attribute.Key == parameter.Key);
            names.Add(parameter.Name, compilation.Parse(argument.Attribute, argument.Names));
        }
        if (template.Children.Where(child => child.Key != "let").ToArray() is not [{ Key: not ("repeat" or "content") }])
        {
            given.ForEach(extra =>
                element.ReportUnknown(extra.Attribute, ParametersOf(template).Select(each => each.Name), Errors)
            );
            given.Clear();
        }
        if (element.Children is [Element first, ..] && !HasContent(template))
            Errors.Add(first.Position, $"The template <{element.Name}> has no place for children. Add <Content /> to it.");
        return CompileAll(
            template.Children,
            new Place(names, place.Depth + 1, new TemplateUse(template, element.Children, place)),
            given
        );

        static bool HasContent(Element parent) =>
            parent.Children.Exists(child => child.Key == "content" || HasContent(child));
    }

    private sealed record TemplateUse(Element Template, IReadOnlyList<Element> Content, Place Place);

    private sealed record Place(Names Names, int Depth, TemplateUse? Use)
    {
        public Place Deeper => this with { Depth = Depth + 1 };

        public bool IsInside(Element template) =>
            Use is { } use && (use.Template == template || use.Place.IsInside(template));
    }
}
