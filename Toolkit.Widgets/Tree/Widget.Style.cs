namespace Toolkit.Widgets;

public abstract partial class Widget
{
    private ResolvedStyle _style = ResolvedStyle.Initial;
    private Style _inline = Style.None;
    private string[] _classes = [];
    private WidgetStates _states;
    private bool _picksFont;

    /// <summary>Its style classes, with spaces between. Themes can style by these.</summary>
    public string Classes
    {
        get => string.Join(' ', _classes);
        set => SetClasses((value ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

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

    /// <summary>Whether its data is out of date, which is drawn as a dotted line through it. A poll sets this.</summary>
    public bool IsStale
    {
        get => HasState(WidgetStates.Stale);
        set => SetState(WidgetStates.Stale, value);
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

    /// <summary>Whether it has a style class.</summary>
    public bool HasClass(string className) => _classes.AsSpan().Contains(className);

    /// <summary>Adds a style class, or removes it.</summary>
    public void SetClass(string className, bool present = true)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(className);
        if (present != HasClass(className))
            SetClasses(present ? [.. _classes, className] : [.. _classes.Where(name => name != className)]);
    }

    /// <summary>Whether it is in all of these states.</summary>
    public bool HasState(WidgetStates states) => (_states & states) == states;

    /// <summary>Called when it has entered or left these states, as when it gains or loses the focus.</summary>
    protected virtual void OnStateChanged(WidgetStates changed) { }

    internal void SetState(WidgetStates state, bool on)
    {
        WidgetStates before = _states;
        if (!SetAndRepaint(ref _states, on ? _states | state : _states & ~state))
            return;
        WidgetStates changed = before ^ _states;
        Restyle(all: false);
        TellStateChanged(changed);
    }

    /// <summary>Resolves this widget's style, and with <paramref name="all"/> or an inherited change its descendants' too.</summary>
    internal void Restyle(bool all = true)
    {
        bool disabled = !Enabled || Parent?.HasState(WidgetStates.Disabled) == true;
        if (SetAndRepaint(ref _states, disabled ? _states | WidgetStates.Disabled : _states & ~WidgetStates.Disabled))
            TellStateChanged(WidgetStates.Disabled);

        ResolvedStyle before = _style,
            after = ResolvedStyle.Inherit(Parent?._style ?? ResolvedStyle.Initial);
        Screen?.Theme.Apply(this, ref after);
        after.Apply(_inline);
        if (SetAndRepaint(ref _style, after))
        {
            (Thickness padding, int border) = (after.Padding, after.BorderWidth);
            var inset = new Thickness(padding.Left + border, padding.Top + border, padding.Right + border, padding.Bottom + border);
            if (Set(ref _inset, inset) || before.Font != after.Font || before.Margin != after.Margin)
            {
                MarkDirtyLayout();
                Parent?.MarkDirtyLayout();
            }
        }
        for (int i = 0; (all || before.Font != after.Font || before.Foreground != after.Foreground) && i < ChildList.Count; i++)
            ChildList[i].Restyle(all);
    }

    private void TellStateChanged(WidgetStates changed)
    {
        try
        {
            OnStateChanged(changed);
        }
        catch (Exception error) when (Screen is not null)
        {
            Screen.Report(error, this);
        }
    }

    private void SetClasses(string[] classes)
    {
        CheckThread();
        _classes = classes;
        Restyle(all: false);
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
