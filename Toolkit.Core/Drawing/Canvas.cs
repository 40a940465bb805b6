using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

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
    private readonly byte[] _scratchRow;

    /// <summary>Creates a canvas on the whole of a surface. A canvas on a spare surface is an off-screen layer.</summary>
    /// <param name="surface">What to draw on.</param>
    /// <param name="levels">The gray levels of the panel that will show it. With 2, nothing is anti-aliased.</param>
    public Canvas(Surface surface, int levels)
    {
        ArgumentNullException.ThrowIfNull(surface);
        ArgumentOutOfRangeException.ThrowIfLessThan(levels, 2);
        (_surface, Levels) = (surface, levels);
        _scratchRow = new byte[surface.Width];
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

    internal bool IsSmooth => Levels > 2;

    /// <summary>Remembers the clip, translation, opacity and blend mode: <c>using var saved = canvas.Save();</c></summary>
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
    public void DrawPixel(int x, int y, byte gray = 255) => Plot(x, y, gray, 255);

    /// <summary>Fills a rectangle.</summary>
    /// <param name="rect">The pixels to fill.</param>
    /// <param name="gray">The gray to draw in.</param>
    /// <param name="radius">The radius of the corners.</param>
    public void FillRect(Rect rect, byte gray = 255, int radius = 0)
    {
        if (radius > 0 && Math.Min(rect.Width, rect.Height) > 2)
            RoundShape.Box(rect, radius, double.PositiveInfinity).Draw(this, gray);
        else if (State.Replaces)
            Fill(rect.Intersect(State.Clip), gray);
        else
            BlendRect(rect.Intersect(State.Clip), gray);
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
            RoundShape.Box(rect, Math.Max(radius, width), width).Draw(this, gray);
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
        Span<byte> row = ScratchRow(visible.Width);
        for (int y = visible.Y; y < visible.Bottom; y++)
        {
            if (vertical)
                row.Fill(Ramp((long)y - rect.Y, rect.Height));
            for (int x = 0; !vertical && y == visible.Y && x < row.Length; x++)
                row[x] = Ramp((long)visible.X + x - rect.X, rect.Width);
            BlendLight(visible.X, y, row, default);
        }

        byte Ramp(long at, int length) => (byte)Math.Round(from + (to - from) * (double)at / Math.Max(1, length - 1));
    }

    /// <summary>Starts afresh, clipped to a rectangle that lies inside the surface.</summary>
    internal void Reset(Rect clip) => State = new CanvasState { Clip = clip, Alpha = 255 };

    internal Span<byte> ScratchRow(int length) => _scratchRow.AsSpan(0, length);

    internal void Plot(int x, int y, byte gray, int coverage)
    {
        if (!State.Clip.Contains(x, y))
            return;
        ref byte pixel = ref Pixels(x, y, 1)[0];
        int alpha = Blend.Scale(coverage, State.Alpha);
        pixel = Blend.Apply(State.Blend, pixel, Blend.Scale(gray, alpha), alpha);
    }

    /// <summary>Draws a gray through a row of coverage that lies inside the clip.</summary>
    internal void BlendCoverage(int x, int y, ReadOnlySpan<byte> coverage, byte gray)
    {
        Span<byte> pixels = Pixels(x, y, coverage.Length);
        (BlendMode mode, int opacity, bool replaces) = (State.Blend, State.Alpha, State.Replaces);
        for (int i = 0; i < pixels.Length; i++)
        {
            if (coverage[i] == 0)
                continue;
            int alpha = Blend.Scale(coverage[i], opacity);
            pixels[i] = replaces && alpha == 255 ? gray : Blend.Apply(mode, pixels[i], Blend.Scale(gray, alpha), alpha);
        }
    }

    /// <summary>Draws a row of premultiplied light that lies inside the clip. An empty alpha means opaque.</summary>
    private void BlendLight(int x, int y, ReadOnlySpan<byte> light, ReadOnlySpan<byte> alpha)
    {
        Span<byte> pixels = Pixels(x, y, light.Length);
        if (alpha.IsEmpty && State.Replaces)
        {
            light.CopyTo(pixels);
            return;
        }
        (BlendMode mode, int opacity) = (State.Blend, State.Alpha);
        for (int i = 0; i < pixels.Length; i++)
        {
            pixels[i] = Blend.Apply(mode, pixels[i], Blend.Scale(light[i], opacity), alpha.IsEmpty ? opacity : Blend.Scale(alpha[i], opacity));
        }
    }

    private void BlendRect(Rect visible, byte gray)
    {
        Span<byte> row = ScratchRow(visible.Width);
        row.Fill(gray);
        for (int y = visible.Y; y < visible.Bottom; y++)
            BlendLight(visible.X, y, row, default);
    }

    private void Fill(Rect visible, byte gray)
    {
        if (visible.IsEmpty)
            return;
        int stride = _surface.Width,
            width = visible.Width;
        Span<byte> block = Pixels(visible.X, visible.Y, (visible.Height - 1) * stride + width);
        if (width == stride)
        {
            block.Fill(gray);
            return;
        }

        // Rows are short, so a call to Span.Fill for each costs more than the stores. The last store of a row overlaps.
        ref byte first = ref MemoryMarshal.GetReference(block);
        ulong word = gray * 0x0101010101010101UL;
        for (nint at = 0; at < block.Length; at += stride)
        {
            ref byte row = ref Unsafe.Add(ref first, at);
            if (width >= 8)
            {
                for (nint x = 0; x < width - 8; x += 8)
                    Unsafe.WriteUnaligned(ref Unsafe.Add(ref row, x), word);
                Unsafe.WriteUnaligned(ref Unsafe.Add(ref row, width - 8), word);
            }
            else if (width >= 4)
            {
                Unsafe.WriteUnaligned(ref row, (uint)word);
                Unsafe.WriteUnaligned(ref Unsafe.Add(ref row, width - 4), (uint)word);
            }
            else
            {
                row = Unsafe.Add(ref row, width >> 1) = Unsafe.Add(ref row, width - 1) = gray;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Pixels(int x, int y, int length) => _surface.Guarded((y + State.OriginY) * _surface.Width + x + State.OriginX, length);
}
