using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Toolkit.Core;

public sealed partial class Canvas
{
    private PixelPlane Opaque => new(_opaqueRow, 0, 0, PixelPlaneKind.Full);

    /// <summary>Draws a sprite with its top left at a pixel.</summary>
    public void DrawSprite(Sprite sprite, int x, int y)
    {
        ArgumentNullException.ThrowIfNull(sprite);
        Rect visible = new Rect(x, y, sprite.Width, sprite.Height).Intersect(State.Clip);
        if (visible.IsEmpty)
            return;
        int first = (visible.Y - y) * sprite.Width + visible.X - x;
        var light = new PixelPlane(sprite.Light.Bytes, first, sprite.Width, PixelPlaneKind.Any);
        DrawBlock(visible, light, sprite.Alpha is { } alpha ? new PixelPlane(alpha.Bytes, first, sprite.Width, AlphaKind(sprite)) : Opaque);
    }

    /// <summary>Draws a sprite with its top left at a pixel, mirrored left to right, top to bottom, or both.</summary>
    public void DrawSprite(Sprite sprite, int x, int y, bool flipX, bool flipY = false)
    {
        ArgumentNullException.ThrowIfNull(sprite);
        var centre = new Vector2(sprite.Width, sprite.Height) / 2;
        DrawTransformed(sprite, Matrix3x2.CreateScale(flipX ? -1 : 1, flipY ? -1 : 1, centre), Origin + new Vertex(x, y));
    }

    /// <summary>Draws a sprite moved, turned, scaled or flipped. Each pixel takes the sprite's nearest one, so pixel art stays sharp.</summary>
    /// <param name="sprite">The picture.</param>
    /// <param name="transform">
    /// Takes the sprite's pixel corners, from (0,0) to its size, to the canvas's. One that is flat or not finite draws nothing.
    /// </param>
    public void DrawSprite(Sprite sprite, Matrix3x2 transform)
    {
        ArgumentNullException.ThrowIfNull(sprite);
        DrawTransformed(sprite, transform, Origin);
    }

    /// <summary>Draws a gray wherever a sprite is lit, and leaves the rest alone. This is how icons are drawn.</summary>
    /// <remarks>A dark shape on a transparent ground counts as lit: see <see cref="Lighting.Auto"/>.</remarks>
    public void DrawStencil(Sprite sprite, int x, int y, byte gray = 255)
    {
        ArgumentNullException.ThrowIfNull(sprite);
        DrawMask(sprite.Stencil, x, y, gray);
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void DrawMask(Mask mask, int x, int y, byte gray)
    {
        // Most glyphs are hard and wholly in view. A negative room on any side sets the sign bit.
        Rect clip = State.Clip;
        long room = ((long)x - clip.X) | ((long)y - clip.Y) | ((long)clip.Right - mask.Width - x) | ((long)clip.Bottom - mask.Height - y);
        if (room >= 0 && !clip.IsEmpty && mask.IsBinary && State.Replaces)
            BlockBlit.Stencil(ref PixelAt(x, y), _surface.Width, mask.Width, mask.Height, ref mask.Bytes[0], mask.Width, gray);
        else
            DrawClippedMask(mask, x, y, gray);
    }

    private void DrawClippedMask(Mask mask, int x, int y, byte gray)
    {
        Rect visible = new Rect(x, y, mask.Width, mask.Height).Intersect(State.Clip);
        if (visible.IsEmpty)
            return;
        ref byte coverage = ref mask.Bytes[(visible.Y - y) * mask.Width + visible.X - x];
        if (mask.IsBinary && State.Replaces)
            BlockBlit.Stencil(ref PixelAt(visible.X, visible.Y), _surface.Width, visible.Width, visible.Height, ref coverage, mask.Width, gray);
        else
            BlendMask(visible, ref coverage, mask.Width, gray);
    }

    private static PixelPlaneKind AlphaKind(Sprite sprite) => sprite.Alpha is { IsBinary: false } ? PixelPlaneKind.Any : PixelPlaneKind.Binary;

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

    /// <summary>Fills a span with a row over and over, from some way into it.</summary>
    private static void Repeat(ReadOnlySpan<byte> row, int phase, Span<byte> destination)
    {
        int filled = Math.Min(row.Length, destination.Length);
        int head = Math.Min(row.Length - phase, filled);
        row.Slice(phase, head).CopyTo(destination);
        row[..(filled - head)].CopyTo(destination[head..]);
        for (; filled < destination.Length; filled *= 2)
            destination[..Math.Min(filled, destination.Length - filled)].CopyTo(destination[filled..]);
    }

    private void Tile(Sprite sprite, Rect part, Rect rect)
    {
        Rect visible = rect.Intersect(State.Clip);
        if (visible.IsEmpty || part.IsEmpty)
            return;
        int phaseX = (int)(((long)visible.X - rect.X) % part.Width);
        int phaseY = (int)(((long)visible.Y - rect.Y) % part.Height);
        PixelPlane alpha = sprite.Alpha is null ? Opaque : new PixelPlane(_alphaRow, 0, 0, AlphaKind(sprite));
        for (int row = 0; row < Math.Min(part.Height, visible.Height); row++)
        {
            int source = part.Y + (phaseY + row) % part.Height;
            Repeat(sprite.Light.Row(source).Slice(part.X, part.Width), phaseX, _lightRow.AsSpan(0, visible.Width));
            if (sprite.Alpha is not null)
                Repeat(sprite.Alpha.Row(source).Slice(part.X, part.Width), phaseX, _alphaRow.AsSpan(0, visible.Width));
            for (int y = visible.Y + row; y < visible.Bottom; y += part.Height)
                DrawBlock(new Rect(visible.X, y, visible.Width, 1), new PixelPlane(_lightRow), alpha);
        }
    }

    private void DrawTransformed(Sprite sprite, Matrix3x2 transform, Vertex origin)
    {
        var sampler = new SpriteSampler(sprite, transform, origin, _surface.Size);
        Rect visible = sampler.Bounds.Offset(-State.OriginX, -State.OriginY).Intersect(State.Clip);
        var alpha = new PixelPlane(_alphaRow, 0, 0, AlphaKind(sprite));
        for (int y = visible.Y; y < visible.Bottom; y++)
        {
            sampler.Read(visible.X + State.OriginX, y + State.OriginY, _lightRow.AsSpan(0, visible.Width), _alphaRow);
            DrawBlock(new Rect(visible.X, y, visible.Width, 1), new PixelPlane(_lightRow), alpha);
        }
    }

    private void BlendMask(Rect visible, ref byte coverage, nint stride, byte gray)
    {
        for (int row = 0; row < visible.Height; row++)
            RowBlend.Covered(ref PixelAt(visible.X, visible.Y + row), visible.Width, State.Blend, State.Alpha, in Unsafe.Add(ref coverage, row * stride), gray);
    }

    /// <summary>Draws premultiplied light on a block that lies inside the clip.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void DrawBlock(Rect block, PixelPlane light, PixelPlane alpha)
    {
        bool replaces = State.Replaces;
        if (replaces && alpha.Kind != PixelPlaneKind.Any && Vector128.IsHardwareAccelerated)
        {
            ref byte first = ref PixelAt(block.X, block.Y);
            BlockBlit.Masked(ref first, _surface.Width, block.Width, block.Height, ref light.Row(0), light.Stride, ref alpha.Row(0), alpha.Stride);
            return;
        }
        for (int row = 0; row < block.Height; row++)
        {
            ref byte pixels = ref PixelAt(block.X, block.Y + row);
            if (replaces && alpha.Kind == PixelPlaneKind.Full)
                Unsafe.CopyBlockUnaligned(ref pixels, ref light.Row(row), (uint)block.Width);
            else
                RowBlend.Picture(ref pixels, block.Width, State.Blend, State.Alpha, in light.Row(row), in alpha.Row(row));
        }
    }
}
