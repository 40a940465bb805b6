namespace Toolkit.Widgets;

/// <summary>A set of style properties for a <see cref="Theme"/> rule. One that is null is left as it was.</summary>
public sealed record Style
{
    internal static readonly Style None = new();

    /// <summary>The font, which children inherit.</summary>
    public Font? Font { get; init; }

    /// <summary>The gray of text and lines, which children inherit.</summary>
    public byte? Foreground { get; init; }

    /// <summary>The gray behind the content.</summary>
    public byte? Background { get; init; }

    /// <summary>The width of the border.</summary>
    public int? BorderWidth { get; init; }

    /// <summary>The gray of the border.</summary>
    public byte? BorderColor { get; init; }

    /// <summary>The radius of the corners.</summary>
    public int? CornerRadius { get; init; }

    /// <summary>The room between the border and the content.</summary>
    public Thickness? Padding { get; init; }

    /// <summary>The room outside the border.</summary>
    public Thickness? Margin { get; init; }

    /// <summary>Whether its layout is mirrored, which children inherit.</summary>
    public bool? RightToLeft { get; init; }

    /// <summary>False hides it, as <see cref="Widget.Visible"/> does. It shows only if neither says no.</summary>
    public bool? Visible { get; init; }

    /// <summary>A fixed width.</summary>
    public int? Width { get; init; }

    /// <summary>A fixed height.</summary>
    public int? Height { get; init; }

    /// <summary>The least width.</summary>
    public int? MinWidth { get; init; }

    /// <summary>The least height.</summary>
    public int? MinHeight { get; init; }

    /// <summary>The greatest width.</summary>
    public int? MaxWidth { get; init; }

    /// <summary>The greatest height.</summary>
    public int? MaxHeight { get; init; }

    /// <summary>Its share of the spare room. Constructors set <see cref="Widget.Grow"/>, so this wins over that.</summary>
    public int? Grow { get; init; }

    /// <summary>How readily it gives way when room is short.</summary>
    public int? Shrink { get; init; }

    /// <summary>Where it sits across its row or column.</summary>
    public Alignment? AlignSelf { get; init; }

    /// <summary>Turns a row into a column, or a column into a row.</summary>
    public FlexDirection? Direction { get; init; }

    /// <summary>The room between children. Constructors set a container's own, so this wins over that.</summary>
    public int? Gap { get; init; }

    /// <summary>A grid's columns. Its constructor sets its own, so this wins over that.</summary>
    public int? Columns { get; init; }

    /// <summary>Where children sit across a row or column.</summary>
    public Alignment? Align { get; init; }

    /// <summary>Where the spare room goes along a row or column.</summary>
    public Justify? Justify { get; init; }

    /// <summary>Where the text of a label or a control sits across it.</summary>
    public Alignment? TextAlign { get; init; }

    /// <summary>This style, with another's properties where it has none, and its layout within the limits.</summary>
    internal Style Over(Style under) =>
        new()
        {
            Font = Font ?? under.Font,
            Foreground = Foreground ?? under.Foreground,
            Background = Background ?? under.Background,
            BorderWidth = BorderWidth ?? under.BorderWidth,
            BorderColor = BorderColor ?? under.BorderColor,
            CornerRadius = CornerRadius ?? under.CornerRadius,
            Padding = Padding ?? under.Padding,
            Margin = Margin ?? under.Margin,
            RightToLeft = RightToLeft ?? under.RightToLeft,
            Visible = Visible ?? under.Visible,
            Width = Clamp(Width ?? under.Width, 0, Widget.Unbounded),
            Height = Clamp(Height ?? under.Height, 0, Widget.Unbounded),
            MinWidth = Clamp(MinWidth ?? under.MinWidth, 0, Widget.Unbounded),
            MinHeight = Clamp(MinHeight ?? under.MinHeight, 0, Widget.Unbounded),
            MaxWidth = Clamp(MaxWidth ?? under.MaxWidth, 0, Widget.Unbounded),
            MaxHeight = Clamp(MaxHeight ?? under.MaxHeight, 0, Widget.Unbounded),
            Grow = Clamp(Grow ?? under.Grow, 0, Widget.MaxShare),
            Shrink = Clamp(Shrink ?? under.Shrink, 0, Widget.MaxShare),
            AlignSelf = AlignSelf ?? under.AlignSelf,
            Direction = Direction ?? under.Direction,
            Gap = Clamp(Gap ?? under.Gap, 0, Widget.Unbounded),
            Columns = Clamp(Columns ?? under.Columns, 1, Widget.Unbounded),
            Align = Align ?? under.Align,
            Justify = Justify ?? under.Justify,
            TextAlign = TextAlign ?? under.TextAlign,
        };

    internal bool LaysOutLike(Style other) =>
        (Visible, Width, Height, MinWidth, MinHeight, MaxWidth, MaxHeight)
            == (other.Visible, other.Width, other.Height, other.MinWidth, other.MinHeight, other.MaxWidth, other.MaxHeight)
        && (Grow, Shrink, AlignSelf, TextAlign) == (other.Grow, other.Shrink, other.AlignSelf, other.TextAlign)
        && (Direction, Gap, Columns, Align, Justify) == (other.Direction, other.Gap, other.Columns, other.Align, other.Justify);

    private static int? Clamp(int? value, int min, int max) => value is { } number ? Math.Clamp(number, min, max) : null;
}
