namespace Toolkit.Devices;

/// <summary>One command for a controller: its opcode and its arguments.</summary>
internal sealed class ChipCommand(int opcode, params ReadOnlySpan<int> arguments)
{
    public byte Opcode { get; } = checked((byte)opcode);

    public byte[] Arguments { get; } = ToBytes(arguments);

    /// <summary>Commands in the form that <see cref="OledModule.Init"/> takes.</summary>
    public static string ToHex(params ChipCommand[] commands) => string.Join<ChipCommand>(' ', commands);

    /// <summary>An argument made of two 4-bit fields.</summary>
    public static int Nibbles(int high, int low) => high << 4 | low;

    public override string ToString() => BitConverter.ToString([Opcode, .. Arguments]).Replace('-', ' ');

    private static byte[] ToBytes(ReadOnlySpan<int> values)
    {
        byte[] bytes = new byte[values.Length];
        for (int i = 0; i < bytes.Length; i++)
            bytes[i] = checked((byte)values[i]);
        return bytes;
    }
}
