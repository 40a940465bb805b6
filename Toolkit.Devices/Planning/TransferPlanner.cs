using Toolkit.Core;
using Toolkit.Devices.Chips;

namespace Toolkit.Devices;

/// <summary>
/// Turns a frame into the cheapest script that it can find: which start line, which stepping, and which bytes. It allocates nothing.
/// </summary>
internal sealed class TransferPlanner
{
    /// <summary>A scroll that divides the dirty bytes by this pays, however scattered the rest are.</summary>
    private const int ClearSaving = 8;

    private readonly Chip _chip;
    private readonly RamLayout _layout;
    private readonly RamShadow _ram;
    private readonly ScrollFinder? _scrolls;
    private readonly RunPlanner _runs;
    private readonly IWindowPlanner? _windows;
    private readonly (Stepping First, Stepping? Second) _steppings;
    private readonly Script _trial;
    private readonly Script? _otherTrial;
    private RowSet? _allRows;
    private AddressState _address;
    private int _start;

    /// <summary>What the other stepping would have saved lately. Once that pays for the switch, we switch.</summary>
    private int _regret;

    public TransferPlanner(Chip chip, RamLayout layout, bool scrolls)
    {
        _chip = chip;
        _layout = layout;
        _steppings = layout.Steppings;
        _ram = new RamShadow(layout);
        _scrolls = scrolls ? new ScrollFinder(_ram) : null;
        _runs = new RunPlanner(_ram);
        _windows = chip.Windows is null ? null : IWindowPlanner.For(_ram);
        _trial = new Script(chip);
        _otherTrial = _steppings.Second is null ? null : new Script(chip);
    }

    /// <summary>Sets the stepping and start line afresh, trusting nothing about the chip's registers.</summary>
    public void ResetAddressing(Script script)
    {
        _address = SetStepping(script, _steppings.First);
        SetStartLine(script);
    }

    /// <summary>Takes a frame without planning, for when all of RAM is about to be rewritten.</summary>
    public void Load(PackedFrame frame)
    {
        _ram.Diff(frame, AllRows(frame), _start);
        _ram.Commit();
        _scrolls?.Forget();
    }

    /// <summary>Writes whole RAM rows from the shadow. What can never come under the glass is blanked.</summary>
    public void Rewrite(Script script, int firstRow, int endRow)
    {
        Rect area = _layout.Area;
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
        _ram.Diff(frame, rows ?? AllRows(frame), _start);
        if (_ram.DirtyBytes == 0)
            return;
        if (_scrolls?.BestStart(frame, _start) is var (start, dirtyBytes) && start != _start && TryScroll(frame, start, dirtyBytes, bus))
            SetStartLine(script);
        if (OtherStepping() is { } other)
            WriteCheaper(script, other, bus);
        else
            Write(script, ref _address, bus);
        _ram.Commit();
    }

    private RowSet AllRows(PackedFrame frame)
    {
        _allRows ??= new RowSet(frame.Rows);
        _allRows.AddAll();
        return _allRows;
    }

    /// <summary>The stepping that is not in use, if there is one and it might be cheaper.</summary>
    private Stepping? OtherStepping()
    {
        Stepping? other = _address.Stepping == _steppings.First ? _steppings.Second : _steppings.First;
        if (other != Stepping.Column)
            return other;

        // Each dirty column needs an address of its own, so columns can win only when they are not far more than the runs along pages.
        ByteMask columns = default;
        int runs = 0;
        foreach (int page in _ram.DirtyRows)
        {
            columns |= _ram.Dirty[page];
            runs += _ram.Dirty[page].Runs;
        }
        return columns.Count < 2 * runs ? other : null;
    }

    /// <summary>Takes a start line if that is cheaper than the current one. Either way the shadow is left with the right diff.</summary>
    private bool TryScroll(PackedFrame frame, int start, int dirtyBytes, BusCost bus)
    {
        // When nearly all of the dirty bytes go, their counts are price enough.
        bool isClear = ClearSaving * (dirtyBytes + bus.RunOverhead) < _ram.DirtyBytes;
        int still = isClear ? _ram.DirtyBytes : Price(bus);
        _ram.Diff(frame, AllRows(frame), start);
        int scrolled = isClear ? dirtyBytes : Price(bus) + bus.Of(2);
        if (scrolled >= still)
        {
            _ram.Diff(frame, AllRows(frame), _start);
            return false;
        }
        _scrolls!.NoteSaving(still - scrolled, still);
        _start = start;
        return true;
    }

    /// <summary>The cost of the dirty bytes. With two steppings only plans can tell, and with one an estimate is near enough.</summary>
    private int Price(BusCost bus)
    {
        if (_steppings.Second is null)
            return Estimate(bus);
        int cost = Try(_trial, _address.Stepping, bus, out _, out _);
        return OtherStepping() is { } other ? Math.Min(cost, Try(_trial, other, bus, out _, out _)) : cost;
    }

    /// <summary>The dirty bytes, and for each gap after some the cost of sending it or of skipping it.</summary>
    private int Estimate(BusCost bus)
    {
        // The rows of a window share its overhead.
        int skip = _steppings.First == Stepping.Window ? bus.RunOverhead / 2 : bus.RunOverhead + bus.Of(1);
        skip = Math.Min(skip, ColumnMask.WidestSmear);
        int cost = 0;
        foreach (ByteMask dirty in _ram.Dirty)
        {
            cost += dirty.Low.Smeared(skip).Count;
            if (dirty.High != 0)
                cost += dirty.High.Smeared(skip).Count;
        }
        return cost;
    }

    private void WriteCheaper(Script script, Stepping other, BusCost bus)
    {
        int stay = Try(_trial, _address.Stepping, bus, out AddressState stayed, out _);
        int change = Try(_otherTrial!, other, bus, out AddressState changed, out int switchCost);
        bool switches = change < stay + _regret;
        _regret = switches ? 0 : Math.Clamp(_regret + stay - (change - switchCost), 0, switchCost);
        _address = switches ? changed : stayed;
        script.Append(switches ? _otherTrial! : _trial);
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
        _layout.SetStepping(script, stepping);
        return new AddressState(stepping);
    }

    private void SetStartLine(Script script)
    {
        if (_chip.StartLine == OneBitCommands.StartLine)
            script.Command(_chip.StartLine | _start);
        else
            script.Command(_chip.StartLine, (byte)_start);
    }
}
