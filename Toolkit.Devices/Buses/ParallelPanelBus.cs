using System.Device.Gpio;
using System.Diagnostics;

namespace Toolkit.Devices;

/// <summary>
/// The 8080 and 6800 buses on GPIO lines. Both latch a byte when the strobe returns to idle:
/// WR rises on the 8080, and E falls on the 6800.
/// </summary>
internal sealed class ParallelPanelBus(IReadOnlyList<int> data, int strobe, PinValue strobeIdle, int? chipSelect, ControlLines lines)
    : HardwareBus(
        BusKinds.Parallel,
        lines,
        [(strobe, strobeIdle), (chipSelect, PinValue.High), .. Checked(data).Select(line => ((int?)line, PinValue.Low))]
    )
{
    /// <summary>Half of the 300 ns cycle in the SH1107 and SSD1326 module sheets. Memory-mapped GPIO could be faster than that.</summary>
    private static readonly long HalfCycle = Math.Max(1, Stopwatch.Frequency * 150 / 1_000_000_000) + 1;

    private readonly int[] _data = [.. data];

    internal override BusCost Cost => BusCost.Parallel;

    internal override TransferStats Send(Script script)
    {
        int bytes = 0;
        GpioLease gpio = Gpio!;
        lock (gpio.Gate)
        {
            // After a failure the strobe may be anywhere, and another panel may have moved the data lines.
            gpio.Write(strobe, strobeIdle);
            if (chipSelect is { } select)
                gpio.Write(select, PinValue.Low);
            int previous = -1;
            for (int i = 0; i < script.Count; bytes += script.Run(i++).Length)
            {
                gpio.Write(DataCommand, script.IsData(i));
                foreach (byte value in script.Run(i))
                {
                    for (int bit = 0; bit < 8; bit++)
                    {
                        if (previous < 0 || ((value ^ previous) >> bit & 1) != 0)
                            gpio.Write(_data[bit], value >> bit & 1);
                    }
                    previous = value;
                    Hold(gpio, !strobeIdle);
                    Hold(gpio, strobeIdle);
                }
            }
            if (chipSelect is { } deselect)
                gpio.Write(deselect, PinValue.High);
        }
        return Cost.Stats(bytes, script.Count);
    }

    private static IReadOnlyList<int> Checked(IReadOnlyList<int> data) =>
        data?.Count == 8 ? data : throw new ArgumentException($"A parallel bus needs 8 data lines, D0 first, but {data?.Count ?? 0} are given.");

    private void Hold(GpioLease gpio, PinValue level)
    {
        gpio.Write(strobe, level);
        for (long until = Stopwatch.GetTimestamp() + HalfCycle; Stopwatch.GetTimestamp() < until;)
            Thread.SpinWait(1);
    }
}
