namespace Toolkit.Markup;

/// <summary>A widget that an element made.</summary>
internal sealed class BuiltWidget(WidgetNode node, Widget widget)
{
    private int _staleBindings;

    public WidgetNode Node => node;

    public Widget Widget { get; } = widget;

    /// <summary>What stands for it in its container: itself, or the row that opens a submenu.</summary>
    public Widget Placed
    {
        get;
        set
        {
            field = value;
            SyncPlaced();
        }
    } = widget;

    public Region? Children { get; set; }

    public IEnumerable<BuiltWidget> WithDescendants() => (Children?.Descendants() ?? []).Prepend(this);

    /// <summary>Hiding or disabling a submenu is meant for the row that opens it.</summary>
    public void SyncPlaced()
    {
        if (Placed == Widget)
            return;
        Placed.Visible = Widget.Visible;
        Placed.Enabled = Widget.Enabled;
    }

    /// <summary>Gives a binding its own switch. The widget is stale while any of them is on.</summary>
    public Action<bool> AddStaleSwitch()
    {
        bool isOn = false;
        return on =>
        {
            if (on == isOn)
                return;
            isOn = on;
            _staleBindings += on ? 1 : -1;
            Widget.IsStale = _staleBindings > 0;
        };
    }
}
