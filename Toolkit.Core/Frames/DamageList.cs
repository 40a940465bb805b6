using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>The rectangles to repaint. When it runs out of room it merges rectangles; it never drops one.</summary>
internal sealed class DamageList(Size size)
{
    private const int Capacity = 16;

    /// <summary>Painting this many more pixels costs less than walking the tree once more.</summary>
    private const int MergeSlack = 256;

    private readonly Rect[] _rects = new Rect[Capacity];
    private readonly Rect _bounds = new(size);
    private int _count;

    public bool IsEmpty => _count == 0;

    public ReadOnlySpan<Rect> Rects => _rects.AsSpan(0, _count);

    public void Clear() => _count = 0;

    public void AddAll() => (_rects[0], _count) = (_bounds, 1);

    public void Add(Rect rect)
    {
        rect = rect.Intersect(_bounds);
        if (rect.IsEmpty)
            return;
        while (Nearest(rect) is var nearest and >= 0)
        {
            Rect other = _rects[nearest];
            Rect union = Union(rect, other);
            if (union.Size == other.Size)
                return;
            rect = union;
            _rects[nearest] = _rects[--_count];
        }
        _rects[_count++] = rect;
    }

    /// <summary>With no branch, since where the next rectangle lies cannot be predicted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Rect Union(Rect a, Rect b)
    {
        return Rect.FromEdges(a.X - Excess(a.X, b.X), a.Y - Excess(a.Y, b.Y), a.Right + Excess(b.Right, a.Right), a.Bottom + Excess(b.Bottom, a.Bottom));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static int Excess(int value, int over) => (value - over) & ~((value - over) >> 31);
    }

    /// <summary>The first rectangle that is cheap to merge with, or the cheapest when the list is full, or -1.</summary>
    private int Nearest(Rect rect)
    {
        int nearest = -1;
        int leastWaste = _count == Capacity ? int.MaxValue : MergeSlack;
        ReadOnlySpan<Rect> rects = Rects;
        for (int i = rects.Length - 1; i >= 0; i--)
        {
            Rect union = Union(rect, rects[i]);
            int waste = union.Width * union.Height - rects[i].Width * rects[i].Height - rect.Width * rect.Height;
            if (waste >= leastWaste)
                continue;
            if (waste < MergeSlack)
                return i;
            nearest = i;
            leastWaste = waste;
        }
        return nearest;
    }
}
