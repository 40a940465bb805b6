namespace Toolkit.Devices;

/// <summary>The 1-bit controllers with address windows. They differ only in which other commands they take.</summary>
internal abstract class Ssd130xModel(string name)
    : OneBitModel(name, lines: 64, segments: 128, new RamPointer(128, 8, RamPointer.Motion.AlongPage))
{
    public override int Arguments(int opcode) =>
        opcode switch
        {
            0x20 => 1, // addressing mode
            0x21 or 0x22 => 2, // column and page windows
            0x2E or 0x2F => 0, // stop, start scrolling
            >= 0x40 and <= 0x7F => 0, // start line
            0xA3 => 2, // vertical scroll area
            0xDA => 1, // COM pins
            _ => base.Arguments(opcode),
        };

    protected override void Execute(int opcode, ReadOnlySpan<byte> arguments)
    {
        switch (opcode)
        {
            case 0x20:
                Pointer.Moves = (arguments[0] & 3) switch
                {
                    0 => RamPointer.Motion.AcrossWindow,
                    1 => RamPointer.Motion.DownWindow,
                    _ => RamPointer.Motion.AlongPage,
                };
                break;
            case 0x21:
                Pointer.SetColumns(arguments[0], arguments[1]);
                break;
            case 0x22:
                Pointer.SetRows(arguments[0], arguments[1]);
                break;
            default:
                base.Execute(opcode, arguments);
                break;
        }
    }
}

internal sealed class Ssd1306Model() : Ssd130xModel("SSD1306")
{
    public override int Arguments(int opcode) =>
        opcode switch
        {
            >= 0x18 and <= 0x1F => 0, // column address, from 128 up
            0x23 => 1, // fade or blink
            0x26 or 0x27 => 6, // horizontal scroll
            0x29 or 0x2A => 5, // diagonal scroll
            0x2C or 0x2D => 6, // content scroll
            0x8D => 1, // charge pump
            0xAD => 1, // current reference
            0xD6 => 1, // zoom
            _ => base.Arguments(opcode),
        };
}

internal sealed class Ssd1309Model() : Ssd130xModel("SSD1309")
{
    public override int Arguments(int opcode) =>
        opcode switch
        {
            >= 0x18 and <= 0x1F => 0, // column address, from 128 up
            0x26 or 0x27 or 0x29 or 0x2A or 0x2C or 0x2D => 7, // horizontal, diagonal and content scroll
            0xDC => 1, // GPIO
            0xFD => 1, // command lock
            _ => base.Arguments(opcode),
        };
}

internal sealed class Ssd1315Model() : Ssd130xModel("SSD1315")
{
    public override int Arguments(int opcode) =>
        opcode switch
        {
            0x23 => 1, // fade or blink
            0x26 or 0x27 or 0x2C or 0x2D => 6, // horizontal and content scroll
            0x29 or 0x2A => 7, // diagonal scroll
            0x8D => 1, // charge pump
            0xAD => 1, // current reference
            0xD6 => 1, // zoom
            _ => base.Arguments(opcode),
        };
}
