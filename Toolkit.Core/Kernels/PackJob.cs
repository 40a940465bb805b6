using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Toolkit.Core;

/// <summary>A block of a packed frame and the pixels that fill it. The constructor makes the bounds checks that the kernels skip.</summary>
internal readonly ref struct PackJob
{
    private readonly ref byte _source;
    private readonly ref byte _destination;
    private readonly ThresholdMap _map;

    /// <param name="source">The picture.</param>
    /// <param name="from">The pixel for the block's top left. It may lie in the surface's blank guard rows.</param>
    /// <param name="map">The thresholds, anchored to the source.</param>
    /// <param name="frame">The destination.</param>
    /// <param name="block">The part to fill, in bytes and packed rows.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PackJob(Surface source, Point from, ThresholdMap map, PackedFrame frame, Rect block)
    {
        int across = block.Width << frame.ColumnShift,
            down = block.Height << frame.RowShift;
        _source = ref MemoryMarshal.GetReference(source.Guarded(from.Y * source.Width + from.X, (down - 1) * source.Width + across));
        _destination = ref MemoryMarshal.GetReference(
            frame.Bytes.AsSpan(block.Y * frame.Stride + block.X, (block.Height - 1) * frame.Stride + block.Width)
        );
        (_map, DestinationStride, Y) = (map, frame.Stride, from.Y);
        (X, SourceStride, Length, Rows) = (from.X, source.Width, block.Width, block.Height);
    }

    public int X { get; }

    public int Y { get; }

    public int DestinationStride { get; }

    public ref byte Tile => ref _map.Row(0);

    public int SourceStride { get; }

    public int Length { get; }

    public int Rows { get; }

    public ref byte Source(int row) => ref Unsafe.Add(ref _source, row * SourceStride);

    public ref byte Destination(int row) => ref Unsafe.Add(ref _destination, row * DestinationStride);

    public ref byte Thresholds(int row) => ref _map.Row(Y + row);
}
