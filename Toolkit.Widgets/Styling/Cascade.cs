using System.Runtime.CompilerServices;

namespace Toolkit.Widgets;

/// <summary>
/// A theme as it applies to one panel. It remembers the rules for each type, and the merged style for each set of
/// rules that has matched, so restyling a widget allocates nothing once its like has been seen.
/// </summary>
internal sealed class Cascade
{
    private readonly Theme _theme;
    private readonly IDisplay _display;
    private readonly ThemeRule[] _rules;
    private readonly Dictionary<Type, ThemeRule[]> _rulesByType = [];
    private readonly Merged _nothing = new(Style.None);

    /// <summary>Weak, so that themes which are made and dropped with their pages do not pile up.</summary>
    private readonly ConditionalWeakTable<Theme, Cascade> _extended = [];

    public Cascade(Theme theme, IDisplay display)
    {
        _theme = theme;
        _display = display;
        _rules = [.. theme.RulesFor(display.Size, display.Levels)];
        UsesNames = _rules.Any(rule => rule.Matcher.UsesNames);
        LooksUp = _rules.Any(rule => rule.Matcher.LooksUp);
    }

    public bool UsesNames { get; }

    /// <inheritdoc cref="Matcher.LooksUp"/>
    public bool LooksUp { get; }

    /// <summary>The cascade inside a widget that has rules of its own.</summary>
    public Cascade With(Theme more)
    {
        if (!_extended.TryGetValue(more, out Cascade? cascade))
            _extended.Add(more, cascade = new Cascade(_theme.With(more), _display));
        return cascade;
    }

    /// <summary>What the matching rules come to. The same rules give the same object.</summary>
    public Style StyleOf(Widget widget)
    {
        Merged merged = _nothing;
        foreach (ThemeRule rule in RulesFor(widget.GetType()))
        {
            if (rule.Matcher.Matches(widget))
                merged = merged.Then(rule);
        }
        return merged.Style;
    }

    private ThemeRule[] RulesFor(Type type) => _rulesByType.GetValueOrDefault(type) ?? Learn(type);

    private ThemeRule[] Learn(Type type) => _rulesByType[type] = [.. _rules.Where(rule => rule.Matcher.Accepts(type))];

    private sealed class Merged(Style style)
    {
        private readonly List<(ThemeRule Rule, Merged Result)> _next = [];

        public Style Style => style;

        public Merged Then(ThemeRule rule)
        {
            foreach ((ThemeRule known, Merged result) in _next)
            {
                if (known == rule)
                    return result;
            }
            _next.Add((rule, new Merged(rule.Style.Over(style))));
            return _next[^1].Result;
        }
    }
}
