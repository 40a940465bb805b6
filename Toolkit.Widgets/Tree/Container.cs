using System.Collections;

namespace Toolkit.Widgets;

/// <summary>A widget that holds others. A collection initialiser fills it: <c>new Column { a, b }</c>.</summary>
public abstract class Container : Widget, IEnumerable<Widget>
{
    private protected Container() { }

    /// <summary>The widgets in it, in order.</summary>
    public IReadOnlyList<Widget> Children => Holder.ChildList;

    /// <summary>The widget whose children these are. A container with parts of its own names an inner one.</summary>
    private protected virtual Widget Holder => this;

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
        Holder.InsertChild(index, Wrap(child));
    }

    /// <summary>Removes every child. To remove one, call its <see cref="Widget.RemoveFromParent"/>.</summary>
    public void Clear()
    {
        foreach (Widget child in Children.Reverse())
            Holder.RemoveChild(child);
    }

    /// <summary>Goes through a snapshot of the children, so the loop may change them.</summary>
    public IEnumerator<Widget> GetEnumerator() => Children.ToList().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private protected virtual Widget Wrap(Widget child) => child;
}
