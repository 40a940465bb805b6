namespace Toolkit.Markup;

/// <summary>Keeps a repeat's widgets in step with its list. Those that stay are given new items, so they keep the focus.</summary>
internal sealed class Repeater(
    RepeatNode node,
    Region region,
    Surroundings around,
    BuiltWidget parent,
    WidgetBuilder builder
)
{
    private readonly List<Item> _items = [];
    private readonly Action<bool> _setStale = parent.AddStaleSwitch();
    private readonly int _size = 1 + SizeOf(node.Children);
    private bool _refused;

    public void Start()
    {
        around.Scope.Ended += () => ShrinkTo(0);
        if (builder.IsTrial)
            Show(
                new Reading(node.Items.IsConstant ? node.Items.EvaluateConstant() : DataValue.List(default(DataValue))),
                turn: 0
            );
        else
            around.Scope.Bind(node.Items, BindingMode.Readings, Show);
    }

    /// <summary>The widgets of one item, less those of repeats inside it, which count their own.</summary>
    private static int SizeOf(IReadOnlyList<Node> nodes) =>
        nodes.Sum(each => 1 + (each is WidgetNode widget ? SizeOf(widget.Children) : 0));

    private void Show(Reading reading, long turn)
    {
        DataValue list = reading.Value;
        IReadOnlyList<DataValue> items = list.Kind is DataKind.Null or DataKind.List or DataKind.Record
            ? Functions.Entries(list)
            : [list];
        int count = Math.Min(items.Count, node.Limit ?? int.MaxValue);
        bool refused =
            count > Limits.RepeatedItems
            || (count > _items.Count && builder.Repeated + (count - _items.Count) * _size > Limits.Elements);
        if (refused && !_refused)
            builder.Report(
                node.Position,
                $"{count} items pass the limit of {Limits.RepeatedItems} items or {Limits.Elements} repeated elements. Add limit=\"10\"."
            );
        _refused = refused;
        _setStale(refused);
        if (refused)
            count = 0;

        ShrinkTo(count);
        for (int i = 0; i < _items.Count; i++)
            _items[i].Slot.Set(reading with { Value = items[i] }, turn);

        // Counted first, so that a repeat inside an early item cannot use up the room of a later one.
        builder.Repeated += (count - _items.Count) * _size;
        while (_items.Count < count)
            Grow(reading with { Value = items[_items.Count] });
    }

    private void Grow(Reading reading)
    {
        Scope scope = around.Scope.Inner();
        scope.Declare(node.Index, new Reading(_items.Count));
        var item = new Item(scope, scope.Declare(node.Item, reading, around.Scope.SlotsOf(node.Items)), region.Add());
        _items.Add(item);
        builder.BuildAll(node.Children, item.Region, around with { Scope = scope }, parent);
    }

    private void ShrinkTo(int count)
    {
        while (_items.Count > count)
        {
            Item last = _items[^1];
            _items.RemoveAt(_items.Count - 1);
            builder.Repeated -= _size;
            last.Scope.End();
            last.Region.Remove();
        }
    }

    private sealed record Item(Scope Scope, Slot Slot, Region Region);
}
