namespace Toolkit.Devices;

/// <summary>Parses bytes as a controller does, into its registers and RAM. A segment remap acts on later writes only.</summary>
/// <remarks>The models take nothing from the driver's <see cref="Chip"/> tables, so one wrong entry cannot fool both.</remarks>
internal abstract class ChipModel
{
    /// <summary>The argument count of an opcode that the chip lacks.</summary>
    protected const int Undefined = -1;

    private const byte CommandLock = 0xFD;

    private readonly byte[] _pending = new byte[16];
    private int _pendingLength;
    private bool _locked;
    private uint _noise = 1;

    protected ChipModel(string name, int lines, int segments, int levels, RamPointer pointer)
    {
        Name = name;
        Lines = lines;
        Segments = segments;
        Levels = levels;
        Pointer = pointer;
        Cells = new byte[lines * segments];
        Written = new bool[Cells.Length];
    }

    public string Name { get; }

    /// <summary>The COM lines, of which every chip has a power of two.</summary>
    public int Lines { get; }

    /// <summary>The SEG lines.</summary>
    public int Segments { get; }

    public int Levels { get; }

    /// <summary>Whether the COM lines are the picture's columns, and not its rows.</summary>
    public virtual bool IsTransposed => false;

    /// <summary>Whether a command's arguments come with D/C high.</summary>
    public virtual bool ArgumentsAreData => false;

    /// <summary>Each pixel's level, by RAM line and then by SEG line.</summary>
    public byte[] Cells { get; }

    /// <summary>The cells written since a reader last cleared this.</summary>
    public bool[] Written { get; }

    /// <summary>The latest arguments of each opcode since reset.</summary>
    public Dictionary<byte, byte[]> Registers { get; } = [];

    /// <summary>The first thing received that the datasheet does not allow or that is not modelled.</summary>
    public string? Complaint { get; private set; }

    public bool IsOn { get; private set; }

    public bool IsInverse { get; protected set; }

    /// <summary>All on (true) or all off (false), whatever the RAM holds.</summary>
    public bool? Forced { get; protected set; }

    public int Contrast { get; protected set; }

    public int StartLine { get; protected set; }

    public int Offset { get; protected set; }

    public int Multiplex { get; protected set; }

    public bool FlipSegments { get; protected set; }

    public bool FlipCommons { get; protected set; }

    protected RamPointer Pointer { get; }

    /// <summary>A chip that has just been powered.</summary>
    public static ChipModel Of(OledController controller)
    {
        ChipModel model = controller switch
        {
            OledController.Sh1106 => new Sh1106Model(),
            OledController.Sh1107 => new Sh1107Model(),
            OledController.Ssd1306 => new Ssd1306Model(),
            OledController.Ssd1309 => new Ssd1309Model(),
            OledController.Ssd1315 => new Ssd1315Model(),
            OledController.Ssd1322 => new Ssd1322Model(),
            OledController.Ssd1326 => new Ssd1326Model(),
            OledController.Ssd1327 => new Ssd1327Model(),
            _ => throw new ArgumentOutOfRangeException(nameof(controller)),
        };
        model.PowerCycle();
        return model;
    }

    /// <summary>The number of arguments that an opcode takes, or <see cref="Undefined"/>.</summary>
    public abstract int Arguments(int opcode);

    /// <summary>No reset list mentions RAM, so it comes up as noise.</summary>
    public void PowerCycle()
    {
        for (int i = 0; i < Cells.Length; i++)
        {
            _noise = _noise * 1664525 + 1013904223;
            Cells[i] = (byte)((_noise >> 28) * Levels / 16);
        }
        Reset();
    }

    public virtual void Reset()
    {
        Registers.Clear();
        Pointer.Reset();
        _pendingLength = StartLine = Offset = 0;
        IsOn = IsInverse = FlipSegments = FlipCommons = _locked = false;
        Multiplex = Lines;
        Contrast = 0x7F;
        Forced = null;
    }

    public void ReceiveI2c(ReadOnlySpan<byte> transfer)
    {
        // The control byte's Co and D/C bits.
        const int OneByte = 0x80;
        const int Data = 0x40;
        while (transfer.Length > 1)
        {
            int count = (transfer[0] & OneByte) != 0 ? 1 : transfer.Length - 1;
            Receive((transfer[0] & Data) != 0, transfer.Slice(1, count));
            transfer = transfer[(1 + count)..];
        }
    }

    public void Receive(bool data, ReadOnlySpan<byte> bytes)
    {
        foreach (byte value in bytes)
        {
            if (ArgumentsAreData && !data)
                _pendingLength = 0;
            if (!data || (ArgumentsAreData && _pendingLength > 0))
                Parse(value);
            else if (!_locked && TakesData(_pending[0]))
                Write(value);
        }
    }

    /// <summary>Acts on a whole command. One that only tunes the drive changes nothing that a model shows.</summary>
    protected abstract void Execute(int opcode, ReadOnlySpan<byte> arguments);

    /// <summary>Stores the pixels of one byte at <see cref="Pointer"/>.</summary>
    protected abstract void StoreByte(byte value);

    protected virtual bool TakesData(int lastOpcode) => true;

    protected void Complain(string complaint) => Complaint ??= complaint;

    protected void Store(int line, int segment, int level)
    {
        int at = line * Segments + (FlipSegments ? Segments - 1 - segment : segment);
        Cells[at] = (byte)level;
        Written[at] = true;
    }

    private void Parse(byte value)
    {
        _pending[_pendingLength++] = value;
        byte opcode = _pending[0];
        int count = Arguments(opcode);
        if (_pendingLength <= count)
            return;
        _pendingLength = 0;
        if (count == Undefined)
            Complain($"{Name} has no command {opcode:X2}");
        else if (!_locked || opcode == CommandLock)
            Accept(opcode, _pending.AsSpan(1, count));
    }

    private void Accept(byte opcode, ReadOnlySpan<byte> arguments)
    {
        if (!Registers.TryGetValue(opcode, out byte[]? register))
            Registers[opcode] = register = new byte[arguments.Length];
        arguments.CopyTo(register);
        switch (opcode)
        {
            case >= 0x26 and <= 0x2D or 0x2F:
                Complain("hardware scrolling is not modelled");
                break;
            case 0xAE or 0xAF: // display off, on
                IsOn = opcode == 0xAF;
                break;
            case CommandLock:
                _locked = (arguments[0] & 0x04) != 0;
                break;
            default:
                Execute(opcode, arguments);
                break;
        }
    }

    private void Write(byte value)
    {
        if (Pointer.IsPastEnd)
        {
            Complain($"write past the last column of the {Name}");
            return;
        }
        StoreByte(value);
        Pointer.Step();
    }
}
