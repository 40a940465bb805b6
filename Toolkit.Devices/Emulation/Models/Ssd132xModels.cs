namespace Toolkit.Devices;

internal sealed class Ssd1322Model()
    : FourBitModel("SSD1322", lines: 128, segments: 480, new(Columns: 0x02, Nibbles: 0x04, Vertical: 0x01, Commons: 0x10))
{
    public override bool ArgumentsAreData => true;

    protected override int NormalMode => 0xA6;

    public override int Arguments(int opcode) =>
        opcode switch
        {
            0x00 => 0, // apply the gray table
            0x5C or 0x5D => 0, // write, read RAM
            0xA0 => 2, // remap
            0xA8 => 2, // partial display
            0xA9 => 0, // leave partial display
            0xAB => 1, // VDD regulator
            0xB4 or 0xD1 => 2, // display enhancements
            0xB5 => 1, // GPIO
            0xB6 => 1, // second precharge period
            0xB8 => 15, // gray table
            0xB9 => 0, // linear gray table
            0xBB => 1, // precharge voltage
            0xC1 => 1, // contrast
            0xC7 => 1, // master current
            0xCA => 1, // multiplex ratio
            _ => base.Arguments(opcode),
        };

    protected override bool TakesData(int lastOpcode) => lastOpcode == 0x5C;

    protected override void Execute(int opcode, ReadOnlySpan<byte> arguments)
    {
        switch (opcode)
        {
            case 0x15: // a column address is two bytes
                Pointer.SetColumns(2 * arguments[0], 2 * arguments[1] + 1);
                break;
            case 0xA8: // partial display, which is not modelled
                break;
            case 0xC1:
                Contrast = arguments[0];
                break;
            case 0xCA:
                Multiplex = arguments[0] % Lines + 1;
                break;
            default:
                base.Execute(opcode, arguments);
                break;
        }
    }

    // The remap orders the four nibbles of a column, and the mirror takes them along.
    protected override int LowNibbleSegment(int column) => 2 * column ^ (SwapsNibbles ? 1 : 2);
}

internal sealed class Ssd1326Model()
    : FourBitModel("SSD1326", lines: 32, segments: 256, new(Columns: 0x01, Nibbles: 0x04, Vertical: 0x08, Commons: 0x02))
{
    public override int Arguments(int opcode) =>
        opcode switch
        {
            0x81 => 1, // contrast
            >= 0x84 and <= 0x87 => 0, // current range
            0xA0 => 1, // remap
            0xA8 => 1, // multiplex ratio
            0xB7 => 0, // linear gray table
            0xBB => 2, // precharge setup
            0xBC => 1, // precharge voltage
            _ => base.Arguments(opcode),
        };
}

internal sealed class Ssd1327Model()
    : FourBitModel("SSD1327", lines: 128, segments: 128, new(Columns: 0x01, Nibbles: 0x02, Vertical: 0x04, Commons: 0x10))
{
    public override int Arguments(int opcode) =>
        opcode switch
        {
            0x26 or 0x27 => 7, // horizontal scroll
            0x2E or 0x2F => 0, // stop, start scrolling
            0x81 => 1, // contrast
            0x84 or 0x85 or 0x86 or 0xB2 or 0xBB => 0, // no operation
            0xA0 => 1, // remap
            0xA8 => 1, // multiplex ratio
            0xAB => 1, // VDD regulator
            0xB5 => 1, // GPIO
            0xB6 => 1, // second precharge period
            0xB8 => 15, // gray table
            0xB9 => 0, // linear gray table
            0xBC => 1, // precharge voltage
            0xD5 => 1, // function selection B
            _ => base.Arguments(opcode),
        };
}
