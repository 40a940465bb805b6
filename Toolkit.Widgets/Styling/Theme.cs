namespace Toolkit.Widgets;

/// <summary>
/// An unchanging list of style rules. Of the rules that match a widget, the one with more names wins, then the one with
/// more classes and states, then with more ancestors, then the later one. A widget's own properties win over all.
/// </summary>
public sealed partial class Theme
{
    /// <summary>A chain, so that adding each of thousands of rules copies nothing.</summary>
    private readonly Theme? _earlier;
    private readonly ThemeRule? _last;

    private Theme(Theme? earlier, ThemeRule? last)
    {
        _earlier = earlier;
        _last = last;
    }

    /// <summary>A theme with no rules.</summary>
    public static Theme Empty { get; } = new(null, null);

    /// <summary>A copy with one more rule, for widgets of a type that have the class and all of the states.</summary>
    public Theme With<T>(Style style, string? className = null, WidgetStates states = WidgetStates.None)
        where T : Widget => With(Selector.Of<T>() with { Classes = className ?? "", States = states }, style);

    /// <summary>A copy with one more rule.</summary>
    public Theme With(Selector selector, Style style) => When(new ScreenQuery(), selector, style);

    /// <summary>A copy with one more rule, which holds only on some panels.</summary>
    public Theme When(ScreenQuery panels, Selector selector, Style style)
    {
        ArgumentNullException.ThrowIfNull(panels);
        ArgumentNullException.ThrowIfNull(selector);
        ArgumentNullException.ThrowIfNull(style);
        return new Theme(this, new ThemeRule(panels, new Matcher(selector), style));
    }

    /// <summary>A copy with another theme's rules after its own.</summary>
    public Theme With(Theme later)
    {
        ArgumentNullException.ThrowIfNull(later);
        return later.Rules().Aggregate(this, (theme, rule) => new Theme(theme, rule));
    }

    /// <summary>
    /// A copy with each font of its rules exchanged, which reaches titles and dialogs too:
    /// <c>theme.WithFonts(font => font.WithFallback(japanese))</c>.
    /// </summary>
    /// <param name="exchange">Called once for each different font.</param>
    public Theme WithFonts(Func<Font, Font> exchange)
    {
        ArgumentNullException.ThrowIfNull(exchange);
        Dictionary<Font, Font> exchanged = [];
        Theme theme = Empty;
        foreach (ThemeRule rule in Rules())
        {
            Style style = rule.Style;
            if (style.Font is { } font)
            {
                if (!exchanged.ContainsKey(font))
                    exchanged[font] = exchange(font);
                style = style with { Font = exchanged[font] };
            }
            theme = new Theme(theme, new ThemeRule(rule.Panels, rule.Matcher, style));
        }
        return theme;
    }

    /// <summary>The rules that hold on a panel, weakest first.</summary>
    internal IEnumerable<ThemeRule> RulesFor(Size size, int levels) =>
        Rules().Where(rule => rule.Panels.Matches(size, levels)).OrderBy(rule => rule.Matcher.Specificity);

    private Stack<ThemeRule> Rules()
    {
        Stack<ThemeRule> rules = [];
        for (Theme theme = this; theme._last is { } rule; theme = theme._earlier!)
            rules.Push(rule);
        return rules;
    }
}

internal sealed class ThemeRule(ScreenQuery panels, Matcher matcher, Style style)
{
    public ScreenQuery Panels => panels;

    public Matcher Matcher => matcher;

    public Style Style => style;
}
