using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>Drives one controller over one bus: power order, settings, frames and the periodic refresh.</summary>
internal sealed class OledDriver : IPanelDriver
{
    /// <summary>RAM is rewritten in slices of about this size: 6 ms at 400 kHz, so a new frame never waits long.</summary>
    private const int SliceBytes = 256;

    /// <summary>About 16 seconds, at the longest retry time.</summary>
    private const int KnocksPerReset = 8;

    /// <summary>For the high voltage to settle before AF, and to drain before logic power may go (OED042 sheet, 4.2).</summary>
    private static readonly TimeSpan SupplyDelay = TimeSpan.FromMilliseconds(100);

    private readonly OledModule _module;
    private readonly Chip _chip;
    private readonly DisplayBus _bus;
    private readonly InitSequence _init;
    private readonly TransferPlanner _planner;
    private readonly Script _script;
    private readonly int _contrast;

    /// <summary>Whether the first start leaves the panel as it is: lit by an earlier run, or dark since power came.</summary>
    private readonly bool _takesOver;
    private (int Contrast, bool Inverted) _drive;

    /// <summary>Null when a failure has left it unknown.</summary>
    private bool? _lit;
    private bool _settled;
    private bool _needsRam;
    private bool _reachable;
    private int _nextRow;
    private int _restoreAttempts;
    private int _unanswered;

    public OledDriver(OledModule module, InitSequence init, DisplayBus bus, DisplayOptions options)
    {
        _module = module;
        _chip = Chip.Of(module.Controller);
        _init = init;
        _bus = bus;
        _contrast = options.Contrast ?? init.Contrast;
        _takesOver = options.Exit == ExitPolicy.Keep && !bus.HasResetLine;
        _planner = new TransferPlanner(_chip, RamLayout.For(_chip, module.Size, options.Offset ?? module.Offset), options.UseStartLine);
        _script = new Script(_chip);
    }

    public int ContrastOf(in Presentation presentation) => _module.ContrastFor(presentation, _contrast);

    public void Start(StartKind kind, in Presentation presentation)
    {
        _needsRam = true;
        _lit = null;
        bool takesOver = kind == StartKind.First && _takesOver;
        _bus.OpensPowered = takesOver;
        _bus.Open();
        if (kind != StartKind.Warm)
        {
            _settled = false;
            _restoreAttempts = 0;
            if (kind == StartKind.Cold)
                Knock();
            if (takesOver)
                WaitForLogicSupply();
            else
                Reset();
        }
        SendSettings(presentation, turnOff: kind != StartKind.Warm && !takesOver);
    }

    public TransferStats Show(PackedFrame frame, RowSet rows, in Presentation presentation)
    {
        if (presentation.Asleep)
            return _lit == false ? default : TurnOff();

        bool restores = _needsRam;
        TransferStats stats = restores ? Restore(frame) : default;
        _script.Clear();
        if (_drive != (ContrastOf(presentation), presentation.Inverted))
            AddDrive(presentation);
        _planner.Plan(_script, frame, restores ? null : rows, _bus.Cost);
        if (_script.Count > 0)
            stats += Send();
        if (_lit == true)
            return stats;

        if (!_settled)
        {
            _bus.SetPower(true);
            _bus.Wait(SupplyDelay);
        }
        stats += Send(Chip.DisplayOn);
        (_lit, _settled) = (true, true);
        return stats;
    }

    public bool Refresh(bool first, PackedFrame frame, in Presentation presentation)
    {
        if (first)
        {
            SendSettings(presentation, turnOff: false);
            _nextRow = 0;
            return false;
        }
        RewriteSlice();
        if (_nextRow < _chip.Rows)
            return false;

        // Last, so that a panel which silently lost power lights only once its RAM is right.
        Send(Chip.DisplayOn);
        return true;
    }

    public void Stop(bool turnOff)
    {
        try
        {
            for (int attempt = 1; turnOff && _lit != false; attempt++)
            {
                try
                {
                    SendLastOff();
                }
                catch (Exception) when (attempt < 3)
                {
                    // A panel left lit burns in, so one glitch is not the end.
                }
            }
        }
        finally
        {
            if (turnOff && _settled && _bus.SetPower(false))
                _bus.Wait(SupplyDelay);
            _bus.Close();
        }
    }

    /// <summary>After an outage, logic power is known to be back only once the chip answers. But a hung chip answers only after a reset.</summary>
    private void Knock()
    {
        if (++_unanswered % KnocksPerReset == 0)
            Reset();
        Send(Chip.DisplayOff);
        _unanswered = 0;
    }

    private void Reset()
    {
        _bus.SetPower(false);
        WaitForLogicSupply();
        _bus.Reset(TimeSpan.FromMicroseconds(_chip.ResetMicroseconds));
    }

    private void WaitForLogicSupply()
    {
        if (_chip.PowerUpMilliseconds > 0)
            _bus.Wait(TimeSpan.FromMilliseconds(_chip.PowerUpMilliseconds));
    }

    private void SendLastOff()
    {
        if (!_reachable)
        {
            // The last write failed, but the panel may be lit and listening.
            _bus.Open();
            _script.Clear();
            AddResynchronisation();
            Send();
        }
        Send(Chip.DisplayOff);
        _lit = false;
    }

    private TransferStats TurnOff()
    {
        TransferStats stats = Send(Chip.DisplayOff);
        if (_bus.SetPower(false))
            _settled = false;
        _lit = false;
        return stats;
    }

    private TransferStats Restore(PackedFrame frame)
    {
        // On a bus that fails more often than a whole picture takes, starting over each time would never finish.
        if (++_restoreAttempts <= 2)
        {
            _planner.Load(frame);
            _nextRow = 0;
        }
        TransferStats stats = default;
        while (_nextRow < _chip.Rows)
            stats += RewriteSlice();
        (_needsRam, _restoreAttempts) = (false, 0);
        return stats;
    }

    private TransferStats RewriteSlice()
    {
        int end = Math.Min(_chip.Rows, _nextRow + Math.Max(1, SliceBytes / _chip.Columns));
        _script.Clear();
        _planner.Rewrite(_script, _nextRow, end);
        TransferStats stats = Send();
        _nextRow = end;
        return stats;
    }

    private void SendSettings(in Presentation presentation, bool turnOff)
    {
        _script.Clear();
        AddResynchronisation();
        if (turnOff)
            _script.Command(Chip.DisplayOff);
        foreach (ChipCommand command in _init.Commands)
            _script.Command(command.Opcode, command.Arguments);
        if (_chip.ShowRam is { } showRam)
            _script.Command(showRam);
        AddDrive(presentation);
        _planner.ResetAddressing(_script);
        Send();
        if (turnOff)
            _lit = false;
    }

    /// <summary>A cut write can leave the chip waiting for arguments, and those may even lock it.</summary>
    private void AddResynchronisation()
    {
        if (_chip.Filler is { } filler)
            _script.Append(data: false, _chip.MaxArguments).Fill(filler);
        if (_chip.Unlock is { } unlock)
            _script.Command(unlock.Opcode, unlock.Arguments);
    }

    private void AddDrive(in Presentation presentation)
    {
        _drive = (ContrastOf(presentation), presentation.Inverted);
        _script.Command(_chip.Contrast, (byte)_drive.Contrast);
        _script.Command(_drive.Inverted ? Chip.Inverse : _chip.Normal);
    }

    private TransferStats Send(byte command)
    {
        _script.Clear();
        _script.Command(command);
        return Send();
    }

    private TransferStats Send()
    {
        _reachable = false;
        TransferStats stats = _bus.Send(_script);
        _reachable = true;
        return stats;
    }
}
