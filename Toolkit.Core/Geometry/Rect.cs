using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>A rectangle of whole pixels. It holds its top and left edges, but not <see cref="Right"/> or <see cref="Bottom"/>.</summary>
/// <param name="X">The first column.</param>
/// <param name="Y">The first row.</param>
/// <param name="Width">The number of columns.</param>
/// <param name="Height">The number of rows.</param>
public readonly record struct Rect(int X, int Y, int Width, int Height)
{
    /// <summary>A rectangle of this size at the origin.</summary>
    public Rect(Size size)
        : this(0, 0, size.Width, size.Height) { }

    /// <summary>The column after the last.</summary>
    public int Right => X + Width;

    /// <summary>The row after the last.</summary>
    public int Bottom => Y + Height;

    /// <summary>The width and height.</summary>
    public Size Size => new(Width, Height);

    /// <summary>Whether it holds no pixel.</summary>
    public bool IsEmpty => Width <= 0 || Height <= 0;

    internal long Area => (long)Width * Height;

    /// <summary>Whether the pixel lies inside.</summary>
    public bool Contains(int x, int y) => x >= X && y >= Y && (long)x - X < Width && (long)y - Y < Height;

    /// <summary>The pixels that both rectangles hold. Safe for any coordinates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Rect Intersect(Rect other)
    {
        int left = Math.Max(X, other.X),
            top = Math.Max(Y, other.Y);
        long width = Math.Min((long)X + Width, (long)other.X + other.Width) - left;
        long height = Math.Min((long)Y + Height, (long)other.Y + other.Height) - top;
        return width > 0 && height > 0 ? new Rect(left, top, (int)width, (int)height) : default;
    }

    /// <summary>The smallest rectangle that holds both. An empty rectangle adds nothing.</summary>
    public Rect Union(Rect other) =>
        IsEmpty ? other
        : other.IsEmpty ? this
        : FromEdges(Math.Min(X, other.X), Math.Min(Y, other.Y), Math.Max(Right, other.Right), Math.Max(Bottom, other.Bottom));

    /// <summary>The same rectangle, moved.</summary>
    public Rect Offset(int x, int y) => new(X + x, Y + y, Width, Height);

    /// <summary>The rectangle with each side moved inward, but no smaller than nothing.</summary>
    public Rect Inset(Thickness by) => new(X + by.Left, Y + by.Top, Math.Max(0, Width - by.Horizontal), Math.Max(0, Height - by.Vertical));

    /// <summary>The rectangle as in <c>16x8 at 2,3</c>.</summary>
    public override string ToString() => $"{Size} at {X},{Y}";

    internal static Rect FromEdges(int left, int top, int right, int bottom) => new(left, top, right - left, bottom - top);
}
