namespace Toolkit.Widgets;

public abstract partial class Widget
{
    private ResolvedStyle _style = ResolvedStyle.Initial;
    private Style _inline = Style.None;
    private bool _picksFont;

    /// <summary>The font. Like the style properties below, it reads what the theme or parent gives until it is set.</summary>
    public Font Font
    {
        get => _style.Font ?? Font.Normal;
        set
        {
            if (_inline.Font != value)
                SetInline(_inline with { Font = value });
        }
    }

    /// <summary>The gray of text and lines. Children inherit it.</summary>
    public byte Foreground
    {
        get => _style.Foreground;
        set
        {
            if (_inline.Foreground != value)
                SetInline(_inline with { Foreground = value });
        }
    }

    /// <summary>The gray behind the content. Null leaves it to the theme, whose default is to let what is behind show.</summary>
    public byte? Background
    {
        get => _style.Background;
        set
        {
            if (_inline.Background != value)
                SetInline(_inline with { Background = value });
        }
    }

    /// <summary>The width of the border.</summary>
    public int BorderWidth
    {
        get => _style.BorderWidth;
        set
        {
            if (_inline.BorderWidth != value)
                SetInline(_inline with { BorderWidth = value });
        }
    }

    /// <summary>The gray of the border. The default is the foreground.</summary>
    public byte BorderColor
    {
        get => _style.BorderColor ?? Foreground;
        set
        {
            if (_inline.BorderColor != value)
                SetInline(_inline with { BorderColor = value });
        }
    }

    /// <summary>The radius of the background's and border's corners.</summary>
    public int CornerRadius
    {
        get => _style.CornerRadius;
        set
        {
            if (_inline.CornerRadius != value)
                SetInline(_inline with { CornerRadius = value });
        }
    }

    /// <summary>The room between the border and the content.</summary>
    public Thickness Padding
    {
        get => _style.Padding;
        set
        {
            if (_inline.Padding != value)
                SetInline(_inline with { Padding = value });
        }
    }

    /// <summary>The room outside the border.</summary>
    public Thickness Margin
    {
        get => _style.Margin;
        set
        {
            if (_inline.Margin != value)
                SetInline(_inline with { Margin = value });
        }
    }

    /// <summary>
    /// Whether its children are placed from the right, with left and right margins and padding swapped. Children inherit
    /// it, so set it to false on a keypad or a timeline that must not follow <see cref="Screen.RightToLeft"/>.
    /// </summary>
    public bool RightToLeft
    {
        get => _style.RightToLeft;
        set
        {
            if (_inline.RightToLeft != value)
                SetInline(_inline with { RightToLeft = value });
        }
    }

    /// <summary>The font that was set on this very widget. While it is null, a widget may pick one to fit its room.</summary>
    protected Font? OwnFont
    {
        get
        {
            _picksFont = true;
            return _inline.Font;
        }
    }

    private void SetInline(Style style)
    {
        CheckThread();

        // Restyle sees no change when its own font is the inherited one, but the font that it picked was another.
        if (_picksFont && _inline.Font != style.Font)
            MarkDirtyRepaint();
        _inline = style;
        Restyle(all: false);
    }
}
