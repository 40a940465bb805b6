using System.Runtime.CompilerServices;

namespace Toolkit.Widgets;

/// <summary>Finds the children that a clip can touch by binary search, so that painting one among thousands costs as among a few.</summary>
internal sealed class PaintIndex
{
    /// <summary>Kept between rebuilds, so that a moving child allocates nothing.</summary>
    private static readonly ConditionalWeakTable<Widget, PaintIndex> Indexes = [];

    /// <summary>For each child, the furthest end up to it and the nearest start from it on. Both rise, whatever the order of the children.</summary>
    private (int Reach, int Start)[] _extents = [];
    private int _count;
    private bool _horizontal;

    public static PaintIndex For(Widget parent)
    {
        PaintIndex index = Indexes.GetValue(parent, static _ => new PaintIndex());
        index.Build(parent.ChildList, parent is Row);
        return index;
    }

    public (int First, int End) Find(Rect clip)
    {
        (int from, int to) = Span(clip);
        int first = 0,
            end = _count;
        while (first < end)
        {
            int middle = (first + end) / 2;
            if (_extents[middle].Reach > from)
                end = middle;
            else
                first = middle + 1;
        }
        while (end < _count && _extents[end].Start < to)
            end++;
        return (first, end);
    }

    private void Build(List<Widget> children, bool horizontal)
    {
        (_count, _horizontal) = (children.Count, horizontal);
        if (_extents.Length < _count)
            _extents = new (int, int)[2 * _count];
        for (int i = 0, reach = int.MinValue; i < _count; i++)
            _extents[i].Reach = reach = Math.Max(reach, Span(children[i].Drawn).To);
        for (int i = _count - 1, start = int.MaxValue; i >= 0; i--)
        {
            _extents[i].Start = start = children[i].Drawn.IsEmpty ? start : Math.Min(start, Span(children[i].Drawn).From);
        }
    }

    private (int From, int To) Span(Rect rect) => _horizontal ? (rect.X, rect.Right) : (rect.Y, rect.Bottom);
}
