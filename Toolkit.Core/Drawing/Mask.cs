namespace Toolkit.Core;

/// <summary>An unchanging block of bytes, such as a glyph's coverage. A vector read at any pixel stays inside the array.</summary>
internal sealed class Mask
{
    public static readonly Mask Empty = new(0, 0, Allocate(0, 0));

    /// <param name="width">Pixels across.</param>
    /// <param name="height">Pixels down.</param>
    /// <param name="bytes">A filled array from <see cref="Allocate"/>.</param>
    public Mask(int width, int height, byte[] bytes)
    {
        (Width, Height, Bytes) = (width, height, bytes);
        IsBinary = !bytes.AsSpan().ContainsAnyExcept((byte)0, (byte)255);
    }

    public int Width { get; }

    public int Height { get; }

    public byte[] Bytes { get; }

    /// <summary>Whether every byte is 0 or 255, so that a blit can select instead of blend.</summary>
    public bool IsBinary { get; }

    public static byte[] Allocate(int width, int height) => new byte[width * height + RowBlend.Overrun];

    public ReadOnlySpan<byte> Row(int y) => Bytes.AsSpan(y * Width, Width);

    public Mask Crop(Rect part) => Sample(part.Size, (x, y) => (part.Y + y) * Width + part.X + x);

    public Mask Enlarge(int factor) => Sample(new Size(Width * factor, Height * factor), (x, y) => y / factor * Width + x / factor);

    /// <summary>A new mask, each pixel of which is the byte at the given index in this one.</summary>
    public Mask Sample(Size size, Func<int, int, int> index)
    {
        byte[] bytes = Allocate(size.Width, size.Height);
        for (int y = 0; y < size.Height; y++)
        {
            for (int x = 0; x < size.Width; x++)
                bytes[y * size.Width + x] = Bytes[index(x, y)];
        }
        return new Mask(size.Width, size.Height, bytes);
    }

    /// <summary>The smallest rectangle that holds every non-zero byte.</summary>
    public Rect InkBounds()
    {
        Rect ink = default;
        for (int y = 0; y < Height; y++)
        {
            int first = Row(y).IndexOfAnyExcept((byte)0);
            if (first >= 0)
                ink = ink.Union(Rect.FromEdges(first, y, Row(y).LastIndexOfAnyExcept((byte)0) + 1, y + 1));
        }
        return ink;
    }
}
