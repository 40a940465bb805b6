using System.Runtime.CompilerServices;

namespace Toolkit.Devices;

/// <summary>Bytes for a controller, as alternating runs of commands and of data. A bus frames it; the buffers are reused.</summary>
internal sealed class Script
{
    private readonly bool _argumentsAreData;
    private readonly byte[] _bytes;
    private readonly int[] _ends;
    private bool _startsWithData;
    private int _length;

    public Script(Chip chip)
    {
        // The worst plan writes every other byte of RAM by itself, behind 7 bytes of addressing.
        int cells = Math.Min(chip.Columns, 128) * chip.Rows;
        _argumentsAreData = chip.ArgumentsAreData;
        _bytes = GC.AllocateUninitializedArray<byte>(4 * cells + 512);
        _ends = GC.AllocateUninitializedArray<int>(2 * cells + 128);
    }

    public int Count { get; private set; }

    public bool IsData(int run) => (run & 1) == 0 == _startsWithData;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Run(int run)
    {
        int start = run == 0 ? 0 : _ends[run - 1];
        return new(_bytes, start, _ends[run] - start);
    }

    public void Clear() => Count = _length = 0;

    public void Command(int opcode) => Append(data: false, 1)[0] = (byte)opcode;

    public void Command(int opcode, params ReadOnlySpan<byte> arguments)
    {
        Command(opcode);
        if (!arguments.IsEmpty)
            arguments.CopyTo(Append(_argumentsAreData, arguments.Length));
    }

    /// <summary>Makes room for bytes, which the caller fills.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Append(bool data, int length)
    {
        if (Count == 0)
            (_startsWithData, Count) = (data, 1);
        else if (IsData(Count - 1) != data)
            Count++;
        _ends[Count - 1] = _length += length;
        return _bytes.AsSpan(_length - length, length);
    }

    public void Append(Script other)
    {
        for (int i = 0; i < other.Count; i++)
            other.Run(i).CopyTo(Append(other.IsData(i), other.Run(i).Length));
    }

    public int Cost(BusCost bus)
    {
        int cost = 0;
        for (int i = 0, start = 0; i < Count; start = _ends[i++])
            cost += bus.Of(_ends[i] - start);
        return cost;
    }
}
