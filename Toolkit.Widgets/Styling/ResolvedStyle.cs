namespace Toolkit.Widgets;

/// <summary>A widget's style once inheritance, the theme and its own settings are applied.</summary>
internal record struct ResolvedStyle(Font? Font, byte Foreground)
{
    private const int Largest = 4096;

    public byte? Background;
    public byte? BorderColor;
    public int BorderWidth;
    public int CornerRadius;
    public Thickness Padding;
    public Thickness Margin;

    public static ResolvedStyle Initial => new(null, 255);

    public static ResolvedStyle Inherit(in ResolvedStyle parent) => new(parent.Font, parent.Foreground);

    public void Apply(Style style)
    {
        (Font, Foreground) = (style.Font ?? Font, style.Foreground ?? Foreground);
        (Background, BorderColor) = (style.Background ?? Background, style.BorderColor ?? BorderColor);
        (BorderWidth, CornerRadius) = (Sane(style.BorderWidth ?? BorderWidth), Sane(style.CornerRadius ?? CornerRadius));
        (Padding, Margin) = (Sane(style.Padding ?? Padding), Sane(style.Margin ?? Margin));
    }

    private static int Sane(int length) => Math.Clamp(length, 0, Largest);

    private static Thickness Sane(Thickness sides) => new(Sane(sides.Left), Sane(sides.Top), Sane(sides.Right), Sane(sides.Bottom));
}
