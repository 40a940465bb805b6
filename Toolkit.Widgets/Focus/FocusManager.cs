namespace Toolkit.Widgets;

/// <summary>Keeps the focus on a widget that can have it, and routes input from there.</summary>
internal sealed class FocusManager(Screen screen, ScreenLayers layers)
{
    private readonly List<Widget> _order = [];
    private readonly List<Widget> _inside = [];
    private readonly FocusByPosition _byPosition = new();

    /// <summary>Where the focus was, while nothing has it.</summary>
    private FocusMark? _lost;

    /// <summary>The subtree whose first target was just given the focus. Layout may yet bring out an earlier one.</summary>
    private Widget? _entered;
    private bool _stale;
    private bool _moved;

    public Widget? Current { get; private set; }

    public bool IsPending => _stale || _moved;

    /// <summary>Counts the times that a page or a modal overlay has come or gone. It may wrap round.</summary>
    public int ViewChanges { get; private set; }

    public void MarkStale() => _stale = true;

    public FocusMark? Mark() => Current is null ? _lost : new FocusMark(Current);

    /// <summary>Gives the focus back to where it was, or as near as it can.</summary>
    public void Restore(FocusMark? mark)
    {
        ViewChanges++;
        if (mark?.Find(Order()) is { } target)
            Set(target);
    }

    /// <summary>Call it while the subtree is still in its place.</summary>
    public void Removing(Widget subtree)
    {
        if (Current?.IsInside(subtree) == true)
            _lost = Mark();
    }

    public void Leaving(Widget subtree)
    {
        if (Current?.IsInside(subtree) == true)
            Set(null);
    }

    public bool TrySet(Widget? widget)
    {
        if (widget is null || !CanFocus(widget))
            return false;
        Set(widget);
        return true;
    }

    /// <summary>Moves the focus to the first target in a page or overlay that has just come, if there is one.</summary>
    public void Enter(Widget subtree)
    {
        ViewChanges++;
        FocusFirstIn(subtree);
    }

    public List<Widget> TargetsIn(Widget subtree)
    {
        _inside.Clear();
        foreach (Widget widget in Order())
        {
            if (widget.IsInside(subtree))
                _inside.Add(widget);
        }
        return _inside;
    }

    public void Validate()
    {
        if (!_stale)
            return;
        _stale = false;
        if (Current is not null && CanFocus(Current))
            return;
        _lost = Mark();
        Set(_lost?.Find(Order()));
        if (Current is null)
            FocusFirstIn(layers);
    }

    /// <summary>Scrolls a newly focused widget into view. It needs a finished layout.</summary>
    public void Reveal()
    {
        if (_entered is { } subtree && _stale)
            FocusFirstIn(subtree);
        _entered = null;
        _inside.Clear();
        if (!_moved)
            return;
        _moved = false;
        Widget? focused = Current;
        for (Widget? parent = focused?.Parent; parent is not null; parent = parent.Parent)
        {
            try
            {
                parent.Reveal(focused!);
            }
            catch (Exception error)
            {
                screen.Report(error, parent);
            }
        }
    }

    public bool HasTargetOutside(Widget subtree)
    {
        foreach (Widget widget in Order())
        {
            if (!widget.IsInside(subtree) && (!subtree.IsInside(widget) || widget is Carousel { CanTurn: true }))
                return true;
        }
        return false;
    }

    /// <summary>Moves the focus to the nearest target outside a subtree, if there is one.</summary>
    public void Leave(Widget subtree, int step)
    {
        List<Widget> order = Order();
        for (int i = 1, at = order.IndexOf(Current!); i < order.Count; i++)
        {
            Widget target = order[(at + i * step + order.Count) % order.Count];
            if (target.IsInside(subtree))
                continue;
            Set(target);
            return;
        }
    }

    public void Route(InputKey key)
    {
        Validate();
        Widget scope = layers.FocusScope;
        for (Widget? widget = Current ?? scope; widget?.Screen == screen; widget = widget == scope ? null : widget.Parent)
        {
            if (widget.Receive(key))
                return;
        }
        if (key == InputKey.Submit)
            GoBack();
        if (key.FocusStep() == 0)
            return;

        // A handler may have changed the tree.
        Validate();
        if (Current is { } current)
            TrySet(Choose(current, key));
    }

    private void GoBack()
    {
        for (Widget? widget = Current; widget is not null; widget = widget.Parent)
        {
            if (widget is ScreenStack stack && stack.PopIfOnlyShowing())
                return;
        }
    }

    private void FocusFirstIn(Widget subtree)
    {
        if (TargetsIn(subtree) is not [Widget first, ..])
            return;
        Set(first);
        _entered = subtree;
    }

    private Widget? Choose(Widget current, InputKey key)
    {
        for (Widget? owner = current; owner is not null; owner = owner.Parent)
        {
            if (owner.FocusPolicy?.Move(current, key, TargetsIn(owner)) is { } chosen)
                return chosen;
        }
        return _byPosition.Move(current, key, Order());
    }

    private bool CanFocus(Widget widget) => Order().Contains(widget);

    private List<Widget> Order()
    {
        _order.Clear();
        Collect(layers.FocusScope);
        return _order;
    }

    private void Collect(Widget widget)
    {
        if (widget is not { Visible: true, Enabled: true, Inert: false })
            return;
        int before = _order.Count;
        if (widget.Focusable)
            _order.Add(widget);
        foreach (Widget child in widget.ChildList)
            Collect(child);
        if (_order.Count == before && widget.FocusableWhenEmpty)
            _order.Add(widget);
    }

    private void Set(Widget? widget)
    {
        _entered = null;
        if (widget is not null)
            _lost = null;
        if (widget == Current)
            return;
        Widget? before = Current;
        Current = widget;
        _moved = true;
        before?.SetState(WidgetStates.Focused | WidgetStates.Editing, false);

        // The widget that lost the focus may have moved it again.
        Current?.SetState(WidgetStates.Focused, true);
    }
}
