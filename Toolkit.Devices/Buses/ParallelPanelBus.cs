using System.Diagnostics;

namespace Toolkit.Devices;

/// <summary>
/// The 8080 and 6800 buses on GPIO lines. Both latch a byte when the strobe returns to idle:
/// WR rises on the 8080, and E falls on the 6800.
/// </summary>
internal sealed class ParallelPanelBus : HardwareBus
{
    // Places in Gpio. The data lines come first, so that a byte is their levels.
    private const int DataLines = 8;
    private const int Strobe = DataLines;
    private const int ChipSelect = DataLines + 1;

    /// <summary>Half of the 300 ns cycle in the SH1107 and SSD1326 module sheets. Memory-mapped GPIO could be faster than that.</summary>
    private static readonly long HalfCycle = Math.Max(1, Stopwatch.Frequency * 150 / 1_000_000_000) + 1;

    private readonly bool _strobeIdle;
    private readonly bool _hasChipSelect;

    private ParallelPanelBus(IReadOnlyList<GpioId> data, GpioId strobe, bool strobeIdle, GpioId? chipSelect, ControlLines lines)
        : base(BusKinds.Parallel, lines, OwnLines(data, strobe, strobeIdle, chipSelect))
    {
        _strobeIdle = strobeIdle;
        _hasChipSelect = chipSelect is not null;
    }

    internal override BusCost Cost => BusCost.Parallel;

    public static ParallelPanelBus For8080(IReadOnlyList<GpioId> data, GpioId write, GpioId? chipSelect, ControlLines lines) =>
        new(data, write, strobeIdle: true, chipSelect, lines);

    public static ParallelPanelBus For6800(IReadOnlyList<GpioId> data, GpioId enable, GpioId? chipSelect, ControlLines lines) =>
        new(data, enable, strobeIdle: false, chipSelect, lines);

    internal override TransferStats Send(Script script)
    {
        int bytes = 0;
        OutputLease gpio = Gpio!;
        lock (gpio.Gate)
        {
            // After a failure the strobe may be anywhere, and another panel may have moved the data lines.
            gpio.Write(Strobe, _strobeIdle);
            byte? previous = null;
            if (_hasChipSelect)
                gpio.Write(ChipSelect, high: false);
            for (int i = 0; i < script.Count; i++)
            {
                gpio.Write(DataCommand, script.IsData(i));
                foreach (byte value in script.Run(i))
                {
                    gpio.Write(mask: (uint)((value ^ previous) ?? byte.MaxValue), levels: value);
                    previous = value;
                    Hold(gpio, !_strobeIdle);
                    Hold(gpio, _strobeIdle);
                }
                bytes += script.Run(i).Length;
            }
            if (_hasChipSelect)
                gpio.Write(ChipSelect, high: true);
        }
        return Cost.Stats(bytes, script.Count);
    }

    private static List<(GpioId, bool)> OwnLines(IReadOnlyList<GpioId> data, GpioId strobe, bool strobeIdle, GpioId? chipSelect)
    {
        if (data.Count != DataLines)
            throw new ArgumentException($"A parallel bus needs 8 data lines, D0 first, but {data.Count} are given.");
        List<(GpioId, bool)> own = [.. data.Select(line => (line, false)), (strobe, strobeIdle)];
        if (chipSelect is { } select)
            own.Add((select, true));
        return own;
    }

    private static void Hold(OutputLease gpio, bool level)
    {
        gpio.Write(Strobe, level);
        for (long until = Stopwatch.GetTimestamp() + HalfCycle; Stopwatch.GetTimestamp() < until;)
            Thread.SpinWait(1);
    }
}
