namespace Toolkit.Widgets;

/// <summary>
/// An unchanging list of style rules. A rule with more classes and states wins over one with fewer,
/// then a later rule over an earlier one, and a widget's own properties over all.
/// </summary>
public sealed partial class Theme
{
    private readonly Rule[] _rules;

    private Theme(Rule[] rules) => _rules = rules;

    /// <summary>A theme with no rules.</summary>
    public static Theme Empty { get; } = new([]);

    /// <summary>The theme that suits a panel. It defines the classes <c>title</c>, <c>caption</c> and <c>card</c>.</summary>
    public static Theme For(Size size, int levels)
    {
        bool small = size.Width < 90,
            gray = levels > 2,
            tall = size.Height >= 90,
            low = size.Height < 48;
        byte faint = gray ? (byte)68 : (byte)255;

        // The tiny font has no blank row above its capitals, so a highlight needs one added.
        var row = new Thickness(small ? 1 : 2, small || tall ? 1 : 0, small ? 1 : 2, tall && !small ? 1 : 0);
        return Empty
            .With<ScreenLayers>(new() { Font = small ? Font.Tiny : Font.Normal })
            .With<BigNumber>(new() { Font = low ? Font.Bold : Font.Large })
            .With<Control>(new() { Padding = row, CornerRadius = 1 })
            .With<Control>(gray ? new() { Background = 51 } : new() { Background = 255, Foreground = 0 }, states: WidgetStates.Focused)
            .With<Control>(new() { Background = 0, Foreground = 255 }, states: WidgetStates.Focused | WidgetStates.Editing)
            .With<StatusBar>(
                new()
                {
                    Padding = new Thickness(0, 0, 0, tall ? 2 : 1),
                    Margin = new Thickness(0, 0, 0, low ? 0 : 1),
                    BorderColor = faint,
                }
            )
            .With<Overlay>(
                new()
                {
                    BorderWidth = 1,
                    CornerRadius = 2,
                    Padding = new Thickness(small ? 3 : 6, low ? 2 : 4),
                }
            )
            .With<Widget>(
                new()
                {
                    Font =
                        small ? Font.Tiny
                        : low ? Font.Normal
                        : Font.Bold,
                },
                "title"
            )
            .With<Widget>(new() { Font = Font.Tiny, Foreground = gray ? 136 : null }, "caption")
            .With<Widget>(
                new()
                {
                    BorderWidth = 1,
                    BorderColor = faint,
                    CornerRadius = 2,
                    Padding = small ? 1 : 2,
                },
                "card"
            )
            .With<Widget>(new() { Foreground = faint }, states: WidgetStates.Disabled)
            .With<Widget>(new() { Foreground = faint }, states: WidgetStates.Stale);
    }

    /// <summary>A copy with one more rule, for widgets of a type that have the class and all of the states.</summary>
    public Theme With<T>(Style style, string? className = null, WidgetStates states = WidgetStates.None)
        where T : Widget
    {
        ArgumentNullException.ThrowIfNull(style);
        var rule = new Rule(static widget => widget is T, className, states, style);
        return new Theme([.. _rules.Append(rule).OrderBy(each => (each.ClassName is null ? 0 : 1) + int.PopCount((int)each.States))]);
    }

    internal void Apply(Widget widget, ref ResolvedStyle style)
    {
        foreach (Rule rule in _rules)
        {
            if (widget.HasState(rule.States) && rule.IsType(widget) && (rule.ClassName is null || widget.HasClass(rule.ClassName)))
                style.Apply(rule.Style);
        }
    }

    private sealed record Rule(Func<Widget, bool> IsType, string? ClassName, WidgetStates States, Style Style);
}
