using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Toolkit.Scenes;

/// <summary>
/// Gathers a frame's damage, and hands it to the view as one rectangle when that is cheaper than the pieces.
/// A rectangle is held as its left, top, -right and -bottom, so that a union is one minimum, with no branch.
/// </summary>
internal sealed class SceneDamage(SceneView view)
{
    /// <summary>Handling one more rectangle costs about as much as painting and packing this many pixels.</summary>
    private const int PixelsPerRect = 768;

    /// <summary>Up to this many rectangles are always handed over as they are.</summary>
    private const int Few = 4;

    private readonly List<Vector128<int>> _rects = [];
    private Vector128<int> _union = Vector128.Create(int.MaxValue);
    private long _cost;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddMove(Rect before, Rect after)
    {
        (Vector128<int> from, Vector128<int> to) = (EdgesOf(before), EdgesOf(after));
        if (Vector128.GreaterThanAll(SizeOf(Vector128.Max(from, to)), default))
        {
            Add(Vector128.Min(from, to));
            return;
        }
        if (!before.IsEmpty)
            Add(from);
        if (!after.IsEmpty)
            Add(to);
    }

    public void Flush()
    {
        if (_rects.Count > Few && _cost >= AreaOf(_union))
        {
            Repaint(_union);
        }
        else
        {
            foreach (Vector128<int> edges in _rects)
                Repaint(edges);
        }
        _rects.Clear();
        _union = Vector128.Create(int.MaxValue);
        _cost = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> EdgesOf(Rect rect) => Vector128.Create(rect.X, rect.Y, -rect.Right, -rect.Bottom);

    /// <summary>The width and the height, twice over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> SizeOf(Vector128<int> edges) =>
        -(edges + Vector128.Shuffle(edges, Vector128.Create(2, 3, 0, 1)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long AreaOf(Vector128<int> edges) => (long)SizeOf(edges)[0] * SizeOf(edges)[1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(Vector128<int> edges)
    {
        _rects.Add(edges);
        _union = Vector128.Min(_union, edges);
        _cost += AreaOf(edges) + PixelsPerRect;
    }

    private void Repaint(Vector128<int> edges) =>
        view.MarkDirtyRepaint(new Rect(edges[0], edges[1], SizeOf(edges)[0], SizeOf(edges)[1]));
}
