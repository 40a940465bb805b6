namespace Toolkit.Devices;

/// <summary>Parses bytes as a controller does, into its registers and RAM. A segment remap acts on later writes only.</summary>
internal sealed class ChipModel
{
    private readonly Chip _chip;
    private readonly byte[] _pending = new byte[16];
    private int _pendingLength;
    private int _column,
        _row,
        _left,
        _right,
        _top,
        _bottom;
    private Advance _advance;
    private bool _swapNibbles,
        _locked,
        _writing;
    private uint _noise = 1;

    public ChipModel(Chip chip)
    {
        _chip = chip;
        Cells = new byte[chip.Lines * chip.Segments];
        Written = new bool[Cells.Length];
        PowerCycle();
    }

    private enum Advance
    {
        AlongPage,
        DownColumn,
        AcrossWindow,
        DownWindow,
    }

    /// <summary>Each pixel's level, by RAM line and then by SEG line.</summary>
    public byte[] Cells { get; }

    /// <summary>The cells written since a reader last cleared this.</summary>
    public bool[] Written { get; }

    /// <summary>The latest arguments of each opcode since reset.</summary>
    public Dictionary<byte, byte[]> Registers { get; } = [];

    /// <summary>The first thing received that the datasheet does not allow or that is not modelled.</summary>
    public string? Complaint { get; private set; }

    public bool IsOn { get; private set; }

    public bool IsInverse { get; private set; }

    /// <summary>All on (true) or all off (false), whatever the RAM holds.</summary>
    public bool? Forced { get; private set; }

    public int Contrast { get; private set; }

    public int StartLine { get; private set; }

    public int Offset { get; private set; }

    public int Multiplex { get; private set; }

    public bool FlipSegments { get; private set; }

    public bool FlipCommons { get; private set; }

    /// <summary>No reset list mentions RAM, so it comes up as noise.</summary>
    public void PowerCycle()
    {
        for (int i = 0; i < Cells.Length; i++)
        {
            _noise = _noise * 1664525 + 1013904223;
            Cells[i] = (byte)(_noise >> (_chip.Kind == RamKind.Nibbles ? 28 : 31));
        }
        Reset();
    }

    public void Reset()
    {
        Registers.Clear();
        _pendingLength = _column = _row = _left = _top = StartLine = Offset = 0;
        (_right, _bottom, Multiplex, Contrast, Forced) = (_chip.Columns - 1, _chip.Rows - 1, _chip.Lines, 0x7F, null);
        _advance = _chip.Kind == RamKind.Nibbles ? Advance.AcrossWindow : Advance.AlongPage;
        IsOn = IsInverse = FlipSegments = FlipCommons = _swapNibbles = _locked = _writing = false;
    }

    public void ReceiveI2c(ReadOnlySpan<byte> transfer)
    {
        while (transfer.Length > 1)
        {
            int count = (transfer[0] & I2cFraming.Continues) != 0 ? 1 : transfer.Length - 1;
            Receive((transfer[0] & I2cFraming.Data) != 0, transfer.Slice(1, count));
            transfer = transfer[(1 + count)..];
        }
    }

    public void Receive(bool data, ReadOnlySpan<byte> bytes)
    {
        foreach (byte value in bytes)
        {
            if (_chip.ArgumentsAreData && !data)
                (_pendingLength, _writing) = (0, false);
            if (!data || (_chip.ArgumentsAreData && _pendingLength > 0))
                Command(value);
            else if (!_locked && (_writing || _chip.WriteRam is null))
                Write(value);
        }
    }

    private void Command(byte value)
    {
        _pending[_pendingLength++] = value;
        byte opcode = _pending[0];
        int count = _chip.Arguments(opcode);
        if (_pendingLength <= count)
            return;
        _pendingLength = 0;
        if (count < 0)
            Complaint ??= $"{_chip.Name} has no command {opcode:X2}";
        if (count < 0 || (_locked && opcode != 0xFD))
            return;

        if (!Registers.TryGetValue(opcode, out byte[]? arguments))
            Registers[opcode] = arguments = new byte[count];
        _pending.AsSpan(1, count).CopyTo(arguments);
        int first = _pending[1];
        if (opcode is 0xAE or 0xAF)
            IsOn = opcode == 0xAF;
        else if (opcode == 0xFD)
            _locked = (first & 4) != 0;
        else if (opcode == _chip.Contrast)
            Contrast = first;
        else if (opcode == (_chip.Id == OledController.Ssd1322 ? 0xCA : 0xA8))
            Multiplex = first % _chip.Lines + 1;
        else if (opcode == _chip.Windows?.Columns)
            (_column, _left, _right) = (ColumnByte(first), ColumnByte(first), ColumnByte(_pending[2]) + _chip.ColumnBytes - 1);
        else if (opcode == _chip.Windows?.Rows)
            (_row, _top, _bottom) = (first % _chip.Rows, first % _chip.Rows, _pending[2] % _chip.Rows);
        else if (opcode is >= 0x26 and <= 0x2F and not 0x2E)
            Complaint ??= "hardware scrolling is not modelled";
        else if (_chip.Kind == RamKind.Nibbles)
            GrayCommand(opcode, first);
        else
            PageCommand(opcode, first);
    }

    private int ColumnByte(int address) => address * _chip.ColumnBytes % _chip.Columns;

    private void GrayCommand(byte opcode, int argument)
    {
        if (opcode == 0xA1)
            StartLine = argument;
        else if (opcode == 0xA2)
            Offset = argument;
        else if (opcode == _chip.WriteRam)
            _writing = true;
        else if (opcode is >= 0xA4 and <= 0xA7)
            (IsInverse, Forced) = (opcode == 0xA7, opcode == 0xA7 || opcode == _chip.Normal ? null : opcode == 0xA5);
        else if (opcode == 0xA0)
        {
            (int segments, int nibbles, int down, int commons) = _chip.Id switch
            {
                OledController.Ssd1322 => (0x02, 0x04, 0x01, 0x10),
                OledController.Ssd1326 => (0x01, 0x04, 0x08, 0x02),
                _ => (0x01, 0x02, 0x04, 0x10),
            };
            (FlipSegments, _swapNibbles, FlipCommons) = ((argument & segments) != 0, (argument & nibbles) != 0, (argument & commons) != 0);
            _advance = (argument & down) != 0 ? Advance.DownWindow : Advance.AcrossWindow;
        }
    }

    private void PageCommand(byte opcode, int argument)
    {
        switch (opcode)
        {
            case < 0x10:
                _column = _column & 0xF0 | opcode;
                break;
            case < 0x20:
                _column = _column & 0x0F | (opcode & 15) << 4;
                break;
            case 0x20 or 0x21 when _chip.Kind == RamKind.TransposedPages:
                _advance = opcode == 0x20 ? Advance.AlongPage : Advance.DownColumn;
                break;
            case 0x20:
                _advance = (argument & 3) switch
                {
                    0 => Advance.AcrossWindow,
                    1 => Advance.DownWindow,
                    _ => Advance.AlongPage,
                };
                break;
            case >= 0x40 and <= 0x7F:
                StartLine = opcode & 63;
                break;
            case 0xDC when _chip.StartLine == 0xDC:
                StartLine = argument;
                break;
            case 0xD3:
                Offset = argument;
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
            case >= 0xB0 and <= 0xBF:
                _row = opcode & 15;
                break;
            case >= 0xC0 and <= 0xCF:
                FlipCommons = (opcode & 8) != 0;
                break;
        }
    }

    private void Write(byte value)
    {
        if (_column >= _chip.Columns)
        {
            Complaint ??= $"write past the last column of the {_chip.Name}";
            return;
        }
        if (_chip.Kind == RamKind.Nibbles)
        {
            // The SSD1322 orders the four nibbles of a column, and its mirror takes them along. The others flip whole bytes.
            int low = _chip.ColumnBytes == 2 ? 2 * _column ^ (_swapNibbles ? 1 : 2) : 2 * _column ^ (_swapNibbles != FlipSegments ? 1 : 0);
            Store(_row, low, value & 15);
            Store(_row, low ^ 1, value >> 4);
        }
        for (int bit = 0; _chip.Kind != RamKind.Nibbles && bit < 8; bit++)
        {
            if (_chip.Kind == RamKind.Pages)
                Store(8 * _row + bit, _column, value >> bit & 1);
            else
                Store(_column, 8 * _row + bit, value >> bit & 1);
        }
        Step();
    }

    private void Store(int line, int segment, int level)
    {
        int at = line * _chip.Segments + (FlipSegments ? _chip.Segments - 1 - segment : segment);
        (Cells[at], Written[at]) = ((byte)level, true);
    }

    private void Step()
    {
        bool lastColumn = _column == _right,
            lastRow = _row == _bottom;
        if (_advance == Advance.AlongPage)
            _column = _chip.Kind == RamKind.TransposedPages ? (_column + 1) % _chip.Columns : _column + 1;
        else if (_advance == Advance.DownColumn)
            _row = (_row + 1) % _chip.Rows;
        else
        {
            if (_advance == Advance.AcrossWindow || lastRow)
                _column = lastColumn ? _left : (_column + 1) % _chip.Columns;
            if (_advance == Advance.DownWindow || lastColumn)
                _row = lastRow ? _top : (_row + 1) % _chip.Rows;
        }
    }
}
