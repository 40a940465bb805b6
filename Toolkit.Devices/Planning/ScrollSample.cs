using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Toolkit.Devices;

/// <summary>
/// Sixteen bytes from each line of RAM along the scroll axis, and the same sixteen from some lines of a frame.
/// To compare those at every start line costs about as much as to compare the whole frame at two.
/// </summary>
internal sealed class ScrollSample(int lines)
{
    public const int Lanes = 16;

    /// <summary>The most lines of the frame.</summary>
    public const int MaxProbes = 32;

    /// <summary>The lines twice over, so that a comparison never wraps.</summary>
    private readonly Vector128<byte>[] _shown = new Vector128<byte>[2 * lines];
    private readonly Vector128<byte>[] _probes = new Vector128<byte>[MaxProbes];
    private int _count;
    private int _step;

    /// <summary>Room for <see cref="Lanes"/> bytes from each line of RAM.</summary>
    public Span<Vector128<byte>> Shown => _shown.AsSpan(0, lines);

    /// <summary>Gives room for <see cref="Lanes"/> bytes from some lines of the frame: its first, and others at even steps.</summary>
    public Span<Vector128<byte>> Probes(int count, int step)
    {
        _count = count;
        _step = step;
        return _probes.AsSpan(0, count);
    }

    /// <summary>For each line of RAM that could be under the frame's first, counts the bytes that would differ.</summary>
    public void Compare(Span<ushort> mismatches)
    {
        Shown.CopyTo(_shown.AsSpan(lines));
        ReadOnlySpan<Vector128<byte>> probes = _probes.AsSpan(0, _count);
        nint step = _step;
        for (int top = 0; top < lines; top += 4)
        {
            ref Vector128<byte> line = ref _shown[top];
            Vector128<byte> first = Vector128.Create((byte)probes.Length);
            (Vector128<byte> second, Vector128<byte> third, Vector128<byte> fourth) = (first, first, first);
            foreach (Vector128<byte> probe in probes)
            {
                // Equal lanes are all ones, which is -1.
                first += Vector128.Equals(probe, line);
                second += Vector128.Equals(probe, Unsafe.Add(ref line, 1));
                third += Vector128.Equals(probe, Unsafe.Add(ref line, 2));
                fourth += Vector128.Equals(probe, Unsafe.Add(ref line, 3));
                line = ref Unsafe.Add(ref line, step);
            }
            MemoryMarshal.Write(MemoryMarshal.AsBytes(mismatches[top..]), Sum(first) | Sum(second) << 16 | Sum(third) << 32 | Sum(fourth) << 48);
        }
    }

    /// <summary>Lanes hold at most <see cref="MaxProbes"/>, so four of them can be added up in a byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Sum(Vector128<byte> lanes)
    {
        ulong eight = Vector128.Sum(lanes.AsUInt64());
        ulong four = (eight + (eight >> 8)) & 0x00FF00FF00FF00FF;
        return four * 0x0001000100010001 >> 48;
    }
}
