namespace Toolkit.Markup;

/// <summary>
/// A run of a container's children: all of them, a repeat's, or one item's. It knows where it starts, so a list can grow
/// between other widgets.
/// </summary>
internal sealed class Region(Container container, Region? outer = null)
{
    private readonly List<Region> _inner = [];

    /// <summary>Set in a region that is a single widget.</summary>
    private BuiltWidget? _widget;
    private int _count;

    public Container Container => container;

    public Region Add()
    {
        var region = new Region(container, this);
        _inner.Add(region);
        return region;
    }

    public void Add(BuiltWidget built)
    {
        int index = Math.Min(Start() + _count, container.Children.Count);
        container.Insert(index, built.Widget);

        // A menu puts a row of its own in a submenu's place.
        built.Placed = container.Children[index];
        Region leaf = Add();
        leaf._widget = built;
        leaf.Resize(1);
    }

    /// <summary>Destroys its widgets, and takes it out of the region that holds it.</summary>
    public void Remove()
    {
        foreach (BuiltWidget built in Widgets())
        {
            built.Placed.RemoveFromParent();

            // A page that is open in it belongs to the whole screen, and may be opened again.
            foreach (ScreenStack stack in built.WithDescendants().Select(each => each.Widget).OfType<ScreenStack>())
                stack.PopToRoot();
            built.Widget.Destroy();
        }
        Resize(-_count);
        outer?._inner.Remove(this);
    }

    /// <summary>Its widgets and all that were built inside them, in the order of the file.</summary>
    public IEnumerable<BuiltWidget> Descendants() => Widgets().SelectMany(built => built.WithDescendants());

    private IEnumerable<BuiltWidget> Widgets() =>
        _widget is null ? _inner.SelectMany(region => region.Widgets()) : [_widget];

    private int Start() =>
        outer is null ? 0 : outer.Start() + outer._inner.TakeWhile(region => region != this).Sum(region => region._count);

    private void Resize(int by)
    {
        _count += by;
        outer?.Resize(by);
    }
}
