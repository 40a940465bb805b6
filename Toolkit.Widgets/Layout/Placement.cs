namespace Toolkit.Widgets;

/// <summary>How a widget asks to be sized and placed. Layout reads it for every child, so it is resolved beforehand.</summary>
internal struct Placement()
{
    public int? Width;
    public int? Height;
    public int MinWidth;
    public int MinHeight;
    public int MaxWidth = Widget.Unbounded;
    public int MaxHeight = Widget.Unbounded;
    public int Grow;
    public int? Shrink;
    public Alignment? AlignSelf;

    /// <summary>A widget's own placement, with what its theme says.</summary>
    public readonly Placement With(Style theme) =>
        new()
        {
            Width = Width ?? theme.Width,
            Height = Height ?? theme.Height,
            MinWidth = MinWidth > 0 ? MinWidth : theme.MinWidth ?? 0,
            MinHeight = MinHeight > 0 ? MinHeight : theme.MinHeight ?? 0,
            MaxWidth = MaxWidth < Widget.Unbounded ? MaxWidth : theme.MaxWidth ?? MaxWidth,
            MaxHeight = MaxHeight < Widget.Unbounded ? MaxHeight : theme.MaxHeight ?? MaxHeight,
            Grow = theme.Grow ?? Grow,
            Shrink = Shrink ?? theme.Shrink,
            AlignSelf = AlignSelf ?? theme.AlignSelf,
        };
}
