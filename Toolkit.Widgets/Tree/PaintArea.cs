using System.Runtime.CompilerServices;

namespace Toolkit.Widgets;

/// <summary>
/// The clip, origin and opacity that a widget paints with. It goes down the tree beside the canvas, so no widget can spoil another's.
/// </summary>
internal readonly struct PaintArea
{
    /// <summary>The clip, in local coordinates.</summary>
    public readonly int Left,
        Top,
        Right,
        Bottom;

    private readonly int _originX,
        _originY,
        _alpha;

    public PaintArea(Rect surfaceClip) =>
        (Left, Top, Right, Bottom, _alpha) = (surfaceClip.X, surfaceClip.Y, surfaceClip.Right, surfaceClip.Bottom, 255);

    /// <summary>The part of an area that a box in it covers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PaintArea(in PaintArea outer, int x, int y, int width, int height, int alpha)
    {
        (Left, Top, Right, Bottom) = (
            Math.Max(0, outer.Left - x),
            Math.Max(0, outer.Top - y),
            Math.Min(width, outer.Right - x),
            Math.Min(height, outer.Bottom - y)
        );
        (_originX, _originY, _alpha) = (outer._originX + x, outer._originY + y, alpha == 255 ? outer._alpha : Blend.Scale(outer._alpha, alpha));
    }

    public bool IsEmpty => Left >= Right || Top >= Bottom;

    public Rect Clip => Rect.FromEdges(Left, Top, Right, Bottom);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ApplyTo(Canvas canvas)
    {
        ref CanvasState state = ref canvas.State;
        state.Clip = Clip;
        state.OriginX = _originX;
        state.OriginY = _originY;
        state.Alpha = _alpha;
        state.Blend = BlendMode.Normal;
        state.HardEdges = false;
    }
}
