namespace Toolkit.Scenes;

/// <summary>Gathers a frame's damage, and hands it to the view as one rectangle when that is cheaper than the pieces.</summary>
internal sealed class SceneDamage(SceneView view)
{
    /// <summary>Handling one more rectangle costs about as much as painting this many pixels.</summary>
    private const int PixelsPerRect = 256;

    /// <summary>Up to this many rectangles are always handed over as they are.</summary>
    private const int Few = 4;

    private readonly List<Rect> _rects = [];
    private Rect _union;
    private long _cost;

    public void AddMove(Rect before, Rect after)
    {
        if (before.Intersect(after).IsEmpty)
        {
            Add(before);
            Add(after);
        }
        else
        {
            Add(before.Union(after));
        }
    }

    public void Flush()
    {
        if (_rects.Count > Few && _cost >= (long)_union.Width * _union.Height)
        {
            view.MarkDirtyRepaint(_union);
        }
        else
        {
            foreach (Rect rect in _rects)
                view.MarkDirtyRepaint(rect);
        }
        _rects.Clear();
        _union = default;
        _cost = 0;
    }

    private void Add(Rect rect)
    {
        if (rect.IsEmpty)
            return;
        _rects.Add(rect);
        _union = _union.Union(rect);
        _cost += (long)rect.Width * rect.Height + PixelsPerRect;
    }
}
