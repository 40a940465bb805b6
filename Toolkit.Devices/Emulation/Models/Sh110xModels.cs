namespace Toolkit.Devices;

internal sealed class Sh1106Model()
    : OneBitModel("SH1106", lines: 64, segments: 132, new RamPointer(132, 8, RamPointer.Motion.AlongPage))
{
    public override int Arguments(int opcode) =>
        opcode switch
        {
            >= 0x18 and <= 0x1F => 0, // column address, from 128 up
            >= 0x30 and <= 0x33 => 0, // pump voltage
            >= 0x40 and <= 0x7F => 0, // start line
            0xAD => 1, // DC-DC converter
            >= 0xC0 and <= 0xCF => 0, // COM scan direction, with three bits ignored
            0xDA => 1, // COM pins
            0xE0 or 0xEE => 0, // read-modify-write
            _ => base.Arguments(opcode),
        };
}

internal sealed class Sh1107Model()
    : OneBitModel("SH1107", lines: 128, segments: 128, new RamPointer(128, 16, RamPointer.Motion.RoundPage))
{
    public override bool IsTransposed => true;

    public override int Arguments(int opcode) =>
        opcode switch
        {
            0x20 or 0x21 => 0, // page or vertical addressing
            0xAD => 1, // DC-DC converter
            >= 0xB8 and <= 0xBF => 0, // pages 8 to 15
            >= 0xC0 and <= 0xCF => 0, // COM scan direction, with three bits ignored
            0xDC => 1, // start line
            0xE0 or 0xEE => 0, // read-modify-write
            _ => base.Arguments(opcode),
        };

    protected override void Execute(int opcode, ReadOnlySpan<byte> arguments)
    {
        if (opcode is 0x20 or 0x21)
            Pointer.Moves = opcode == 0x20 ? RamPointer.Motion.RoundPage : RamPointer.Motion.RoundColumn;
        else if (opcode == 0xDC)
            StartLine = arguments[0];
        else
            base.Execute(opcode, arguments);
    }

    protected override void StoreByte(byte value)
    {
        for (int bit = 0; bit < 8; bit++)
            Store(Pointer.Column, 8 * Pointer.Row + bit, value >> bit & 1);
    }
}
