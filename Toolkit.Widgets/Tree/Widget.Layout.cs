using System.Runtime.CompilerServices;

namespace Toolkit.Widgets;

public abstract partial class Widget
{
    /// <summary>The room offered to <see cref="Measure"/> along an axis that has no limit. It is also the largest size.</summary>
    public const int Unbounded = 1 << 20;

    private MeasureCache _measures;
    private Rect _bounds;
    private Thickness _inset;
    private bool _measureQueued;
    private bool _needsArrange;

    /// <summary>Where the last layout put it, in its parent's content.</summary>
    public Rect Bounds => _bounds;

    /// <summary>The room inside its border and padding, which is what <see cref="Draw"/> fills.</summary>
    public Size ContentSize => new(Math.Max(0, _bounds.Width - _inset.Horizontal), Math.Max(0, _bounds.Height - _inset.Vertical));

    internal bool InFlow => _visible && Position is null;

    /// <summary>Asks for <see cref="Measure"/> to be called again. Layout goes no further up than the size changes.</summary>
    public void MarkDirtyLayout()
    {
        CheckThread();
        if (Screen is null || _measureQueued)
            return;
        _measureQueued = true;
        Screen.Layout.Enqueue(this);
    }

    /// <summary>The size that the content wants, without padding or border.</summary>
    /// <param name="available">The room on offer. Either side may be <see cref="Unbounded"/>.</param>
    protected virtual Size Measure(Size available) => default;

    /// <summary>
    /// The size that the content wants, for a widget that has children. By default they lie on top of each other, so
    /// the largest of them and of <see cref="Measure"/> decides.
    /// </summary>
    /// <param name="available">The room on offer. Either side may be <see cref="Unbounded"/>.</param>
    /// <param name="children">The children to measure.</param>
    protected virtual Size MeasureChildren(Size available, LayoutChildren children)
    {
        Size size = Measure(available);
        foreach (LayoutChild child in children)
        {
            Size wanted = child.Measure(available, children.Needed);
            size = new Size(Math.Max(size.Width, wanted.Width), Math.Max(size.Height, wanted.Height));
        }
        return size;
    }

    /// <summary>Places every one of the children. By default each fills the content.</summary>
    /// <param name="size">The size of the content.</param>
    /// <param name="children">The children to place.</param>
    protected virtual void ArrangeChildren(Size size, LayoutChildren children)
    {
        foreach (LayoutChild child in children)
            child.Place(new Rect(size));
    }

    /// <summary>
    /// The outer size that it wants. Only the <paramref name="needed"/> sides are valid, and only they can make the parent lay out again.
    /// </summary>
    internal Size Desire(Size available, Dimensions needed)
    {
        if (Width is not null)
            needed &= ~Dimensions.Width;
        if (Height is not null)
            needed &= ~Dimensions.Height;
        Size content = default;
        if (needed != Dimensions.None)
        {
            var inner = new Size(
                Less(ClampWidth(Width ?? available.Width), _inset.Horizontal),
                Less(ClampHeight(Height ?? available.Height), _inset.Vertical)
            );
            if (!_measures.TryGet(inner, needed, out content))
                _measures.Add(inner, needed, content = MeasureGuarded(inner, needed));
        }
        return new Size(ClampWidth(Width ?? content.Width + _inset.Horizontal), ClampHeight(Height ?? content.Height + _inset.Vertical));
    }

    internal int ClampWidth(int width) => Math.Max(MinWidth, Math.Min(width, MaxWidth));

    internal int ClampHeight(int height) => Math.Max(MinHeight, Math.Min(height, MaxHeight));

    /// <summary>Repeats the measurements that the parent relied on, and passes the change up only if one came out differently.</summary>
    internal void Remeasure()
    {
        _measureQueued = false;
        _needsArrange = true;
        bool changed = _measures.Overflowed;
        if (changed)
            _measures = default;
        for (int i = 0; i < _measures.Count; i++)
        {
            ref MeasureCache.Entry entry = ref _measures.At(i);
            Size size = MeasureGuarded(entry.Available, entry.Needed);
            changed |= size != entry.Result;
            entry.Result = size;
        }
        if (changed)
            Parent?.MarkDirtyLayout();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Place(Rect bounds)
    {
        if (bounds.X != _bounds.X || bounds.Y != _bounds.Y || bounds.Width != _bounds.Width || bounds.Height != _bounds.Height)
            Move(bounds);
        if (_needsArrange)
            ArrangeIfNeeded();
    }

    /// <summary>The bounds that fill a slot, less the margin, as far as its own size limits allow.</summary>
    internal Rect FitTo(Rect slot)
    {
        slot = slot.Inset(Margin);
        return slot with { Width = ClampWidth(Width ?? slot.Width), Height = ClampHeight(Height ?? slot.Height) };
    }

    internal void ArrangeIfNeeded()
    {
        if (!_needsArrange)
            return;
        _needsArrange = false;
        if (ChildList.Count == 0)
            return;
        Size size = ContentSize;
        try
        {
            ArrangeChildren(size, new LayoutChildren(this, Dimensions.Both));
        }
        catch (Exception error) when (Screen is not null)
        {
            Screen.Report(error, this);
        }
        for (int i = 0; i < ChildList.Count; i++)
        {
            if (ChildList[i] is not { _visible: true, Position: { } at } child)
                continue;
            Size wanted = child.Desire(size, Dimensions.Both);
            child.Place(new Rect(at.X, at.Y, wanted.Width, wanted.Height));
        }
    }

    internal void ForgetLayout() => (_measures, _needsArrange, _measureQueued) = (default, true, false);

    internal Size DesireWithMargin(Size available, Dimensions needed)
    {
        Thickness margin = Margin;
        Size wanted = Desire(new Size(Less(available.Width, margin.Horizontal), Less(available.Height, margin.Vertical)), needed);
        return new Size(wanted.Width + margin.Horizontal, wanted.Height + margin.Vertical);
    }

    /// <summary>For a setter: <see cref="SetAndRepaint"/>, for a value that can change the size that the widget wants.</summary>
    protected bool SetAndRemeasure<T>(ref T field, T value)
    {
        if (!SetAndRepaint(ref field, value))
            return false;
        MarkDirtyLayout();
        return true;
    }

    private protected static int Bounded(long length) => (int)Math.Clamp(length, 0, Unbounded);

    private static int Less(int room, int taken) => room >= Unbounded ? Unbounded : Math.Max(0, room - taken);

    private void Move(Rect bounds)
    {
        _needsArrange |= bounds.Size != _bounds.Size;
        MarkDirtyRepaint();
        _bounds = bounds;
        MarkDirtyRepaint();
        Parent?._paintIndex = null;
    }

    private Size MeasureGuarded(Size available, Dimensions needed)
    {
        try
        {
            Size size = MeasureChildren(available, new LayoutChildren(this, needed));
            return new Size((needed & Dimensions.Width) != 0 ? Bounded(size.Width) : 0, (needed & Dimensions.Height) != 0 ? Bounded(size.Height) : 0);
        }
        catch (Exception error) when (Screen is not null)
        {
            Screen.Report(error, this);
            return default;
        }
    }
}
