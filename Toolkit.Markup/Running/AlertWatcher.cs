namespace Toolkit.Markup;

/// <summary>Shows an alert each time that its condition comes true.</summary>
internal sealed class AlertWatcher(AlertPlan plan, Theme theme)
{
    private Screen? _screen;
    private Overlay? _shown;
    private IDisposable? _awake;
    private string _text = "";
    private bool _holds;

    /// <summary>Whether it has been shown since the condition came true.</summary>
    private bool _raised;

    public string Condition => plan.Condition;

    /// <summary>Whether the user has already seen it off, which a reload should not undo.</summary>
    public bool IsDismissed
    {
        get => _raised && _shown?.Screen is null;
        set => _raised = value && _holds;
    }

    public void Bind(Scope scope)
    {
        scope.Bind(plan.Text, BindingMode.Changes, (reading, _) =>
        {
            _text = reading.Value.ToString();
            _shown?.Q<Label>()?.Text = _text;
        });
        scope.Bind(plan.When, BindingMode.Changes, (reading, _) =>
        {
            _holds = (bool)ValueKind.Of<bool>().Convert(reading.Value, null)!;
            Sync();
        });
    }

    public void Attach(Screen? screen)
    {
        _raised = IsDismissed;
        Close();
        _screen = screen;
        Sync();
    }

    private void Sync()
    {
        if (!_holds)
        {
            _raised = false;
            Close();
        }
        else if (!_raised && _screen is not null)
        {
            _raised = true;
            Show(_screen);
        }
    }

    private void Show(Screen screen)
    {
        screen.Care.Wake();
        _awake = plan.KeepsAwake ? screen.Care.KeepAwake() : null;
        if (plan.Duration is { } duration)
        {
            var toast = new Toast(_text) { Theme = theme, Classes = "alert" };
            _shown = toast;
            toast.Show(screen, duration);
        }
        else
        {
            var dialog = new Dialog(_text) { Theme = theme, Classes = "alert" };
            _shown = dialog;
            _ = dialog.ShowAsync(screen);
        }
        if (_awake is { } awake)
            _shown.AddBehaviour(new Release(awake));
    }

    private void Close()
    {
        _shown?.Destroy();
        _shown = null;
        _awake?.Dispose();
    }

    /// <summary>Lets the panel sleep again when the message goes, whatever takes it away.</summary>
    private sealed class Release(IDisposable hold) : Behaviour
    {
        protected override void OnDisable() => hold.Dispose();
    }
}
