using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Toolkit.Core;

/// <summary>
/// The picture on the glass, and a correction for each pixel: the sum, over its changes, of its fall in level times the exposure
/// at that moment. They are 32 bits each, so that one addition or two serve all the pixels of a packed byte.
/// </summary>
internal sealed class RecentWear
{
    /// <summary>How far the exposure may travel before the corrections must be cleared: they reach 30 times this.</summary>
    public const long MaxTravel = 1 << 26;

    /// <summary>For each byte of a page, all ones for each lit pixel.</summary>
    private static readonly int[] LitPixels = [.. Enumerable.Range(0, 256 * 8).Select(i => -(i / 8 >> i % 8 & 1))];

    /// <summary>For each byte of nibbles, its two levels as the halves of a long.</summary>
    private static readonly long[] LevelPairs = [.. Enumerable.Range(0, 256).Select(pair => (long)(pair >> 4) << 32 | (uint)(pair & 15))];

    /// <summary>In the order of the packed bits, so that one byte's pixels are neighbours.</summary>
    private readonly int[] _corrections;

    public RecentWear(Size glass, Packing packing)
    {
        Shown = new PackedFrame(glass, packing);
        _corrections = new int[Shown.Bytes.Length * (packing == Packing.Pages ? 8 : 2)];
    }

    public PackedFrame Shown { get; }

    public int Correction(int x, int y)
    {
        if (Shown.Packing == Packing.Pages)
            return _corrections[((y >> 3) * Shown.Stride + x) * 8 + (y & 7)];

        // A pair is added to as one long, so a negative lower half has borrowed from the upper.
        int index = y * Shown.Stride * 2 + (Shown.Packing == Packing.HighNibbleFirst ? x ^ 1 : x);
        return _corrections[index] + (index % 2 == 1 && _corrections[index - 1] < 0 ? 1 : 0);
    }

    public void ClearCorrections() => Array.Clear(_corrections);

    /// <summary>Takes a new picture, of which only some rows can have changed.</summary>
    public void Record(PackedFrame frame, RowSet rows, int exposure)
    {
        foreach ((int firstRow, int endRow) in rows.Ranges)
        {
            int first = firstRow * frame.Stride;
            ReadOnlySpan<byte> after = frame.RowsFrom(firstRow, endRow);
            Span<byte> before = Shown.RowsFrom(firstRow, endRow);
            for (int at = 0; at < after.Length; at += DiffKernel.Word)
            {
                ulong changed = DiffKernel.Run(after.Slice(at, Math.Min(DiffKernel.Word, after.Length - at)), before[at..]).Low;
                if (changed == 0)
                    continue;
                if (Shown.Packing == Packing.Pages)
                    CorrectPages(ref _corrections[8 * (first + at)], in before[at], in after[at], changed, exposure);
                else
                    CorrectPairs(ref _corrections[2 * (first + at)], in before[at], in after[at], changed, exposure);
            }
            after.CopyTo(before);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nuint ByteAt(in byte first, nint at) => Unsafe.Add(ref Unsafe.AsRef(in first), at);

    private static void CorrectPages(ref int corrections, in byte before, in byte after, ulong changed, int exposure)
    {
        ref int lit = ref MemoryMarshal.GetArrayDataReference(LitPixels);
        var amount = Vector128.Create(exposure);
        for (; changed != 0; changed &= changed - 1)
        {
            nint at = BitOperations.TrailingZeroCount(changed);
            ref int pixels = ref Unsafe.Add(ref corrections, 8 * at);
            ref int was = ref Unsafe.Add(ref lit, 8 * ByteAt(before, at));
            ref int now = ref Unsafe.Add(ref lit, 8 * ByteAt(after, at));
            if (Vector128.IsHardwareAccelerated)
            {
                CorrectFour(ref pixels, ref was, ref now, 0, amount);
                CorrectFour(ref pixels, ref was, ref now, 4, amount);
                continue;
            }
            for (int bit = 0; bit < 8; bit++)
                Unsafe.Add(ref pixels, bit) += (Unsafe.Add(ref was, bit) & exposure) - (Unsafe.Add(ref now, bit) & exposure);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CorrectFour(ref int pixels, ref int was, ref int now, nuint first, Vector128<int> amount)
    {
        Vector128<int> change = (Vector128.LoadUnsafe(ref was, first) & amount) - (Vector128.LoadUnsafe(ref now, first) & amount);
        (Vector128.LoadUnsafe(ref pixels, first) + change).StoreUnsafe(ref pixels, first);
    }

    private static void CorrectPairs(ref int corrections, in byte before, in byte after, ulong changed, long exposure)
    {
        ref long levels = ref MemoryMarshal.GetArrayDataReference(LevelPairs);
        for (; changed != 0; changed &= changed - 1)
        {
            nint at = BitOperations.TrailingZeroCount(changed);
            ref byte pair = ref Unsafe.As<int, byte>(ref Unsafe.Add(ref corrections, 2 * at));
            long fall = Unsafe.Add(ref levels, ByteAt(before, at)) - Unsafe.Add(ref levels, ByteAt(after, at));
            Unsafe.WriteUnaligned(ref pair, Unsafe.ReadUnaligned<long>(ref pair) + fall * exposure);
        }
    }
}
