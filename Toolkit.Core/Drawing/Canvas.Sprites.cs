using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Toolkit.Core;

public sealed partial class Canvas
{
    /// <summary>Draws a sprite with its top left at a pixel.</summary>
    public void DrawSprite(Sprite sprite, int x, int y)
    {
        ArgumentNullException.ThrowIfNull(sprite);
        Blit(sprite, new Rect(sprite.Size), x, y);
    }

    /// <summary>Draws a gray wherever a sprite is lit, and leaves the rest alone. This is how icons are drawn.</summary>
    public void DrawStencil(Sprite sprite, int x, int y, byte gray = 255)
    {
        ArgumentNullException.ThrowIfNull(sprite);
        DrawMask(sprite.Light, x, y, gray);
    }

    /// <summary>Draws another surface, such as an off-screen layer, with its top left at a pixel.</summary>
    public void DrawSurface(Surface layer, int x, int y)
    {
        ArgumentNullException.ThrowIfNull(layer);
        if (layer == _surface)
            throw new ArgumentException("A surface cannot be drawn on itself. Draw on a second surface.", nameof(layer));
        Rect visible = new Rect(x, y, layer.Width, layer.Height).Intersect(State.Clip);
        for (int row = visible.Y; row < visible.Bottom; row++)
            BlendLight(visible.X, row, layer.Row(row - y).Slice(visible.X - x, visible.Width), default);
    }

    /// <summary>Fills a rectangle with copies of a sprite, starting at its top left.</summary>
    public void FillPattern(Rect rect, Sprite pattern)
    {
        ArgumentNullException.ThrowIfNull(pattern);
        Tile(pattern, new Rect(pattern.Size), rect);
    }

    /// <summary>Fills a rectangle with a frame: the sprite's corners stay as they are, and its edges and middle repeat.</summary>
    /// <param name="sprite">The frame's artwork.</param>
    /// <param name="corners">How much of each side of the sprite is corner.</param>
    /// <param name="rect">The rectangle to fill.</param>
    public void DrawNineSlice(Sprite sprite, Thickness corners, Rect rect)
    {
        ArgumentNullException.ThrowIfNull(sprite);
        if (
            (corners.Left | corners.Top | corners.Right | corners.Bottom) < 0
            || (long)corners.Left + corners.Right > sprite.Width
            || (long)corners.Top + corners.Bottom > sprite.Height
        )
        {
            throw new ArgumentOutOfRangeException(nameof(corners), $"The corners do not fit the {sprite.Size} sprite. Make them smaller.");
        }
        if (rect.Intersect(State.Clip).IsEmpty)
            return;
        for (int part = 0; part < 9; part++)
        {
            (int sourceX, int sourceWidth, int x, int width) = Third(part % 3, sprite.Width, corners.Left, corners.Right, rect.X, rect.Width);
            (int sourceY, int sourceHeight, int y, int height) = Third(part / 3, sprite.Height, corners.Top, corners.Bottom, rect.Y, rect.Height);
            Tile(sprite, new Rect(sourceX, sourceY, sourceWidth, sourceHeight), new Rect(x, y, width, height));
        }
    }

    internal void DrawMask(Mask mask, int x, int y, byte gray)
    {
        Rect visible = new Rect(x, y, mask.Width, mask.Height).Intersect(State.Clip);
        if (visible.IsEmpty)
            return;
        if (!(mask.IsBinary && State.Replaces))
        {
            for (int row = visible.Y; row < visible.Bottom; row++)
                BlendCoverage(visible.X, row, mask.Row(row - y).Slice(visible.X - x, visible.Width), gray);
            return;
        }

        // Eight pixels at a time. Bytes past the run are written back unchanged, and both arrays have room for them.
        nint stride = _surface.Width,
            maskStride = mask.Width;
        ref byte pixels = ref MemoryMarshal.GetReference(Pixels(visible.X, visible.Y, (visible.Height - 1) * _surface.Width + visible.Width + 7));
        ref byte coverage = ref mask.Bytes[(visible.Y - y) * mask.Width + visible.X - x];
        ulong color = gray * 0x0101010101010101UL;
        for (int column = 0; column < visible.Width; column += 8)
        {
            ulong inside = ~0UL >> (8 * Math.Max(0, column + 8 - visible.Width));
            for (nint row = visible.Height, from = column, to = column; row > 0; row--, from += maskStride, to += stride)
            {
                ulong lit = Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref coverage, from)) & inside;
                ulong before = Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref pixels, to));
                Unsafe.WriteUnaligned(ref Unsafe.Add(ref pixels, to), before ^ ((before ^ color) & lit));
            }
        }
    }

    private static (int Source, int SourceLength, int Start, int Length) Third(
        int third,
        int spriteLength,
        int lead,
        int trail,
        int start,
        int length
    )
    {
        int shownLead = Math.Min(lead, Math.Max(length - trail, length / 2)),
            shownTrail = Math.Min(trail, length - shownLead);
        return third switch
        {
            0 => (0, shownLead, start, shownLead),
            1 => (lead, spriteLength - lead - trail, start + shownLead, length - shownLead - shownTrail),
            _ => (spriteLength - shownTrail, shownTrail, int.CreateSaturating((long)start + length - shownTrail), shownTrail),
        };
    }

    private void Tile(Sprite sprite, Rect part, Rect rect)
    {
        using CanvasScope saved = Save();
        Clip(rect);
        Rect visible = State.Clip;
        if (visible.IsEmpty || part.IsEmpty)
            return;
        int left = visible.X - (int)(((long)visible.X - rect.X) % part.Width),
            top = visible.Y - (int)(((long)visible.Y - rect.Y) % part.Height);
        for (int y = top; y < visible.Bottom; y += part.Height)
        {
            for (int x = left; x < visible.Right; x += part.Width)
                Blit(sprite, part, x, y);
        }
    }

    private void Blit(Sprite sprite, Rect part, int x, int y)
    {
        Rect visible = new Rect(x, y, part.Width, part.Height).Intersect(State.Clip);
        for (int row = visible.Y; row < visible.Bottom; row++)
        {
            int sourceX = part.X + visible.X - x,
                sourceY = part.Y + row - y;
            ReadOnlySpan<byte> alpha = sprite.Alpha is null ? default : sprite.Alpha.Row(sourceY).Slice(sourceX, visible.Width);
            BlendLight(visible.X, row, sprite.Light.Row(sourceY).Slice(sourceX, visible.Width), alpha);
        }
    }
}
