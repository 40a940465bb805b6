namespace Toolkit.Widgets;

public abstract partial class Widget
{
    private string[] _classes = [];
    private WidgetStates _states;
    private Cascade? _cascade;

    /// <summary>A name for <see cref="Q"/>, themes and the inspector.</summary>
    public string? Name
    {
        get;
        set
        {
            field = value;
            if (Screen is { StylesByName: true })
                Rematch();
        }
    }

    /// <summary>Its style classes, with spaces between. Themes can style by these.</summary>
    public string Classes
    {
        get => string.Join(' ', _classes);
        set => SetClasses((value ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>Whether its data is out of date, which is drawn as a dotted line through it. A poll sets this.</summary>
    public bool IsStale
    {
        get => HasState(WidgetStates.Stale);
        set => SetState(WidgetStates.Stale, value);
    }

    /// <summary>More rules for it and everything in it, after those of the screen and its ancestors.</summary>
    public Theme? Theme
    {
        get;
        set
        {
            if (Set(ref field, value))
                Restyle();
        }
    }

    /// <summary>What the theme's rules give it. A container of your own can read its gap or direction here.</summary>
    protected Style ThemeStyle { get; private set; } = Style.None;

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
        Rematch();
        TellStateChanged(changed);
    }

    /// <summary>Resolves this widget's style, and with <paramref name="all"/> or an inherited change its descendants' too.</summary>
    internal void Restyle(bool all = true)
    {
        bool disabled = !Enabled || Parent?.HasState(WidgetStates.Disabled) == true;
        if (SetAndRepaint(ref _states, disabled ? _states | WidgetStates.Disabled : _states & ~WidgetStates.Disabled))
            TellStateChanged(WidgetStates.Disabled);
        if (all)
            FindCascade();
        SetThemeStyle(Screen is null ? Style.None : _cascade?.StyleOf(this) ?? Style.None);

        ResolvedStyle before = _style;
        ResolvedStyle after = ResolvedStyle.Inherit(Parent?._style ?? ResolvedStyle.Initial);
        after.Apply(ThemeStyle);
        after.Apply(_inline);
        if (SetAndRepaint(ref _style, after))
        {
            bool moved = Set(ref _inset, after.Inset()) || before.Margin != after.Margin;
            if (moved || before.Font != after.Font || before.RightToLeft != after.RightToLeft)
            {
                MarkDirtyLayout();
                Parent?.MarkDirtyLayout();
            }
        }
        for (int i = 0; (all || !after.PassesOnTheSameAs(before)) && i < ChildList.Count; i++)
            ChildList[i].Restyle(all);
    }

    /// <summary>Restyles after a change of something that selectors test.</summary>
    private void Rematch() => Restyle(all: Screen is { StylesByAncestor: true });

    private void FindCascade()
    {
        _cascade = Parent is null ? Screen?.Cascade : Parent._cascade;
        if (Theme is null || _cascade is null)
            return;
        _cascade = _cascade.With(Theme);
        Screen?.NoteSelectorsOf(_cascade);
    }

    private void SetThemeStyle(Style style)
    {
        Style before = ThemeStyle;
        ThemeStyle = style;
        if (ReferenceEquals(before, style) || style.LaysOutLike(before))
            return;
        _placement = _ownPlacement.With(style);
        SyncVisible();
        MarkDirtyRepaint();
        MarkDirtyLayout();
        Parent?.MarkDirtyLayout();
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
        Rematch();
    }
}
