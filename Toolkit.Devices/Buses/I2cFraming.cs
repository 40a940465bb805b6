using System.Runtime.CompilerServices;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>Puts control bytes into a script and cuts it into I2C writes.</summary>
internal sealed class I2cFraming(int maxWrite, Action<ReadOnlySpan<byte>> write)
{
    /// <summary>The kernel's limit on one I2C message.</summary>
    public const int KernelLimit = 8192;

    /// <summary>Control byte bits: Co means one byte and then another control byte; D/C means RAM data.</summary>
    public const byte Continues = 0x80,
        Data = 0x40;

    private const int PairsInAWord = 4;

    private readonly byte[] _buffer = new byte[maxWrite + ShortCopy.Overrun];

    public TransferStats Send(Script script, BusCost cost)
    {
        byte[] buffer = _buffer;
        byte[] source = script.Bytes;
        ReadOnlySpan<int> bounds = script.Bounds;
        int kind = script.IsData(0) ? Data : 0;
        int length = 0;
        int bytes = 0;
        int transfers = 0;
        for (int run = 1; run < bounds.Length; run++, kind ^= Data)
        {
            int at = bounds[run - 1];
            int end = bounds[run];
            bool pairs = cost.PrefersPairs(end - at) && run + 1 < bounds.Length;
            while (at < end)
            {
                if (pairs)
                {
                    int taken = Math.Min(end - at, Math.Min(PairsInAWord, (maxWrite - length) / 2));
                    Unsafe.WriteUnaligned(ref buffer[length], Pairs(kind | Continues, Unsafe.ReadUnaligned<uint>(ref source[at])));
                    at += taken;
                    length += 2 * taken;
                    if (length + 2 <= maxWrite)
                        continue;
                }
                else
                {
                    buffer[length++] = (byte)kind;
                    int taken = Math.Min(end - at, maxWrite - length);
                    ShortCopy.Run(ref source[at], ref buffer[length], taken);
                    at += taken;
                    length += taken;
                }
                write(buffer.AsSpan(0, length));
                bytes += length;
                transfers++;
                length = 0;
            }
        }
        return cost.Stats(bytes, transfers);
    }

    /// <summary>Four bytes, each behind a control byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Pairs(int control, ulong bytes)
    {
        bytes = (bytes | bytes << 16) & 0x0000FFFF0000FFFF;
        bytes = (bytes | bytes << 8) & 0x00FF00FF00FF00FF;
        return bytes << 8 | (uint)control * 0x0001000100010001UL;
    }
}
