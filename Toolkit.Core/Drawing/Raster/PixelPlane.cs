using System.Runtime.CompilerServices;

namespace Toolkit.Core;

/// <summary>What is known about the bytes of a <see cref="PixelPlane"/>, and so how little blending it needs as an alpha.</summary>
internal enum PixelPlaneKind
{
    Any,

    /// <summary>Each is 0 or 255.</summary>
    Binary,

    /// <summary>Each is 255.</summary>
    Full,
}

/// <summary>A view of a picture's light or alpha, in an array from <see cref="Mask.Allocate"/>. A stride of 0 repeats one row.</summary>
internal readonly ref struct PixelPlane(byte[] bytes, int first, nint stride, PixelPlaneKind kind)
{
    public readonly nint Stride = stride;
    public readonly PixelPlaneKind Kind = kind;

    private readonly ref byte _first = ref bytes[first];

    public PixelPlane(byte[] row)
        : this(row, 0, 0, PixelPlaneKind.Any) { }

    public ref byte Row(int row) => ref Unsafe.Add(ref _first, row * Stride);
}
