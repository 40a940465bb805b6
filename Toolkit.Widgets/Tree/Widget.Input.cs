namespace Toolkit.Widgets;

public abstract partial class Widget
{
    /// <summary>Raised for input to this widget or one inside it, before the widget's own handling. Unhandled input bubbles up.</summary>
    public event Action<InputEvent>? Input;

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
}
