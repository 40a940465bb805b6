using System.Runtime.InteropServices;
using System.Text;

namespace Toolkit.Core;

/// <summary>A picture in pinned memory: a byte for each pixel, row by row, in proportion to the light (0 unlit, 255 fully lit).</summary>
public sealed class Surface
{
    /// <summary>The largest width or height.</summary>
    public const int MaxSide = 4096;

    private readonly byte[] _memory;
    private readonly int _origin;

    /// <summary>Creates an unlit surface.</summary>
    public Surface(int width, int height)
    {
        if (width is < 1 or > MaxSide || height is < 1 or > MaxSide)
        {
            throw new ArgumentOutOfRangeException(nameof(width), $"A surface cannot be {width}x{height}. Use 1 to {MaxSide} pixels each way.");
        }
        (Width, Height) = (width, height);

        // Blank rows above and below let kernels read a shifted page, and blits a whole vector, with no edge cases.
        int guard = 2 * Presentation.MaxShift * width + 64;
        _memory = GC.AllocateArray<byte>(width * height + 2 * guard + 64, pinned: true);
        _origin = guard + (int)(-(Marshal.UnsafeAddrOfPinnedArrayElement(_memory, guard)) & 63);
    }

    /// <summary>Pixels across.</summary>
    public int Width { get; }

    /// <summary>Pixels down.</summary>
    public int Height { get; }

    /// <summary>The width and height.</summary>
    public Size Size => new(Width, Height);

    /// <summary>All pixels, with no gap between rows.</summary>
    public Span<byte> Pixels => _memory.AsSpan(_origin, Width * Height);

    internal nint Address => Marshal.UnsafeAddrOfPinnedArrayElement(_memory, _origin);

    /// <summary>One pixel.</summary>
    public ref byte this[int x, int y] => ref Row(y)[x];

    /// <summary>One row.</summary>
    public Span<byte> Row(int y) => Pixels.Slice(y * Width, Width);

    /// <summary>Writes a gray PNG with the bytes as they are.</summary>
    /// <param name="path">The file to write.</param>
    /// <param name="scale">The side of each pixel, from 1 to 32.</param>
    public void SavePng(string path, int scale = 1) => File.WriteAllBytes(path, Png.Encode(Pixels, Size, scale));

    /// <summary>The picture as lines of text, for tests: <c>.</c> is unlit, <c>#</c> fully lit and <c>+</c> anything between.</summary>
    public string ToAscii()
    {
        var text = new StringBuilder();
        for (int y = 0; y < Height; y++)
        {
            if (y > 0)
                text.Append('\n');
            foreach (byte gray in Row(y))
                text.Append(
                    gray == 0 ? '.'
                    : gray == 255 ? '#'
                    : '+'
                );
        }
        return text.ToString();
    }

    /// <summary>The pixel at an offset from the first.</summary>
    internal ref byte At(int offset) => ref _memory[_origin + offset];

    /// <summary>Memory at an offset from the first pixel. It may reach into the guard rows, which must stay blank.</summary>
    internal Span<byte> Guarded(int offset, int length) => _memory.AsSpan(_origin + offset, length);
}
