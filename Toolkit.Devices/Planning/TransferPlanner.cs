using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>
/// Turns a frame into the cheapest script that it can find: which start line, which stepping, and which bytes. It allocates nothing.
/// </summary>
internal sealed class TransferPlanner
{
    /// <summary>Below this many dirty bytes, a scroll could save too little to be worth the search.</summary>
    private const int FewestBytesToScroll = 16;

    private readonly Chip _chip;
    private readonly RamShadow _ram;
    private readonly RunPlanner _runs;
    private readonly WindowPlanner? _windows;
    private readonly bool _scrolls;
    private readonly bool _hasTwoSteppings;
    private readonly Script _trial;
    private readonly Script? _otherTrial;
    private AddressState _address;
    private int _start;

    /// <summary>What the other stepping would have saved lately. Once that pays for the switch, we switch.</summary>
    private int _regret;

    /// <summary>A lower bound on the picture's detail, so that a small change need not measure it.</summary>
    private int _detail;

    public TransferPlanner(Chip chip, RamLayout layout, bool scrolls)
    {
        (_chip, _scrolls) = (chip, scrolls);
        _ram = new RamShadow(layout, chip.ColumnBytes);
        _runs = new RunPlanner(chip, _ram);
        _windows = chip.Windows is null ? null : new WindowPlanner(chip, _ram);
        _hasTwoSteppings = chip.Kind == RamKind.TransposedPages || (chip.Kind == RamKind.Pages && _windows is not null);
        _trial = new Script(chip);
        _otherTrial = _hasTwoSteppings ? new Script(chip) : null;
    }

    /// <summary>Sets the stepping and start line afresh, trusting nothing about the chip's registers.</summary>
    public void ResetAddressing(Script script)
    {
        _address = SetStepping(script, _chip.Kind == RamKind.Nibbles ? Stepping.Window : Stepping.Page);
        SetStartLine(script);
    }

    /// <summary>Takes a frame without planning, for when all of RAM is about to be rewritten.</summary>
    public void Load(PackedFrame frame)
    {
        _ram.Diff(frame, null, _start);
        _ram.Commit(frame, _start);
        _detail = 0;
    }

    /// <summary>Writes whole RAM rows from the shadow. What can never come under the glass is blanked.</summary>
    public void Rewrite(Script script, int firstRow, int endRow)
    {
        Rect area = _ram.Layout.Area;
        if (_address.Stepping == Stepping.Column)
            _address = SetStepping(script, Stepping.Page);
        if (_address.Stepping == Stepping.Window)
            _address.OpenWindow(script, _chip, 0, _chip.Columns - 1, firstRow, endRow - 1, open: true);
        for (int row = firstRow; row < endRow; row++)
        {
            if (_address.Stepping == Stepping.Page)
            {
                _address.MoveTo(script, 0, row);
                _address.Step(_chip, _chip.Columns);
            }
            Span<byte> bytes = script.Append(data: true, _chip.Columns);
            bytes.Clear();
            if (row >= area.Y && row < area.Bottom)
                _ram.Row(row - area.Y).CopyTo(bytes[area.X..]);
        }
    }

    /// <summary>Adds what brings the RAM up to the frame, of which only <paramref name="rows"/> (or any, if null) can have changed.</summary>
    public void Plan(Script script, PackedFrame frame, RowSet? rows, BusCost bus)
    {
        _ram.Diff(frame, rows, _start);
        if (_ram.DirtyBytes == 0)
            return;
        if (_scrolls && MayHaveScrolled(frame) && TryScroll(frame, bus))
            SetStartLine(script);
        _ram.Commit(frame, _start);
        if (!MaySwitch())
        {
            Write(script, ref _address, bus);
            return;
        }

        int stay = Try(_trial, _address.Stepping, bus, out AddressState stayed, out _);
        int change = Try(_otherTrial!, OtherStepping, bus, out AddressState changed, out int switchCost);
        bool switches = change < stay + _regret;
        _regret = switches ? 0 : Math.Clamp(_regret + stay - (change - switchCost), 0, switchCost);
        _address = switches ? changed : stayed;
        script.Append(switches ? _otherTrial! : _trial);
    }

    private Stepping OtherStepping =>
        _address.Stepping != Stepping.Page ? Stepping.Page
        : _windows is null ? Stepping.Column
        : Stepping.Window;

    // Each dirty column needs an address of its own, so columns can win only when they are not far more than the runs along pages.
    private bool MaySwitch()
    {
        if (!_hasTwoSteppings || OtherStepping != Stepping.Column)
            return _hasTwoSteppings;
        (ByteMask columns, int runs) = (default, 0);
        foreach (int page in _ram.DirtyRows)
            (columns, runs) = (columns | _ram.Dirty[page], runs + _ram.Dirty[page].Runs);
        return columns.Count < 2 * runs;
    }

    // A scroll pays only when most of the picture moved, and then much of its detail is dirty.
    private bool MayHaveScrolled(PackedFrame frame)
    {
        int dirty = _ram.DirtyBytes;
        _detail -= 2 * dirty;
        if (dirty < FewestBytesToScroll || 3 * dirty < _detail)
            return false;
        _detail = _ram.Layout.Detail(frame);
        return 3 * dirty >= _detail;
    }

    private bool TryScroll(PackedFrame frame, BusCost bus)
    {
        int start = _ram.BestStart(frame, _start);
        if (start == _start)
            return false;
        int still = Price(bus);
        _ram.Diff(frame, null, start);
        if (Price(bus) + bus.Of(2) < still)
        {
            _start = start;
            return true;
        }
        _ram.Diff(frame, null, _start);
        return false;
    }

    private int Price(BusCost bus)
    {
        int cost = Try(_trial, _address.Stepping, bus, out _, out _);
        return MaySwitch() ? Math.Min(cost, Try(_trial, OtherStepping, bus, out _, out _)) : cost;
    }

    private int Try(Script trial, Stepping stepping, BusCost bus, out AddressState address, out int switchCost)
    {
        trial.Clear();
        address = stepping == _address.Stepping ? _address : SetStepping(trial, stepping);
        switchCost = trial.Cost(bus);
        Write(trial, ref address, bus);
        return trial.Cost(bus);
    }

    private void Write(Script script, ref AddressState address, BusCost bus)
    {
        if (address.Stepping == Stepping.Window)
            _windows!.Plan(script, ref address, bus);
        else
            _runs.Plan(script, ref address, bus);
    }

    private AddressState SetStepping(Script script, Stepping stepping)
    {
        if (_chip.Kind == RamKind.TransposedPages)
        {
            script.Command(stepping == Stepping.Page ? 0x20 : 0x21);
        }
        else if (_hasTwoSteppings)
        {
            // The datasheets do not say whether a window binds in page mode, so open it fully first.
            if (stepping == Stepping.Page)
            {
                script.Command(0x21, 0, 127);
                script.Command(0x22, 0, 7);
            }
            script.Command(0x20, stepping == Stepping.Page ? (byte)2 : (byte)0);
        }
        return new AddressState(stepping);
    }

    private void SetStartLine(Script script)
    {
        if (_chip.StartLine == 0x40)
            script.Command(0x40 | _start);
        else
            script.Command(_chip.StartLine, (byte)_start);
    }
}
