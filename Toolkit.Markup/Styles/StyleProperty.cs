namespace Toolkit.Markup;

/// <summary>A property that a style sheet can set, with the name that CSS has for it where that differs.</summary>
internal sealed record StyleProperty(string Name, string? CssName, ValueKind Kind, Func<Style, object?, Style> Set)
{
    public static readonly StyleProperty[] All =
    [
        Of<Font>("font", null, (style, value) => style with { Font = value }),
        Of<byte>("foreground", "color", (style, value) => style with { Foreground = value }),
        Of<byte>("background", "background-color", (style, value) => style with { Background = value }),
        Of<int>("border-width", null, (style, value) => style with { BorderWidth = value }),
        Of<byte>("border-color", null, (style, value) => style with { BorderColor = value }),
        Of<int>("corner-radius", "border-radius", (style, value) => style with { CornerRadius = value }),
        Of<Thickness>("padding", null, (style, value) => style with { Padding = value }),
        Of<Thickness>("margin", null, (style, value) => style with { Margin = value }),
        Of<bool>("right-to-left", null, (style, value) => style with { RightToLeft = value }),
        Of<bool>("visible", null, (style, value) => style with { Visible = value }),
        Of<int>("width", null, (style, value) => style with { Width = value }),
        Of<int>("height", null, (style, value) => style with { Height = value }),
        Of<int>("min-width", null, (style, value) => style with { MinWidth = value }),
        Of<int>("min-height", null, (style, value) => style with { MinHeight = value }),
        Of<int>("max-width", null, (style, value) => style with { MaxWidth = value }),
        Of<int>("max-height", null, (style, value) => style with { MaxHeight = value }),
        Of<int>("grow", "flex-grow", (style, value) => style with { Grow = value }),
        Of<int>("shrink", "flex-shrink", (style, value) => style with { Shrink = value }),
        Of<Alignment>("align-self", null, (style, value) => style with { AlignSelf = value }),
        Of<Alignment>("text-align", null, (style, value) => style with { TextAlign = value }),
        Of<FlexDirection>("direction", "flex-direction", (style, value) => style with { Direction = value }),
        Of<int>("gap", null, (style, value) => style with { Gap = value }),
        Of<int>("columns", null, (style, value) => style with { Columns = value }),
        Of<Alignment>("align", "align-items", (style, value) => style with { Align = value }),
        Of<Justify>("justify", "justify-content", (style, value) => style with { Justify = value }),
    ];

    public static StyleProperty? Find(string name)
    {
        string key = Spelling.Key(name);
        return Array.Find(All, property => property._key == key || property._cssKey == key);
    }

    private static StyleProperty Of<T>(string name, string? cssName, Func<Style, T, Style> set) =>
        new(name, cssName, ValueKind.Of<T>(), (style, value) => set(style, (T)value!));

    private readonly string _key = Spelling.Key(Name);
    private readonly string? _cssKey = CssName is null ? null : Spelling.Key(CssName);
}
