namespace Toolkit.Widgets;

public abstract partial class Widget
{
    /// <summary>Raised for input to this widget or one inside it, before the widget's own handling. Unhandled input bubbles up.</summary>
    public event Action<InputEvent>? Input;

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

    /// <summary>Whether it has the focus.</summary>
    public bool IsFocused => HasState(WidgetStates.Focused);

    /// <summary>Out of the focus order while it is on its way out or behind another page.</summary>
    internal bool Inert
    {
        get;
        set
        {
            if (Set(ref field, value))
                Screen?.Focus.MarkStale();
        }
    }

    /// <summary>Whether it stands in for its content when nothing in that can take the focus.</summary>
    internal virtual bool FocusableWhenEmpty => false;

    /// <summary>Whether the focus has somewhere else to go. If not, a list wraps round instead of letting it go.</summary>
    private protected bool CanLeave => Screen?.Focus.HasTargetOutside(this) == true;

    /// <summary>Takes the focus. False when it is not on a screen, not focusable, hidden, disabled or behind a dialog.</summary>
    public bool Focus()
    {
        CheckThread();
        return Screen?.Focus.TrySet(this) == true;
    }

    /// <summary>Whether its own <see cref="OnInput"/> is running, so that a change comes from the user.</summary>
    private protected bool InOnInput { get; private set; }

    /// <summary>Handles input that reached this widget. True stops it from bubbling on, and from moving the focus.</summary>
    protected virtual bool OnInput(InputKey key) => false;

    internal bool Receive(InputKey key)
    {
        if (Input is { } handlers)
        {
            var input = new InputEvent(key);
            handlers(input);
            if (input.Handled)
                return true;
        }
        for (int i = 0; i < _attachments?.Count; i++)
        {
            if (_attachments[i] is Behaviour behaviour && behaviour.Receive(key))
                return true;
        }
        InOnInput = true;
        try
        {
            return OnInput(key);
        }
        finally
        {
            InOnInput = false;
        }
    }

    /// <summary>Called after layout on each ancestor of a newly focused widget, innermost first.</summary>
    internal virtual void Reveal(Widget descendant) { }
}
