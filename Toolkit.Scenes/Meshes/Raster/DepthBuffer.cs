namespace Toolkit.Scenes;

/// <summary>
/// An int for each pixel: its nearness above, and its gray in the low byte. So one signed maximum is both the depth test
/// and the write, and the order of drawing does not matter. Zero is empty.
/// </summary>
internal sealed partial class DepthBuffer
{
    private const int GrayMask = 0xFF;

    /// <summary>The pixels in the widest vector of bytes. A row's last vector may run on by less than this.</summary>
    private const int Overrun = 64;

    /// <summary>The ints in the widest vector. Triangles write this far past a row's end, so rows are kept apart.</summary>
    private const int RowGap = 16;

    private readonly int[] _pixels;
    private readonly byte[] _light;
    private readonly byte[] _alpha;
    private readonly int _stride;
    private Rect _scissor;

    public DepthBuffer(Size size)
    {
        Size = size;
        _stride = size.Width + RowGap;
        _pixels = new int[_stride * size.Height + Overrun];
        _light = new byte[_pixels.Length];
        _alpha = new byte[_pixels.Length];
    }

    public Size Size { get; }

    /// <summary>The pixels that drawing must get right. They come out the same whatever it is.</summary>
    public Rect Scissor
    {
        get => _scissor;
        set => _scissor = value.Intersect(new Rect(Size));
    }

    public void Clear(Rect area)
    {
        for (int y = area.Y; y < area.Bottom; y++)
            _pixels.AsSpan(y * _stride + area.X, area.Width).Clear();
    }

    /// <summary>Draws a line one pixel wide, between the pixels that hold its ends.</summary>
    public void DrawLine(ScreenVertex from, ScreenVertex to, byte gray)
    {
        const int Fraction = 16;

        // Either triangle of an edge may draw it, and both must pick the same pixels.
        if (from.Y > to.Y || (from.Y == to.Y && from.X > to.X))
            (from, to) = (to, from);
        (int x, int y) = (PixelOf(from.X), PixelOf(from.Y));
        (int across, int down) = (PixelOf(to.X) - x, PixelOf(to.Y) - y);
        if (new Rect(Math.Min(x, x + across), y, Math.Abs(across) + 1, down + 1).Intersect(_scissor).IsEmpty)
            return;
        int steps = Math.Max(Math.Abs(across), down);
        int divisor = Math.Max(steps, 1);
        int stepX = (across << Fraction) / divisor;
        int stepY = (down << Fraction) / divisor;
        int stepZ = (to.Z - from.Z) / divisor;
        x = (x << Fraction) + (1 << (Fraction - 1));
        y = (y << Fraction) + (1 << (Fraction - 1));
        for (int z = from.Z; steps >= 0; steps--, x += stepX, y += stepY, z += stepZ)
        {
            if (!_scissor.Contains(x >> Fraction, y >> Fraction))
                continue;
            ref int pixel = ref _pixels[(y >> Fraction) * _stride + (x >> Fraction)];
            pixel = Math.Max(pixel, (z & ~GrayMask) | gray);
        }

        static int PixelOf(int subpixels) => (subpixels + ScreenVertex.Subpixels / 2) >> ScreenVertex.SubpixelBits;
    }

    /// <summary>Draws an area on a canvas. Empty pixels leave it alone.</summary>
    public void Show(Canvas canvas, Rect area)
    {
        area = area.Intersect(new Rect(Size));
        if (area.IsEmpty)
            return;
        for (int row = 0; row < area.Height; row++)
            Split(_pixels.AsSpan((area.Y + row) * _stride + area.X), area.Width, row * _stride);
        canvas.DrawPixels(_light, _alpha, _stride, area);
    }

    private void Split(ReadOnlySpan<int> pixels, int count, int to)
    {
        int lanes = Vector<int>.Count;
        for (int x = 0; Vector.IsHardwareAccelerated && x < count; x += Vector<byte>.Count)
        {
            ReadOnlySpan<int> run = pixels.Slice(x, 4 * lanes);
            Vector<int> a = new(run);
            Vector<int> b = new(run[lanes..]);
            Vector<int> c = new(run[(2 * lanes)..]);
            Vector<int> d = new(run[(3 * lanes)..]);
            Vector.AsVectorByte(Vector.Narrow(Vector.Narrow(a, b), Vector.Narrow(c, d))).CopyTo(_light, to + x);
            Vector<sbyte> filled =
                Vector.NarrowWithSaturation(Vector.NarrowWithSaturation(a, b), Vector.NarrowWithSaturation(c, d));
            Vector.AsVectorByte(Vector.GreaterThan(filled, Vector<sbyte>.Zero)).CopyTo(_alpha, to + x);
        }
        for (int x = 0; !Vector.IsHardwareAccelerated && x < count; x++)
        {
            _light[to + x] = (byte)pixels[x];
            _alpha[to + x] = pixels[x] > 0 ? byte.MaxValue : default;
        }
    }
}
