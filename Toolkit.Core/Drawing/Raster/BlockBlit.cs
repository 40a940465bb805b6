using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Toolkit.Core;

/// <summary>
/// Replaces a block of pixels with no blending. Blocks are mostly narrow, so the inner loops go down.
/// As in <see cref="RowBlend"/>, nothing checks bounds, and bytes after a row may be written back unchanged.
/// </summary>
internal static class BlockBlit
{
    private const ulong EachByte = 0x0101010101010101;

    public static void Fill(ref byte pixels, nint stride, nint width, nint height, byte gray)
    {
        nint end = height * stride;
        ulong word = gray * EachByte;
        if (width == stride && gray == 0)
        {
            // The C library clears with the widest vectors that the processor has, whatever this program was compiled for.
            MemoryMarshal.CreateSpan(ref pixels, (int)end).Clear();
        }
        else if (width == stride)
        {
            MemoryMarshal.CreateSpan(ref pixels, (int)end).Fill(gray);
        }
        else if (width > Vector128<byte>.Count)
        {
            var grays = Vector128.Create(gray);
            for (nint at = 0; at < end; at += stride)
                RowBlend.Set(ref Unsafe.Add(ref pixels, at), width, grays);
        }
        else if (width >= sizeof(ulong))
        {
            FillNarrow(ref pixels, stride, width, end, word);
        }
        else if (width >= sizeof(uint))
        {
            FillNarrow(ref pixels, stride, width, end, (uint)word);
        }
        else if (width >= sizeof(ushort))
        {
            FillNarrow(ref pixels, stride, width, end, (ushort)word);
        }
        else
        {
            for (nint at = 0; at < end; at += stride)
                Unsafe.Add(ref pixels, at) = gray;
        }
    }

    /// <summary>Sets a gray where a mask of 0 and 255 is set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Stencil(ref byte pixels, nint stride, nint width, nint height, ref byte mask, nint maskStride, byte gray)
    {
        ulong grays = gray * EachByte;
        for (nint column = 0; column < width; column += sizeof(ulong))
        {
            ulong inside = ~0UL >> (int)(8 * Math.Max(0, column + sizeof(ulong) - width));
            for (nint row = height, from = column, to = column; row > 0; row--, from += maskStride, to += stride)
            {
                ulong lit = Read(ref mask, from) & inside;
                ulong before = Read(ref pixels, to);
                Unsafe.WriteUnaligned(ref Unsafe.Add(ref pixels, to), before ^ ((before ^ grays) & lit));
            }
        }
    }

    /// <summary>Copies premultiplied light where a mask of 0 and 255 is set. It needs hardware vectors to be quick.</summary>
    public static void Masked(ref byte pixels, nint stride, nint width, nint height, ref byte light, nint lightStride, ref byte mask, nint maskStride)
    {
        for (nint column = 0; column < width; column += Vector128<byte>.Count)
        {
            Vector128<byte> inside = RowBlend.FirstLanes(Math.Min(width - column, Vector128<byte>.Count));
            nint lightAt = column;
            nint maskAt = column;
            for (nint to = column, end = column + height * stride; to < end; to += stride)
            {
                Vector128<byte> kept = Vector128.AndNot(Load(ref pixels, to), Load(ref mask, maskAt) & inside);
                Vector128.AddSaturate(kept, Load(ref light, lightAt) & inside).StoreUnsafe(ref pixels, (nuint)to);
                lightAt += lightStride;
                maskAt += maskStride;
            }
        }
    }

    /// <summary>Two stores a row, which overlap unless the row is just twice the word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FillNarrow<TWord>(ref byte pixels, nint stride, nint width, nint end, TWord word)
    {
        ref byte last = ref Unsafe.Add(ref pixels, width - Unsafe.SizeOf<TWord>());
        for (nint at = 0; at < end; at += stride)
        {
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref pixels, at), word);
            Unsafe.WriteUnaligned(ref Unsafe.Add(ref last, at), word);
        }
    }

    private static ulong Read(ref byte bytes, nint at) => Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref bytes, at));

    private static Vector128<byte> Load(ref byte bytes, nint at) => Vector128.LoadUnsafe(ref bytes, (nuint)at);
}
