namespace Toolkit.Core;

/// <summary>Puts a canvas's clip, translation, opacity, blend mode and anti-aliasing back when it is disposed.</summary>
public readonly ref struct CanvasScope
{
    private readonly Canvas _canvas;
    private readonly CanvasState _state;

    internal CanvasScope(Canvas canvas, in CanvasState state)
    {
        _canvas = canvas;
        _state = state;
    }

    /// <summary>Restores the saved state.</summary>
    public void Dispose() => _canvas?.State = _state;
}

internal struct CanvasState
{
    /// <summary>In local coordinates, and always inside the surface.</summary>
    public Rect Clip;
    public int OriginX;
    public int OriginY;
    public int Alpha;
    public BlendMode Blend;
    public bool HardEdges;

    public readonly bool Replaces => Alpha == 255 && Blend == BlendMode.Normal;
}
