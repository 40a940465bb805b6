using System.Buffers.Binary;

namespace Toolkit.Devices;

/// <summary>Puts control bytes into a script and cuts it into I2C writes.</summary>
internal sealed class I2cFraming(int maxWrite, Action<ReadOnlySpan<byte>> write)
{
    /// <summary>The kernel's limit on one I2C message.</summary>
    public const int KernelLimit = 8192;

    /// <summary>Control byte bits: Co means one byte and then another control byte; D/C means RAM data.</summary>
    public const byte Continues = 0x80,
        Data = 0x40;

    private readonly byte[] _buffer = new byte[maxWrite];

    public TransferStats Send(Script script, BusCost cost)
    {
        Span<byte> buffer = _buffer;
        int length = 0,
            bytes = 0,
            transfers = 0,
            count = script.Count;
        for (int i = 0; i < count; i++)
        {
            ReadOnlySpan<byte> run = script.Run(i);
            int kind = script.IsData(i) ? Data : 0;
            bool pairs = i + 1 < count && cost.PrefersPairs(run.Length);
            for (int at = 0; at < run.Length;)
            {
                if (pairs)
                {
                    BinaryPrimitives.WriteUInt16LittleEndian(buffer[length..], (ushort)(kind | Continues | run[at++] << 8));
                    length += 2;
                    if (length + 2 <= buffer.Length)
                        continue;
                }
                else
                {
                    buffer[length++] = (byte)kind;
                    int taken = Math.Min(run.Length - at, buffer.Length - length);
                    run.Slice(at, taken).CopyTo(buffer[length..]);
                    (at, length) = (at + taken, length + taken);
                }
                write(buffer[..length]);
                (bytes, transfers, length) = (bytes + length, transfers + 1, 0);
            }
        }
        return cost.Stats(bytes, transfers);
    }
}
