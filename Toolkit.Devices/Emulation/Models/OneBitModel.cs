namespace Toolkit.Devices;

/// <summary>What the five 1-bit controllers do alike.</summary>
internal abstract class OneBitModel(string name, int lines, int segments, RamPointer pointer)
    : ChipModel(name, lines, segments, levels: 2, pointer)
{
    public override int Arguments(int opcode) =>
        opcode switch
        {
            <= 0x17 => 0, // column address
            0x81 => 1, // contrast
            0xA0 or 0xA1 => 0, // segment remap
            >= 0xA4 and <= 0xA7 => 0, // show RAM, all on, normal, inverse
            0xA8 => 1, // multiplex ratio
            0xAE or 0xAF => 0, // display off, on
            >= 0xB0 and <= 0xB7 => 0, // page
            0xC0 or 0xC8 => 0, // COM scan direction
            0xD3 => 1, // display offset
            0xD5 => 1, // clock
            0xD9 => 1, // precharge period
            0xDB => 1, // VCOMH level
            0xE3 => 0, // no operation
            _ => Undefined,
        };

    protected override void Execute(int opcode, ReadOnlySpan<byte> arguments)
    {
        switch (opcode)
        {
            case <= 0x0F:
                Pointer.Column = Pointer.Column & 0xF0 | opcode;
                break;
            case <= 0x1F:
                Pointer.Column = Pointer.Column & 0x0F | (opcode & 0x0F) << 4;
                break;
            case >= 0x40 and <= 0x7F:
                StartLine = opcode - 0x40;
                break;
            case 0x81:
                Contrast = arguments[0];
                break;
            case 0xA0 or 0xA1:
                FlipSegments = opcode == 0xA1;
                break;
            case 0xA4 or 0xA5:
                Forced = opcode == 0xA5 ? true : null;
                break;
            case 0xA6 or 0xA7:
                IsInverse = opcode == 0xA7;
                break;
            case 0xA8:
                Multiplex = arguments[0] % Lines + 1;
                break;
            case >= 0xB0 and <= 0xBF:
                Pointer.Row = opcode - 0xB0;
                break;
            case >= 0xC0 and <= 0xCF:
                FlipCommons = (opcode & 0x08) != 0;
                break;
            case 0xD3:
                Offset = arguments[0];
                break;
        }
    }

    protected override void StoreByte(byte value)
    {
        for (int bit = 0; bit < 8; bit++)
            Store(8 * Pointer.Row + bit, Pointer.Column, value >> bit & 1);
    }
}
