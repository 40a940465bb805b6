using System.Device.Gpio;

namespace Toolkit.Devices;

/// <summary>What the wired buses share: the reset, power and D/C lines.</summary>
internal abstract class HardwareBus : DisplayBus
{
    private readonly BusKinds _kind;
    private readonly ControlLines _lines;
    private readonly (int Line, PinValue Idle)[] _outputs;

    protected HardwareBus(BusKinds kind, ControlLines lines, params IEnumerable<(int? Line, PinValue Idle)> more)
    {
        ArgumentNullException.ThrowIfNull(lines);
        if (kind != BusKinds.I2c && lines.DataCommand is null)
        {
            throw new ArgumentException(
                "This bus needs the GPIO line that is wired to the panel's D/C pin. Add dc=LINE, as in spi:0.0,dc=24, or set ControlLines.DataCommand."
            );
        }
        (_kind, _lines) = (kind, lines);
        (int? Line, PinValue Idle)[] all = [(lines.Power, PinValue.Low), (lines.Reset, PinValue.High), (lines.DataCommand, PinValue.Low), .. more];
        _outputs = [.. all.Where(output => output.Line is not null).Select(output => (output.Line!.Value, output.Idle))];
        foreach ((int line, _) in _outputs)
        {
            if (line < 0)
                throw new ArgumentException($"GPIO line {line} does not exist. Lines count from 0.");
            if (_outputs.Count(output => output.Line == line) > 1)
                throw new ArgumentException($"GPIO line {line} is given twice. Each signal needs its own line.");
        }
    }

    /// <summary>Null until open, and for good when no line is wired: then libgpiod is never loaded.</summary>
    protected GpioLease? Gpio { get; private set; }

    internal override bool HasResetLine => _lines.Reset is not null;

    protected int DataCommand => _lines.DataCommand!.Value;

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
        if (_outputs.Length == 0 || Gpio is not null)
            return;
        if (_lines.Power is { } power)
            _outputs[0] = (power, OpensPowered ? PinValue.High : PinValue.Low);
        Gpio = GpioLease.Outputs(_lines.Gpio, _lines.Chip, _outputs);
    }

    internal override void Reset(TimeSpan pulse)
    {
        if (_lines.Reset is not { } line)
            return;
        lock (Gpio!.Gate)
        {
            if (!Gpio.MayPulse(line))
                return;
            Gpio.Write(line, PinValue.Low);
            Wait(pulse);
            Gpio.Write(line, PinValue.High);
            Wait(pulse);
        }
    }

    internal override bool SetPower(bool on)
    {
        if (_lines.Power is not { } line || Gpio is null)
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
}
