namespace Toolkit.Widgets;

/// <summary>A widget's style once inheritance, the theme and its own settings are applied.</summary>
internal record struct ResolvedStyle(Font? Font, byte Foreground)
{
    private const int Largest = 4096;

    public byte? Background;
    public byte? BorderColor;
    public bool RightToLeft;
    public int BorderWidth;
    public int CornerRadius;
    public Thickness Padding;
    public Thickness Margin;

    public static ResolvedStyle Initial => new(null, 255);

    public static ResolvedStyle Inherit(in ResolvedStyle parent) => new(parent.Font, parent.Foreground) { RightToLeft = parent.RightToLeft };

    /// <summary>The border and padding, on the sides where they are drawn.</summary>
    public readonly Thickness Inset()
    {
        int left = RightToLeft ? Padding.Right : Padding.Left;
        int right = RightToLeft ? Padding.Left : Padding.Right;
        return new Thickness(left + BorderWidth, Padding.Top + BorderWidth, right + BorderWidth, Padding.Bottom + BorderWidth);
    }

    public readonly bool PassesOnTheSameAs(in ResolvedStyle other) =>
        Font == other.Font && Foreground == other.Foreground && RightToLeft == other.RightToLeft;

    public void Apply(Style style)
    {
        if (ReferenceEquals(style, Style.None))
            return;
        Font = style.Font ?? Font;
        Foreground = style.Foreground ?? Foreground;
        Background = style.Background ?? Background;
        BorderColor = style.BorderColor ?? BorderColor;
        BorderWidth = Sane(style.BorderWidth ?? BorderWidth);
        CornerRadius = Sane(style.CornerRadius ?? CornerRadius);
        Padding = Sane(style.Padding ?? Padding);
        Margin = Sane(style.Margin ?? Margin);
        RightToLeft = style.RightToLeft ?? RightToLeft;
    }

    private static int Sane(int length) => Math.Clamp(length, 0, Largest);

    private static Thickness Sane(Thickness sides) => new(Sane(sides.Left), Sane(sides.Top), Sane(sides.Right), Sane(sides.Bottom));
}
