namespace Toolkit.Widgets;

/// <summary>Where the focus was, so that it can go back there, or next to there when that widget has gone.</summary>
internal sealed class FocusMark
{
    private readonly Widget _widget;

    /// <summary>From the widget outwards: each ancestor, and its children up to the one that led to the widget.</summary>
    private readonly List<(Widget Parent, List<Widget> Leading)> _path = [];

    public FocusMark(Widget widget)
    {
        _widget = widget;
        for (Widget child = widget; child.Parent is { } parent; child = parent)
            _path.Add((parent, parent.ChildList[..(parent.ChildList.IndexOf(child) + 1)]));
    }

    /// <summary>The widget itself, else the next target in the innermost container that has any, else the one before.</summary>
    public Widget? Find(List<Widget> order)
    {
        if (order.Contains(_widget))
            return _widget;
        foreach ((Widget parent, List<Widget> leading) in _path)
        {
            List<Widget> inside = order.FindAll(target => target.IsInside(parent));
            if (inside.Count == 0)
                continue;

            // A page that has been turned away has no next row.
            if (leading[^1].Inert && leading[^1].Parent == parent)
                return inside[0];
            Widget? last = leading[..^1].FindLast(child => child.Parent == parent);
            HashSet<Widget> passed = [parent, .. parent.ChildList[..(parent.ChildList.IndexOf(last!) + 1)].SelectMany(child => child.Subtree())];
            return inside.Find(target => !passed.Contains(target)) ?? inside[^1];
        }
        return null;
    }
}
