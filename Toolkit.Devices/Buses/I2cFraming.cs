namespace Toolkit.Devices;

/// <summary>Puts control bytes into a script and cuts it into I2C writes.</summary>
internal sealed class I2cFraming(int maxWrite, Action<ReadOnlySpan<byte>> write)
{
    /// <summary>The kernel's limit on one I2C message.</summary>
    public const int KernelLimit = 8192;

    /// <summary>Control byte bits: Co means one byte and then another control byte; D/C means RAM data.</summary>
    public const byte Continues = 0x80, Data = 0x40;

    private readonly byte[] _buffer = new byte[maxWrite];
    private int _length;
    private int _bytes;
    private int _transfers;

    public TransferStats Send(Script script, BusCost cost)
    {
        _length = _bytes = _transfers = 0;
        byte[] buffer = _buffer;
        for (int i = 0; i < script.Count; i++)
        {
            ReadOnlySpan<byte> run = script.Run(i);
            byte kind = script.IsData(i) ? Data : (byte)0;
            if (i + 1 < script.Count && cost.PrefersPairs(run.Length))
            {
                foreach (byte value in run)
                {
                    if (_length + 2 > buffer.Length) Flush();
                    buffer[_length++] = (byte)(kind | Continues);
                    buffer[_length++] = value;
                }
                continue;
            }
            while (!run.IsEmpty)
            {
                if (_length + 2 > buffer.Length) Flush();
                buffer[_length++] = kind;
                int count = Math.Min(run.Length, buffer.Length - _length);
                run[..count].CopyTo(buffer.AsSpan(_length));
                _length += count;
                run = run[count..];
                Flush();
            }
        }
        return cost.Stats(_bytes, _transfers);
    }

    private void Flush()
    {
        write(_buffer.AsSpan(0, _length));
        (_bytes, _transfers, _length) = (_bytes + _length, _transfers + 1, 0);
    }
}
