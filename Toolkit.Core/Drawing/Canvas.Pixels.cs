using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Toolkit.Core;

// Pictures in the caller's memory.
public sealed partial class Canvas
{
    /// <summary>Draws another surface, such as an off-screen layer, with its top left at a pixel.</summary>
    public void DrawSurface(Surface layer, int x, int y)
    {
        ArgumentNullException.ThrowIfNull(layer);
        if (layer == _surface)
            throw new ArgumentException("A surface cannot be drawn on itself. Draw on a second surface.", nameof(layer));
        DrawPixels(layer.Pixels, layer.Width, new Rect(x, y, layer.Width, layer.Height));
    }

    /// <summary>Draws a block of opaque pixels from memory, such as a frame that the program rendered itself.</summary>
    /// <param name="pixels">A gray for each pixel, row by row.</param>
    /// <param name="stride">The distance from one row to the next.</param>
    /// <param name="destination">Where the block goes, and its size.</param>
    public void DrawPixels(ReadOnlySpan<byte> pixels, int stride, Rect destination)
    {
        RequireBlock(pixels, stride, destination.Size);
        DrawMemory(pixels, [], stride, destination);
    }

    /// <summary>Draws a block of pixels from memory, with transparency.</summary>
    /// <param name="light">A gray for each pixel, row by row, already multiplied by its alpha.</param>
    /// <param name="alpha">How opaque each pixel is, laid out in the same way.</param>
    /// <param name="stride">The distance from one row to the next.</param>
    /// <param name="destination">Where the block goes, and its size.</param>
    public void DrawPixels(ReadOnlySpan<byte> light, ReadOnlySpan<byte> alpha, int stride, Rect destination)
    {
        RequireBlock(light, stride, destination.Size);
        RequireBlock(alpha, stride, destination.Size);
        DrawMemory(light, alpha, stride, destination);
    }

    private static void RequireBlock(ReadOnlySpan<byte> bytes, int stride, Size size, [CallerArgumentExpression(nameof(bytes))] string name = "")
    {
        if (size.Width > 0 && size.Height > 0 && (stride < size.Width || bytes.Length < (long)stride * (size.Height - 1) + size.Width))
            throw new ArgumentException($"{bytes.Length} bytes with a stride of {stride} do not hold {size} pixels. Give more, or a smaller destination.", name);
    }

    /// <summary>An empty alpha means opaque.</summary>
    private void DrawMemory(ReadOnlySpan<byte> light, ReadOnlySpan<byte> alpha, int stride, Rect destination)
    {
        Rect visible = destination.Intersect(State.Clip);
        for (int y = visible.Y; y < visible.Bottom; y++)
        {
            int first = (y - destination.Y) * stride + (visible.X - destination.X);
            ReadOnlySpan<byte> lights = light.Slice(first, visible.Width);
            if (alpha.IsEmpty && State.Replaces)
            {
                lights.CopyTo(MemoryMarshal.CreateSpan(ref PixelAt(visible.X, y), lights.Length));
                continue;
            }
            ref readonly byte alphas = ref alpha.IsEmpty ? ref _opaqueRow[0] : ref Padded(alpha[first..], visible.Width, _alphaRow);
            RowBlend.Picture(ref PixelAt(visible.X, y), visible.Width, State.Blend, State.Alpha, in Padded(light[first..], visible.Width, _lightRow), in alphas);
        }

        // Blending reads past the end of a row, which the end of the caller's memory does not allow.
        static ref readonly byte Padded(ReadOnlySpan<byte> rest, int width, byte[] spare)
        {
            if (rest.Length >= width + RowBlend.Overrun)
                return ref rest[0];
            rest[..width].CopyTo(spare);
            return ref spare[0];
        }
    }
}
