using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>
/// Draws on a <see cref="Surface"/>, inside a clip. Grays run from 0 (unlit) to 255.
/// Any coordinates are safe, NaN included, and cost no more than the visible pixels.
/// </summary>
public sealed partial class Canvas
{
    /// <summary>Keeps local coordinates, and sums of two of them, inside an int.</summary>
    private const int MaxOrigin = 1 << 29;

    internal CanvasState State;

    private readonly Surface _surface;

    // Rows to build a picture's light and alpha in, and the alpha of an opaque one.
    private readonly byte[] _lightRow;
    private readonly byte[] _alphaRow;
    private readonly byte[] _opaqueRow;
    private Surface? _spare;

    /// <summary>Creates a canvas on the whole of a surface. A canvas on a spare surface is an off-screen layer.</summary>
    /// <param name="surface">What to draw on.</param>
    /// <param name="levels">The gray levels of the panel that will show it. With 2, nothing is anti-aliased.</param>
    public Canvas(Surface surface, int levels)
    {
        ArgumentNullException.ThrowIfNull(surface);
        ArgumentOutOfRangeException.ThrowIfLessThan(levels, 2);
        _surface = surface;
        Levels = levels;
        _lightRow = Mask.Allocate(surface.Width, 1);
        _alphaRow = Mask.Allocate(surface.Width, 1);
        _opaqueRow = Mask.Allocate(surface.Width, 1);
        Array.Fill(_opaqueRow, byte.MaxValue);
        Reset(new Rect(surface.Size));
    }

    /// <summary>The gray levels of the panel: 2 or 16.</summary>
    public int Levels { get; }

    /// <summary>The pixels that drawing can change, in the current coordinates.</summary>
    public Rect ClipBounds => State.Clip;

    /// <summary>How strongly later drawing shows, from 0 to 1.</summary>
    public double Opacity
    {
        get => State.Alpha / 255.0;
        set => State.Alpha = value > 0 ? (int)(Math.Min(value, 1) * 255 + 0.5) : 0;
    }

    /// <summary>How later drawing combines with what is there.</summary>
    public BlendMode BlendMode
    {
        get => State.Blend;
        set => State.Blend = value;
    }

    /// <summary>
    /// Whether later shapes get smooth edges on a gray panel, as they do at first. Without, a pixel is drawn if its centre is inside,
    /// so polygons that share an edge meet exactly.
    /// </summary>
    public bool AntiAlias
    {
        get => !State.HardEdges;
        set => State.HardEdges = !value;
    }

    internal bool IsSmooth => Levels > 2;

    private bool HasSmoothEdges => IsSmooth && !State.HardEdges;

    /// <summary>Remembers the clip, translation, opacity, blend mode and anti-aliasing: <c>using var saved = canvas.Save();</c></summary>
    public CanvasScope Save() => new(this, State);

    /// <summary>Narrows the clip to a rectangle.</summary>
    public void Clip(Rect rect) => State.Clip = State.Clip.Intersect(rect);

    /// <summary>Moves the origin.</summary>
    public void Translate(int x, int y)
    {
        x = (int)Math.Clamp((long)State.OriginX + x, -MaxOrigin, MaxOrigin) - State.OriginX;
        y = (int)Math.Clamp((long)State.OriginY + y, -MaxOrigin, MaxOrigin) - State.OriginY;
        State.OriginX += x;
        State.OriginY += y;
        State.Clip = State.Clip.Offset(-x, -y);
    }

    /// <summary>Sets every pixel in the clip, whatever the opacity and blend mode.</summary>
    public void Clear(byte gray = 0) => Fill(State.Clip, gray);

    /// <summary>Draws one pixel.</summary>
    public void DrawPixel(int x, int y, byte gray = 255)
    {
        if (!State.Clip.Contains(x, y))
            return;
        ref byte pixel = ref PixelAt(x, y);
        pixel = State.Replaces ? gray : Blend.Apply(State.Blend, pixel, Blend.Scale(gray, State.Alpha), State.Alpha);
    }

    /// <summary>Fills a rectangle.</summary>
    /// <param name="rect">The pixels to fill.</param>
    /// <param name="gray">The gray to draw in.</param>
    /// <param name="radius">The radius of the corners.</param>
    public void FillRect(Rect rect, byte gray = 255, int radius = 0)
    {
        Rect visible = rect.Intersect(State.Clip);
        if (visible.IsEmpty)
            return;
        if (radius > 0 && Math.Min(rect.Width, rect.Height) > 2)
            DrawRounded(rect, gray, radius, RoundShape.Filled);
        else if (State.Replaces)
            Fill(visible, gray);
        else
            BlendRect(visible, gray);
    }

    /// <summary>Outlines a rectangle, on the inside of its edge.</summary>
    /// <param name="rect">The outer edge.</param>
    /// <param name="gray">The gray to draw in.</param>
    /// <param name="radius">The radius of the corners.</param>
    /// <param name="width">The width of the outline.</param>
    public void DrawRect(Rect rect, byte gray = 255, int radius = 0, int width = 1)
    {
        if (width <= 0 || rect.Intersect(State.Clip).IsEmpty)
            return;
        if (2L * width >= Math.Min(rect.Width, rect.Height))
        {
            FillRect(rect, gray, radius);
        }
        else if (radius > 0)
        {
            DrawRounded(rect, gray, Math.Max(radius, width), width);
        }
        else
        {
            int right = int.CreateSaturating((long)rect.X + rect.Width - width),
                bottom = int.CreateSaturating((long)rect.Y + rect.Height - width);
            var side = new Rect(rect.X, rect.Y + width, width, rect.Height - 2 * width);
            FillRect(rect with { Height = width }, gray);
            FillRect(rect with { Y = bottom, Height = width }, gray);
            FillRect(side, gray);
            FillRect(side with { X = right }, gray);
        }
    }

    /// <summary>Fills a rectangle with an even ramp between two grays, left to right or top to bottom.</summary>
    public void FillGradient(Rect rect, byte from, byte to, bool vertical = false)
    {
        Rect visible = rect.Intersect(State.Clip);
        for (int x = 0; !vertical && x < visible.Width; x++)
            _lightRow[x] = Ramp((long)visible.X + x - rect.X, rect.Width);
        for (int y = visible.Y; y < visible.Bottom; y++)
        {
            var row = new Rect(visible.X, y, visible.Width, 1);
            if (vertical)
                FillRect(row, Ramp((long)y - rect.Y, rect.Height));
            else
                DrawBlock(row, new PixelPlane(_lightRow), Opaque);
        }

        byte Ramp(long at, int length)
        {
            long steps = Math.Max(1, length - 1);
            return (byte)((from * (steps - at) + to * at + steps / 2) / steps);
        }
    }

    /// <summary>Starts afresh, clipped to a rectangle that lies inside the surface.</summary>
    internal void Reset(Rect clip) => State = new CanvasState { Clip = clip, Alpha = 255 };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Brush BrushOf(byte gray) => new(_surface, State, gray, HasSmoothEdges);

    private void DrawRounded(Rect rect, byte gray, int radius, double width) =>
        RoundShape.DrawBox(BrushOf(gray), (double)State.OriginX + rect.X, (double)State.OriginY + rect.Y, rect.Size, radius, width);

    private void BlendRect(Rect visible, byte gray)
    {
        for (int y = visible.Y; y < visible.Bottom; y++)
            RowBlend.Flat(ref PixelAt(visible.X, y), visible.Width, State.Blend, Blend.Scale(gray, State.Alpha), State.Alpha);
    }

    private void Fill(Rect visible, byte gray)
    {
        if (!visible.IsEmpty)
            BlockBlit.Fill(ref PixelAt(visible.X, visible.Y), _surface.Width, visible.Width, visible.Height, gray);
    }

    private Surface Spare() => _spare ??= new Surface(_surface.Width, _surface.Height);

    /// <summary>A surface like this one, blank inside the clip, to draw a shape's coverage on.</summary>
    private Surface ClearedSpare()
    {
        Rect clip = State.Clip.Offset(State.OriginX, State.OriginY);
        BlockBlit.Fill(ref Spare()[clip.X, clip.Y], _surface.Width, clip.Width, clip.Height, 0);
        return Spare();
    }

    /// <summary>Draws a gray all over the clip, through the coverage at the same place on another surface.</summary>
    private void DrawThrough(Surface coverage, byte gray)
    {
        Rect clip = State.Clip;
        for (int y = clip.Y; y < clip.Bottom; y++)
            RowBlend.Covered(ref PixelAt(clip.X, y), clip.Width, State.Blend, State.Alpha, in coverage[clip.X + State.OriginX, y + State.OriginY], gray);
    }

    /// <summary>A pixel inside the clip.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref byte PixelAt(int x, int y) => ref _surface.At((y + State.OriginY) * _surface.Width + x + State.OriginX);
}
