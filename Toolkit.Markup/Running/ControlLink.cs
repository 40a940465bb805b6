namespace Toolkit.Markup;

/// <summary>Ties a control's value to its data, and can take back a change that was declined or that failed.</summary>
internal sealed class ControlLink
{
    private readonly Widget _widget;
    private readonly ControlValue _control;

    /// <summary>The last value that the data gave, or that an action accepted.</summary>
    private DataValue _settled;

    /// <summary>Where an accepted value goes, for a control that must ask before it writes.</summary>
    private Cell? _writeOnAccept;
    private bool _isTwoWay;

    private ControlLink(Widget widget, ControlValue control)
    {
        _widget = widget;
        _control = control;
        _settled = control.Read(widget, default);
    }

    /// <summary>The control's value, which for a choice is in the form that its data has.</summary>
    public DataValue Value => _control.Read(_widget, _settled);

    /// <summary>Null for a control with no value, such as a button.</summary>
    public static ControlLink? Unbound(BuiltWidget built, WidgetCatalog catalog) =>
        catalog.PropertiesOf(built.Node.Type).FirstOrDefault(property => property.Control is not null)
            is { Control: { } control }
            ? new ControlLink(built.Widget, control)
            : null;

    /// <summary>It goes both ways when the expression is just the name of something that can be written.</summary>
    public static ControlLink Bind(
        BuiltWidget built,
        ControlValue control,
        Expression expression,
        Scope scope,
        ScreenPlan plan,
        bool onCommit
    )
    {
        var link = new ControlLink(built.Widget, control);
        Cell? cell =
            expression is Reference name && plan.Cells.GetValueOrDefault(name.Variable) is { Write: not null } writable
                ? writable
                : null;
        if (cell is not null && built.Node.Action?.Confirm is null)
        {
            link.BindBothWays(cell, expression, scope, onCommit);
            return link;
        }
        link._writeOnAccept = cell;
        Action<bool> setStale = built.AddStaleSwitch();
        scope.Bind(expression, BindingMode.Readings, (reading, _) =>
        {
            link.Follow(reading.Value);
            setStale(reading.Failed);
        });
        return link;
    }

    public void Accept(DataValue value)
    {
        if (_writeOnAccept is not { } cell)
            return;
        cell.Write!(value);
        _settled = cell.Current.Value;
        Restore();
    }

    public void Succeed(DataValue value)
    {
        if (_writeOnAccept is null)
            _settled = value;
    }

    public void Restore()
    {
        if (!_isTwoWay)
            _control.Show(_widget, _settled);
    }

    /// <summary>A reading that brings nothing new must not undo the steps of an edit.</summary>
    private void Follow(DataValue value)
    {
        bool editing = _widget.HasState(WidgetStates.Editing);
        if (editing && value == _settled)
            return;
        _settled = value;
        Restore();
    }

    private void BindBothWays(Cell cell, Expression expression, Scope scope, bool onCommit)
    {
        _isTwoWay = true;
        var mirror = new Observable<DataValue>(cell.Current.Value);
        bool reading = false;
        mirror.Changed += value =>
        {
            if (reading)
                return;
            try
            {
                cell.Write!(value);
            }
            finally
            {
                // A model may refuse or adjust the value.
                Read();
            }
        };
        _control.Bind(_widget, mirror, onCommit);
        scope.Bind(expression, BindingMode.Readings, (_, _) => Read());

        // The cell's own value, and not the reading, which may be the echo of an earlier step.
        void Read()
        {
            reading = true;
            mirror.Value = _settled = cell.Current.Value;
            reading = false;
        }
    }
}
