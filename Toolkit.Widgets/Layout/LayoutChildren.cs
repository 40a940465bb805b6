using System.Runtime.CompilerServices;

namespace Toolkit.Widgets;

/// <summary>
/// A widget's children while it lays them out. Going through them skips those that are hidden or have a
/// <see cref="Widget.Position"/>, and allocates nothing.
/// </summary>
public readonly ref struct LayoutChildren
{
    private readonly Widget _parent;

    internal LayoutChildren(Widget parent, Dimensions needed)
    {
        _parent = parent;
        Needed = needed;
    }

    /// <summary>The sides of the measured size that will be used. A container may skip the work for the other.</summary>
    public Dimensions Needed { get; }

    /// <summary>The number of children to lay out. It counts them each time.</summary>
    public int Count
    {
        get
        {
            int count = 0;
            foreach (LayoutChild _ in this)
                count++;
            return count;
        }
    }

    /// <summary>One of the children, such as a part that the container keeps in a field.</summary>
    public LayoutChild this[Widget child] =>
        child?.Parent == _parent
            ? new LayoutChild(child)
            : throw new ArgumentException($"{child} is not a child of {_parent}. Add it first.", nameof(child));

    /// <summary>Goes through the children in order.</summary>
    public Enumerator GetEnumerator() => new(_parent.ChildList);

    /// <summary>What <c>foreach</c> uses.</summary>
    public ref struct Enumerator
    {
        private readonly List<Widget> _children;
        private int _next;

        internal Enumerator(List<Widget> children) => _children = children;

        /// <summary>The child that it has reached.</summary>
        public LayoutChild Current { get; private set; }

        /// <summary>Goes on to the next child. False after the last.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            while (_next < _children.Count)
            {
                Widget child = _children[_next++];
                if (!child.InFlow)
                    continue;
                Current = new LayoutChild(child);
                return true;
            }
            return false;
        }
    }
}

/// <summary>
/// A child that its parent can measure and place. Only layout has one, so nothing else can move a widget. Place it as
/// if from left to right: where the parent <see cref="Widget.RightToLeft"/>, its bounds are mirrored for you.
/// </summary>
public readonly ref struct LayoutChild
{
    internal LayoutChild(Widget widget) => Widget = widget;

    /// <summary>The child itself.</summary>
    public Widget Widget { get; }

    /// <summary>The size that it wants, with its margin. Answers are cached, and the parent lays out again when one changes.</summary>
    /// <param name="available">The room on offer. Either side may be <see cref="Widget.Unbounded"/>.</param>
    /// <param name="needed">The sides to work out. The other side of the answer means nothing.</param>
    public Size Measure(Size available, Dimensions needed = Dimensions.Both) => Widget.DesireWithMargin(available, needed);

    /// <summary>Makes it fill a slot of the parent's content, less its margin, as far as its own size limits allow.</summary>
    public void Place(Rect slot) => PlaceExactly(Widget.FitTo(slot));

    /// <summary>Gives it these bounds, whatever its margin and size limits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PlaceExactly(Rect bounds)
    {
        if (Widget.Parent is { RightToLeft: true } parent)
            bounds = bounds with { X = parent.ContentSize.Width - bounds.Right };
        Widget.Place(bounds);
    }
}
