using System.Runtime.CompilerServices;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>Bytes for a controller, as alternating runs of commands and of data. A bus frames it; the buffers are reused.</summary>
internal sealed class Script
{
    private readonly bool _argumentsAreData;
    private readonly byte[] _bytes;

    /// <summary>Where each run ends, after a first entry of 0. Odd entries end commands, and even ones data. The first run may be empty.</summary>
    private readonly int[] _ends;
    private int _last = 1;
    private int _length;

    public Script(Chip chip)
    {
        // The worst plan writes every other byte of RAM by itself, behind 7 bytes of addressing.
        int cells = Math.Min(chip.Columns, 128) * chip.Rows;
        _argumentsAreData = chip.ArgumentsAreData;
        _bytes = GC.AllocateUninitializedArray<byte>(4 * cells + 512 + ShortCopy.Overrun);
        _ends = GC.AllocateUninitializedArray<int>(2 * cells + 128);
        _ends[0] = _ends[1] = 0;
    }

    public int Count => _last - Skipped;

    /// <summary>The bytes of all runs, followed by at least <see cref="ShortCopy.Overrun"/> more.</summary>
    public byte[] Bytes => _bytes;

    /// <summary>Where the first run starts, and then where each ends.</summary>
    public ReadOnlySpan<int> Bounds => _ends.AsSpan(Skipped, Count + 1);

    /// <summary>1 when there is no command before the first data.</summary>
    private int Skipped => _ends[1] == 0 ? 1 : 0;

    public bool IsData(int run) => ((run + Skipped) & 1) != 0;

    public ReadOnlySpan<byte> Run(int run) => _bytes.AsSpan(Bounds[run]..Bounds[run + 1]);

    public void Clear()
    {
        _last = 1;
        _length = _ends[1] = 0;
    }

    public void Command(int opcode) => Append(data: false, 1)[0] = (byte)opcode;

    public void Command(int opcode, params ReadOnlySpan<byte> arguments)
    {
        Command(opcode);
        if (!arguments.IsEmpty)
            arguments.CopyTo(Append(_argumentsAreData, arguments.Length));
    }

    /// <summary>Adds a command that takes the first and last of a range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RangeCommand(byte opcode, int first, int last)
    {
        Append(data: false, 1)[0] = opcode;
        Span<byte> arguments = Append(_argumentsAreData, 2);
        arguments[0] = (byte)first;
        arguments[1] = (byte)last;
    }

    /// <summary>Adds one to four commands, from the low bytes of a word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Commands(uint opcodes, int count) => Unsafe.WriteUnaligned(ref Append(data: false, count)[0], opcodes);

    /// <summary>Makes room for bytes, which the caller fills.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Append(bool data, int length)
    {
        int start = _length;
        _last = data ? (_last + 1) & ~1 : _last | 1;
        _ends[_last] = _length = start + length;
        return _bytes.AsSpan(start, length + ShortCopy.Overrun)[..length];
    }

    /// <summary>Adds data from an array that is padded for <see cref="ShortCopy"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AppendData(byte[] source, int first, int length) => ShortCopy.Run(ref source[first], ref Append(data: true, length)[0], length);

    /// <summary>Adds a block of data, row by row, from an array that is padded for <see cref="ShortCopy"/>.</summary>
    public void AppendData(byte[] source, int first, int width, int height, int stride)
    {
        ref byte to = ref Append(data: true, width * height)[0];
        ref byte from = ref source.AsSpan(first, (height - 1) * stride + width + ShortCopy.Overrun)[0];
        for (nint row = 0; row < height; row++)
            ShortCopy.Run(ref Unsafe.Add(ref from, row * stride), ref Unsafe.Add(ref to, row * width), width);
    }

    public void Append(Script other)
    {
        ReadOnlySpan<int> bounds = other.Bounds;
        bool data = other.IsData(0);
        for (int i = 1; i < bounds.Length; i++, data = !data)
            ShortCopy.Run(ref other._bytes[bounds[i - 1]], ref Append(data, bounds[i] - bounds[i - 1])[0], bounds[i] - bounds[i - 1]);
    }

    public int Cost(BusCost bus)
    {
        ReadOnlySpan<int> bounds = Bounds;
        int cost = 0;
        for (int i = 1; i < bounds.Length; i++)
            cost += bus.Of(bounds[i] - bounds[i - 1]);
        return cost;
    }
}
