namespace Toolkit.Core;

/// <summary>The rectangles to repaint. When it runs out of room it merges rectangles; it never drops one.</summary>
internal sealed class DamageList(Size size)
{
    private const int Capacity = 16;

    /// <summary>Painting this many more pixels costs less than walking the tree once more.</summary>
    private const int MergeSlack = 48;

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
        while (true)
        {
            int nearest = -1,
                leastWaste = _count == Capacity ? int.MaxValue : MergeSlack;
            for (int i = 0; i < _count; i++)
            {
                ref readonly Rect other = ref _rects[i];
                int width = Math.Max(other.Right, rect.Right) - Math.Min(other.X, rect.X),
                    height = Math.Max(other.Bottom, rect.Bottom) - Math.Min(other.Y, rect.Y);
                int waste = width * height - other.Width * other.Height - rect.Width * rect.Height;
                if (waste < leastWaste)
                    (nearest, leastWaste) = (i, waste);
            }
            if (nearest < 0)
                break;
            rect = rect.Union(_rects[nearest]);
            _rects[nearest] = _rects[--_count];
        }
        _rects[_count++] = rect;
    }
}
