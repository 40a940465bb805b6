namespace Toolkit.Devices;

/// <summary>What the wired buses share: the reset, power and D/C lines.</summary>
internal abstract class HardwareBus : DisplayBus
{
    private readonly BusKinds _kind;
    private readonly ControlLines _lines;
    private readonly List<(GpioId Line, bool Idle)> _outputs;
    private readonly int? _power;
    private readonly int? _reset;

    /// <summary>A bus's own lines come first in <see cref="Gpio"/>, in the order given.</summary>
    protected HardwareBus(BusKinds kind, ControlLines lines, params IEnumerable<(GpioId Line, bool Idle)> own)
    {
        ArgumentNullException.ThrowIfNull(lines);
        if (kind != BusKinds.I2c && lines.DataCommandId is null)
        {
            throw new ArgumentException(
                "This bus needs the GPIO line that is wired to the panel's D/C pin. Add dc=LINE, as in spi:0.0,dc=24, or set ControlLines.DataCommand."
            );
        }
        _kind = kind;
        _lines = lines;
        _outputs = [.. own];
        _power = AddOutput(lines.PowerId, idle: false);
        _reset = AddOutput(lines.ResetId, idle: true);
        DataCommand = AddOutput(lines.DataCommandId, idle: false) ?? -1;
        foreach ((GpioId line, _) in _outputs)
        {
            if (line.Number < 0)
                throw new ArgumentException($"GPIO line {line} does not exist. Lines count from 0.");
            if (_outputs.Count(output => output.Line == line) > 1)
                throw new ArgumentException($"GPIO line {line} is given twice. Each signal needs its own line.");
        }
    }

    internal override bool HasResetLine => _reset is not null;

    /// <summary>Null until open, and for good when no line is wired: then no GPIO chip is touched.</summary>
    protected OutputLease? Gpio { get; private set; }

    /// <summary>The D/C line's place in <see cref="Gpio"/>.</summary>
    protected int DataCommand { get; }

    internal override void Check(OledModule module)
    {
        if (module.Buses.HasFlag(_kind))
            return;
        string usable = string.Join(" or ", Enum.GetValues<BusKinds>().Where(kind => module.Buses.HasFlag(kind)).Select(Describe));
        OledModule? board = OledModule.All.FirstOrDefault(other =>
            other.Controller == module.Controller && other.Size == module.Size && other.Buses.HasFlag(_kind)
        );
        throw new ArgumentException(
            $"Module {module.Name} has no {Describe(_kind)} interface. Use {usable}{(board is null ? "" : $", or module {board.Name} for a board that has it")}."
        );

        static string Describe(BusKinds kind) => kind == BusKinds.Parallel ? "parallel" : kind.ToString().ToUpperInvariant();
    }

    internal override void Open()
    {
        if (_outputs.Count == 0 || Gpio is not null)
            return;
        if (_power is { } power)
            _outputs[power] = _outputs[power] with { Idle = OpensPowered };
        Gpio = new OutputLease(GpioBank.Of(_lines.Gpio, _lines.Kernel), _lines.ChipId, _outputs);
    }

    internal override void Reset(TimeSpan pulse)
    {
        if (_reset is not { } line)
            return;
        lock (Gpio!.Gate)
        {
            if (!Gpio.MayPulse(line))
                return;
            Gpio.Write(line, high: false);
            Wait(pulse);
            Gpio.Write(line, high: true);
            Wait(pulse);
        }
    }

    internal override bool SetPower(bool on)
    {
        if (_power is not { } line || Gpio is null)
            return false;
        lock (Gpio.Gate)
            Gpio.Write(line, on);
        return true;
    }

    internal override void Close()
    {
        Gpio?.Dispose();
        Gpio = null;
    }

    protected static int CheckedMaxWrite(int maxWrite, int limit) =>
        maxWrite >= 4 ? Math.Min(maxWrite, limit) : throw new ArgumentException($"A longest write of {maxWrite} bytes is too short. Use 4 or more.");

    private int? AddOutput(GpioId? line, bool idle)
    {
        if (line is null)
            return null;
        _outputs.Add((line.Value, idle));
        return _outputs.Count - 1;
    }
}
