namespace Toolkit.Widgets;

/// <summary>Where the spare room goes along a row or column in which nothing grows.</summary>
public enum Justify
{
    /// <summary>After the children.</summary>
    Start,

    /// <summary>Half before and half after.</summary>
    Center,

    /// <summary>Before the children.</summary>
    End,

    /// <summary>Between the children.</summary>
    SpaceBetween,

    /// <summary>Equally on both sides of each child.</summary>
    SpaceAround,
}

/// <summary>Lays its children out side by side.</summary>
/// <param name="gap">The room between neighbours.</param>
/// <param name="grow">Its own <see cref="Widget.Grow"/>.</param>
public class Row(int gap = 0, int grow = 0) : Flex(horizontal: true, gap, grow);

/// <summary>Lays its children out from top to bottom.</summary>
/// <param name="gap">The room between neighbours.</param>
/// <param name="grow">Its own <see cref="Widget.Grow"/>.</param>
public class Column(int gap = 0, int grow = 0) : Flex(horizontal: false, gap, grow);

/// <summary>Empty room that grows, to push its neighbours apart.</summary>
public sealed class Spacer : Widget
{
    /// <summary>Creates a spacer with a <see cref="Widget.Grow"/> of 1.</summary>
    public Spacer() => Grow = 1;
}

/// <summary>What <see cref="Row"/> and <see cref="Column"/> share: flexible layout in whole pixels along one axis.</summary>
public abstract class Flex : Container
{
    private readonly bool _horizontal;
    private FlexItem[] _items = [];

    private protected Flex(bool horizontal, int gap, int grow) => (_horizontal, Gap, Grow) = (horizontal, gap, grow);

    /// <summary>The room between neighbours.</summary>
    public int Gap
    {
        get;
        set => SetAndRemeasure(ref field, Bounded(value));
    }

    /// <summary>Where children sit across the axis. The default stretches them.</summary>
    public Alignment Align
    {
        get;
        set => SetAndRemeasure(ref field, value);
    } = Alignment.Stretch;

    /// <summary>Where the spare room goes along the axis.</summary>
    public Justify Justify
    {
        get;
        set => SetAndRemeasure(ref field, value);
    }

    private Axes MainAxis => _horizontal ? Axes.Width : Axes.Height;

    private Axes CrossAxis => _horizontal ? Axes.Height : Axes.Width;

    private protected override Size MeasureContent(Size available, Axes needed)
    {
        int cross = Cross(available),
            main = (needed & MainAxis) != 0 || (_horizontal && Main(available) >= Unbounded) ? NaturalLength(cross) : Main(available);
        if ((needed & CrossAxis) == 0)
            return Oriented(main, 0);

        // A row's height depends on the widths that its children end up with, since text wraps. A column's width has no such link.
        if (_horizontal)
            Distribute(Math.Min(main, available.Width), cross);
        int thickest = 0,
            index = 0;
        foreach (Widget child in ChildList)
        {
            if (!child.InFlow)
                continue;
            int length = _horizontal ? _items[index++].Length + child.Margin.Horizontal : Unbounded;
            thickest = Math.Max(thickest, Cross(child.DesireWithMargin(Oriented(length, cross), CrossAxis)));
        }
        return Oriented(main, thickest);
    }

    private protected override void Arrange(Size size)
    {
        (int count, long spare) = Distribute(Main(size), Cross(size));
        spare = Math.Max(0, spare);
        long at = 0;
        int index = 0;
        foreach (Widget child in ChildList)
        {
            if (!child.InFlow)
                continue;
            Thickness margin = child.Margin;
            long lead = Justify switch
            {
                Justify.Center => spare / 2,
                Justify.End => spare,
                Justify.SpaceBetween => spare * index / Math.Max(1, count - 1),
                Justify.SpaceAround => spare * (2 * index + 1) / (2 * count),
                _ => 0,
            };
            int length = _items[index++].Length,
                room = Math.Max(0, Cross(size) - (_horizontal ? margin.Vertical : margin.Horizontal));
            Alignment align = child.AlignSelf ?? Align;
            int thickness =
                align == Alignment.Stretch ? room : Math.Min(room, Cross(child.Desire(Oriented(_horizontal ? length : Unbounded, room), CrossAxis)));
            thickness = _horizontal ? child.ClampHeight(child.Height ?? thickness) : child.ClampWidth(child.Width ?? thickness);
            int along = Bounded(at + lead),
                across = align.Lead(room - thickness);
            child.Place(
                (_horizontal ? new Rect(along, across, length, thickness) : new Rect(across, along, thickness, length)).Offset(
                    margin.Left,
                    margin.Top
                )
            );
            at += length + MainMargin(child) + Gap;
        }
    }

    /// <summary>Long enough that every child, growing or not, gets what it wants.</summary>
    private int NaturalLength(int cross)
    {
        long length = -Gap,
            shares = 0,
            share = 0;
        foreach (Widget child in ChildList)
        {
            if (!child.InFlow)
                continue;
            int wanted = WantedLength(child, cross);
            length += Gap + MainMargin(child) + (Grows(child) ? 0 : wanted);
            if (Grows(child))
                (shares, share) = (shares + child.Grow, Math.Max(share, (wanted + child.Grow - 1) / child.Grow));
        }
        return Bounded(length + shares * share);
    }

    private (int Count, long Spare) Distribute(int main, int cross)
    {
        if (_items.Length < ChildList.Count)
            _items = new FlexItem[2 * ChildList.Count];
        int count = 0;
        long room = main + Gap;
        foreach (Widget child in ChildList)
        {
            if (!child.InFlow)
                continue;
            (int min, int max) = _horizontal ? (child.MinWidth, child.MaxWidth) : (child.MinHeight, child.MaxHeight);
            int shrink = child.Shrink ?? (_horizontal && child.Width is null ? 1 : 0);
            _items[count++] = new FlexItem(
                Grows(child) ? min : WantedLength(child, cross),
                min,
                Math.Max(min, max),
                Grows(child) ? child.Grow : 0,
                shrink
            );
            room -= Gap + MainMargin(child);
        }
        return (count, FlexItem.Fit(_items.AsSpan(0, count), room));
    }

    private bool Grows(Widget child) => child.Grow > 0 && (_horizontal ? child.Width : child.Height) is null;

    private int WantedLength(Widget child, int cross) => Main(child.DesireWithMargin(Oriented(Unbounded, cross), MainAxis)) - MainMargin(child);

    private int MainMargin(Widget child) => _horizontal ? child.Margin.Horizontal : child.Margin.Vertical;

    private int Main(Size size) => _horizontal ? size.Width : size.Height;

    private int Cross(Size size) => _horizontal ? size.Height : size.Width;

    private Size Oriented(int main, int cross) => _horizontal ? new Size(main, cross) : new Size(cross, main);
}
