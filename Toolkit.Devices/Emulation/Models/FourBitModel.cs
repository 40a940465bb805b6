namespace Toolkit.Devices;

/// <summary>What the three 4-bit controllers do alike.</summary>
internal abstract class FourBitModel(string name, int lines, int segments, FourBitModel.RemapBits remap)
    : ChipModel(name, lines, segments, levels: 16, new RamPointer(segments / 2, lines, RamPointer.Motion.AcrossWindow))
{
    protected bool SwapsNibbles { get; private set; }

    /// <summary>Which of A4 and A6 shows the RAM. The other turns all pixels off.</summary>
    protected virtual int NormalMode => 0xA4;

    public override int Arguments(int opcode) =>
        opcode switch
        {
            0x15 or 0x75 => 2, // column and row windows
            0xA1 => 1, // start line
            0xA2 => 1, // display offset
            >= 0xA4 and <= 0xA7 => 0, // display mode
            0xAE or 0xAF => 0, // display off, on
            0xB1 => 1, // phase lengths
            0xB3 => 1, // clock
            0xBE => 1, // VCOMH level
            0xFD => 1, // command lock
            _ => Undefined,
        };

    public override void Reset()
    {
        base.Reset();
        SwapsNibbles = false;
    }

    protected override void Execute(int opcode, ReadOnlySpan<byte> arguments)
    {
        switch (opcode)
        {
            case 0x15:
                Pointer.SetColumns(arguments[0], arguments[1]);
                break;
            case 0x75:
                Pointer.SetRows(arguments[0], arguments[1]);
                break;
            case 0x81:
                Contrast = arguments[0];
                break;
            case 0xA0:
                FlipSegments = (arguments[0] & remap.Columns) != 0;
                SwapsNibbles = (arguments[0] & remap.Nibbles) != 0;
                FlipCommons = (arguments[0] & remap.Commons) != 0;
                Pointer.Moves = (arguments[0] & remap.Vertical) != 0 ? RamPointer.Motion.DownWindow : RamPointer.Motion.AcrossWindow;
                break;
            case 0xA1:
                StartLine = arguments[0];
                break;
            case 0xA2:
                Offset = arguments[0];
                break;
            case >= 0xA4 and <= 0xA7:
                IsInverse = opcode == 0xA7;
                Forced = IsInverse || opcode == NormalMode ? null : opcode == 0xA5;
                break;
            case 0xA8:
                Multiplex = arguments[0] % Lines + 1;
                break;
        }
    }

    protected override void StoreByte(byte value)
    {
        int low = LowNibbleSegment(Pointer.Column);
        Store(Pointer.Row, low, value & 0x0F);
        Store(Pointer.Row, low ^ 1, value >> 4);
    }

    /// <summary>Before any mirroring. The column remap moves whole bytes, so the mirroring of nibbles is undone here.</summary>
    protected virtual int LowNibbleSegment(int column) => 2 * column + (SwapsNibbles != FlipSegments ? 1 : 0);

    /// <summary>The bits of A0's first argument, which differ on each chip.</summary>
    internal readonly record struct RemapBits(int Columns, int Nibbles, int Vertical, int Commons);
}
