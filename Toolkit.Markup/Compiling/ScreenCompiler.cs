namespace Toolkit.Markup;

/// <summary>Turns a screen file into a plan, and gathers its errors on the way.</summary>
internal sealed class ScreenCompiler
{
    private readonly ScreenReader _reader;
    private readonly Compilation _compilation;
    private readonly DataCompiler _data;
    private readonly WidgetCompiler _widgets;

    public ScreenCompiler(ScreenFileOptions options, StoredSettings settings, ScreenReader reader, ErrorList errors)
    {
        _reader = reader;
        _compilation = new Compilation(options, errors, new AssetCache(reader.Note));
        _data = new DataCompiler(_compilation, settings);
        _widgets = new WidgetCompiler(_compilation);
    }

    private ErrorList Errors => _compilation.Errors;

    /// <exception cref="MarkupException">An error left nothing to go on with.</exception>
    public ScreenPlan Compile(string path)
    {
        Element screen = _reader.ReadScreen(path, _compilation.Options.Widgets);
        foreach (Element template in screen.Children.Where(element => element.Key == "template"))
            _widgets.Define(template);
        ILookup<string, Element> declared = screen.Children.Where(IsDeclaration).ToLookup(element => element.Key);
        _data.Declare(screen.Children.Where(IsDeclaration));
        screen.Children.RemoveAll(IsDeclaration);

        BaseTheme baseTheme = _compilation.Fixed(screen["theme"], _compilation.Globals, BaseTheme.Default);
        Font? fallback = _compilation.Fixed<Font?>(screen["fallback-font"], _compilation.Globals, null);
        _compilation.Assets.FallbackFont = fallback;
        screen.Attributes.RemoveAll(attribute => attribute.Key is "theme" or "fallbackfont");
        WidgetNode home = _widgets.CompileColumn(screen);
        Dictionary<string, WidgetNode> pages = CompilePages(declared["page"]);
        AlertPlan[] alerts = [.. declared["alert"].Select(CompileAlert).OfType<AlertPlan>()];
        CheckOpens();
        _widgets.CheckUnusedTemplates();

        List<SheetRule> rules = [.. declared["style"].SelectMany(ReadSheet)];
        Theme theme = new SheetCompiler(
            _compilation.Options.Widgets,
            _compilation.WidgetNames,
            _compilation.Assets,
            Errors
        ).Compile(rules);
        return new ScreenPlan(home, pages, alerts, baseTheme, fallback, theme, _data.MakeCells(), _data.Now);

        bool IsDeclaration(Element element) => Vocabulary.IsDeclaration(element) && !_widgets.MakesWidgets(element);
    }

    private Dictionary<string, WidgetNode> CompilePages(IEnumerable<Element> elements)
    {
        Dictionary<string, WidgetNode> pages = new(StringComparer.OrdinalIgnoreCase);
        foreach (Element element in elements)
        {
            WidgetNode page = _widgets.CompileColumn(element);
            if (element.Require("name", Errors) is { } name && !pages.TryAdd(name.Value, page))
                Errors.Add(name.ValuePosition, $"There is already a page named {Spelling.Quote(name.Value)}. Rename one.");
        }
        return pages;
    }

    private AlertPlan? CompileAlert(Element element)
    {
        Vocabulary.Alert.Check(element, Errors);
        if (element["when"] is not { } when || element["text"] is not { } text)
            return null;
        Names names = _compilation.Globals;
        Expression condition = _compilation.Parse(when, names);
        if (condition.IsConstant && Literals.TrySwitch(condition.EvaluateConstant().ToString()) is null)
            Errors.Add(
                when.ValuePosition,
                "The condition is plain text. Put it in braces, as in {system.temperature > 80}."
            );
        return new AlertPlan(
            when.Value,
            condition,
            _compilation.Parse(text, names),
            _compilation.Fixed<TimeSpan?>(element["duration"], names, null),
            _compilation.Fixed(element["keep-awake"], names, false)
        );
    }

    private void CheckOpens()
    {
        foreach (
            Attr open in _compilation.Opens.Where(open =>
                !_compilation.WidgetNames.Contains(open.Value, StringComparer.OrdinalIgnoreCase)
            )
        )
            Errors.Add(
                open.ValuePosition,
                $"There is no page named {Spelling.Quote(open.Value)}. {Spelling.Suggest(open.Value, _compilation.WidgetNames)}"
            );
    }

    private List<SheetRule> ReadSheet(Element style)
    {
        Vocabulary.Style.Check(style, Errors);
        List<SheetRule> rules = [];
        if (style["path"] is { } named)
        {
            string path = Path.Combine(style.Folder, named.Value);
            Errors.Catch(() =>
                rules.AddRange(
                    SheetParser.Parse(_reader.ReadText(path, named.ValuePosition), FilePosition.StartOf(path), Errors)
                )
            );
        }
        if (style.Content is { } text)
            rules.AddRange(SheetParser.Parse(text.Value, text.ValuePosition, Errors));
        return rules;
    }
}
