using System.Collections;

namespace Toolkit.Widgets;

/// <summary>A widget that holds others. A collection initialiser fills it: <c>new Column { a, b }</c>.</summary>
public abstract class Container : Widget, IEnumerable<Widget>
{
    /// <summary>
    /// Creates a container. Override <see cref="Widget.MeasureChildren"/> and <see cref="Widget.ArrangeChildren"/> to
    /// lay it out.
    /// </summary>
    protected Container() => Content = this;

    /// <summary>The widgets in it, in order.</summary>
    public IReadOnlyList<Widget> Children => Content == this ? ChildList : Content.Children;

    /// <summary>Where added widgets go. A container with parts of its own names the part that holds them.</summary>
    protected Container Content
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(value));
    }

    /// <summary>Adds a widget at the end, taking it from any other parent, and returns it.</summary>
    /// <exception cref="InvalidOperationException">That would make a cycle, or nest deeper than <see cref="Widget.MaxDepth"/>.</exception>
    public T Add<T>(T child)
        where T : Widget
    {
        Insert(Children.Count, child);
        return child;
    }

    /// <summary>Adds a widget before the one at an index, taking it from any other parent.</summary>
    public void Insert(int index, Widget child)
    {
        ArgumentNullException.ThrowIfNull(child);
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)index, (uint)Children.Count, nameof(index));
        InsertItem(index, child);
    }

    /// <summary>Removes every child. To remove one, call its <see cref="Widget.RemoveFromParent"/>.</summary>
    public void Clear()
    {
        foreach (Widget child in Children.Reverse())
            child.RemoveFromParent();
    }

    /// <summary>Goes through a snapshot of the children, so the loop may change them.</summary>
    public IEnumerator<Widget> GetEnumerator() => Children.ToList().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Called for each widget that is added. Override it to refuse one, or to insert another in its place.</summary>
    protected virtual void InsertItem(int index, Widget child)
    {
        if (Content == this)
            InsertChild(index, child);
        else
            Content.Insert(index, child);
    }
}
