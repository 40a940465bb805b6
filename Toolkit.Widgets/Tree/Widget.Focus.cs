namespace Toolkit.Widgets;

public abstract partial class Widget
{
    /// <summary>Whether it can take the focus, and so get input first.</summary>
    public bool Focusable
    {
        get;
        set
        {
            if (Set(ref field, value))
                Screen?.Focus.MarkStale();
        }
    }

    /// <summary>Whether it and everything in it can take the focus. A disabled control is drawn struck through or faint.</summary>
    public bool Enabled
    {
        get;
        set
        {
            if (!Set(ref field, value))
                return;
            Restyle();
            Screen?.Focus.MarkStale();
        }
    } = true;

    /// <summary>Decides where keys move the focus while that is in this widget. Null leaves it to its ancestors and the screen.</summary>
    public FocusPolicy? FocusPolicy { get; set; }

    /// <summary>Whether it has the focus.</summary>
    public bool IsFocused => HasState(WidgetStates.Focused);

    /// <summary>
    /// Whether it and everything in it is out of the focus order, though drawn as usual, as a page on its way out is.
    /// Leaving its parent resets it.
    /// </summary>
    public bool Inert
    {
        get;
        set
        {
            if (Set(ref field, value))
                Screen?.Focus.MarkStale();
        }
    }

    /// <summary>Whether it takes the focus itself when nothing in it can, as a scrolling text does.</summary>
    protected internal bool FocusableWhenEmpty
    {
        get;
        protected set
        {
            if (Set(ref field, value))
                Screen?.Focus.MarkStale();
        }
    }

    /// <summary>The widgets in it, and itself, that can take the focus now, in order. The list is reused, so do not keep it.</summary>
    protected IReadOnlyList<Widget> FocusTargets => Screen?.Focus.TargetsIn(this) ?? NoChildren;

    /// <summary>Whether the focus has somewhere else to go. If not, a list wraps round instead of letting it go.</summary>
    protected bool CanLeave => Screen?.Focus.HasTargetOutside(this) == true;

    /// <summary>Takes the focus. False when it is not on a screen, not focusable, hidden, disabled or behind a dialog.</summary>
    public bool Focus()
    {
        CheckThread();
        return Screen?.Focus.TrySet(this) == true;
    }

    /// <summary>Whether its own <see cref="OnInput"/> is running, so that a change comes from the user.</summary>
    private protected bool InOnInput { get; private set; }

    /// <summary>Moves the focus to the nearest widget outside this one, if there is one.</summary>
    /// <param name="forward">Whether to look after this widget or before it.</param>
    protected void LeaveFocus(bool forward)
    {
        CheckThread();
        Screen?.Focus.Leave(this, forward ? 1 : -1);
    }

    /// <summary>Starts or ends <see cref="WidgetStates.Editing"/>, which also ends when the focus leaves.</summary>
    protected void SetEditing(bool editing) => SetState(WidgetStates.Editing, editing);

    /// <summary>Called after layout on each ancestor of a newly focused widget, innermost first, to scroll it into view.</summary>
    protected internal virtual void Reveal(Widget descendant) { }
}
