using System.Runtime.CompilerServices;

namespace Toolkit.Widgets;

/// <summary>What <see cref="Row"/> and <see cref="Column"/> share: flexible layout in whole pixels along one axis.</summary>
public abstract class Flex : Container
{
    private readonly FlexDirection _direction;
    private FlexItem[] _items = [];
    private Alignment? _align;
    private Justify? _justify;

    /// <summary>The direction of the layout in progress, which a theme may have turned.</summary>
    private bool _horizontal;

    private protected Flex(FlexDirection direction, int gap, int grow)
    {
        _direction = direction;
        Gap = gap;
        Grow = grow;
    }

    /// <summary>The room between neighbours.</summary>
    public int Gap
    {
        get => ThemeStyle.Gap ?? field;
        set => SetAndRemeasure(ref field, Bounded(value));
    }

    /// <summary>Where children sit across the axis. The default stretches them.</summary>
    public Alignment Align
    {
        get => _align ?? ThemeStyle.Align ?? Alignment.Stretch;
        set => SetAndRemeasure(ref _align, value);
    }

    /// <summary>Where the spare room goes along the axis.</summary>
    public Justify Justify
    {
        get => _justify ?? ThemeStyle.Justify ?? Justify.Start;
        set => SetAndRemeasure(ref _justify, value);
    }

    private FlexDirection Direction => ThemeStyle.Direction ?? _direction;

    private Dimensions MainAxis => _horizontal ? Dimensions.Width : Dimensions.Height;

    private Dimensions CrossAxis => _horizontal ? Dimensions.Height : Dimensions.Width;

    /// <inheritdoc/>
    protected override Size MeasureChildren(Size available, LayoutChildren children)
    {
        _horizontal = Direction == FlexDirection.Row;
        int cross = Cross(available);
        bool needsLength = (children.Needed & MainAxis) != 0 || (_horizontal && available.Width >= Unbounded);
        int main = needsLength ? NaturalLength(children, cross) : Main(available);
        if ((children.Needed & CrossAxis) == 0)
            return Oriented(main, 0);

        // A row's height depends on the widths that its children end up with, since text wraps. A column's width has no such link.
        if (_horizontal)
            Distribute(children, Math.Min(main, available.Width), cross);
        int thickest = 0;
        int index = 0;
        foreach (LayoutChild child in children)
        {
            int length = _horizontal ? _items[index++].Length + child.Widget.Margin.Horizontal : Unbounded;
            thickest = Math.Max(thickest, Cross(child.Measure(Oriented(length, cross), CrossAxis)));
        }
        return Oriented(main, thickest);
    }

    /// <inheritdoc/>
    protected override void ArrangeChildren(Size size, LayoutChildren children)
    {
        _horizontal = Direction == FlexDirection.Row;
        (int count, long spare) = Distribute(children, Main(size), Cross(size));
        spare = Math.Max(0, spare);
        Justify justify = Justify;
        Alignment align = Align;
        int gap = Gap;
        long at = 0;
        int index = 0;
        foreach (LayoutChild child in children)
        {
            long lead = justify switch
            {
                Justify.Center => spare / 2,
                Justify.End => spare,
                Justify.SpaceBetween => spare * index / Math.Max(1, count - 1),
                Justify.SpaceAround => spare * (2 * index + 1) / (2 * count),
                _ => 0,
            };
            int length = _items[index++].Length;
            Place(child, Bounded(at + lead), length, Cross(size), child.Widget.AlignSelf ?? align);
            at += length + MainMargin(child.Widget) + gap;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(LayoutChild child, int along, int length, int cross, Alignment align)
    {
        Widget widget = child.Widget;
        Thickness margin = widget.Margin;
        int crossMargin = _horizontal ? margin.Vertical : margin.Horizontal;
        int room = Math.Max(0, cross - crossMargin);
        int thickness = room;
        if (align != Alignment.Stretch)
        {
            Size offer = Oriented(_horizontal ? length + margin.Horizontal : Unbounded, cross);
            thickness = Math.Min(room, Cross(child.Measure(offer, CrossAxis)) - crossMargin);
        }
        thickness = _horizontal
            ? Math.Max(widget.MinHeight, Math.Min(widget.Height ?? thickness, widget.MaxHeight))
            : Math.Max(widget.MinWidth, Math.Min(widget.Width ?? thickness, widget.MaxWidth));
        int across = align.Lead(room - thickness);
        Rect bounds = _horizontal ? new Rect(along, across, length, thickness) : new Rect(across, along, thickness, length);
        child.PlaceExactly(bounds.Offset(margin.Left, margin.Top));
    }

    /// <summary>Long enough that every child, growing or not, gets what it wants.</summary>
    private int NaturalLength(LayoutChildren children, int cross)
    {
        long length = -Gap;
        long shares = 0;
        long share = 0;
        foreach (LayoutChild child in children)
        {
            Widget widget = child.Widget;
            int wanted = WantedLength(child, cross);
            length += Gap + MainMargin(widget);
            if (Grows(widget))
            {
                shares += widget.Grow;
                share = Math.Max(share, (wanted + widget.Grow - 1) / widget.Grow);
            }
            else
            {
                length += wanted;
            }
        }
        return Bounded(length + shares * share);
    }

    private (int Count, long Spare) Distribute(LayoutChildren children, int main, int cross)
    {
        int count = 0;
        int gap = Gap;
        long room = main + gap;
        foreach (LayoutChild child in children)
        {
            Widget widget = child.Widget;
            int min = _horizontal ? widget.MinWidth : widget.MinHeight;
            int max = Math.Max(min, _horizontal ? widget.MaxWidth : widget.MaxHeight);
            int shrink = widget.Shrink ?? (_horizontal && widget.Width is null ? 1 : 0);
            if (count == _items.Length)
                Array.Resize(ref _items, 2 * count + 4);
            _items[count++] = Grows(widget)
                ? new FlexItem(min, min, max, widget.Grow, shrink)
                : new FlexItem(WantedLength(child, cross), min, max, 0, shrink);
            room -= gap + MainMargin(widget);
        }
        return (count, FlexItem.Fit(_items.AsSpan(0, count), room));
    }

    private bool Grows(Widget child) => child.Grow > 0 && (_horizontal ? child.Width : child.Height) is null;

    private int WantedLength(LayoutChild child, int cross) =>
        Main(child.Measure(Oriented(Unbounded, cross), MainAxis)) - MainMargin(child.Widget);

    private int MainMargin(Widget child) => _horizontal ? child.Margin.Horizontal : child.Margin.Vertical;

    private int Main(Size size) => _horizontal ? size.Width : size.Height;

    private int Cross(Size size) => _horizontal ? size.Height : size.Width;

    private Size Oriented(int main, int cross) => _horizontal ? new Size(main, cross) : new Size(cross, main);
}
