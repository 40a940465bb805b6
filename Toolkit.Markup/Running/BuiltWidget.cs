namespace Toolkit.Markup;

/// <summary>A widget that an element made.</summary>
internal sealed class BuiltWidget(WidgetNode node, Widget widget)
{
    private int _staleBindings;

    public WidgetNode Node => node;

    public Widget Widget { get; } = widget;

    /// <summary>What stands for it in its container: itself, or the row that opens a submenu.</summary>
    public Widget Placed { get; set; } = widget;

    public Region? Children { get; set; }

    public IEnumerable<BuiltWidget> WithDescendants() => (Children?.Descendants() ?? []).Prepend(this);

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
