using System.Device.Gpio;

namespace Toolkit.Devices;

/// <summary>The GPIO lines beside a panel's bus. Panels on one controller may share D/C and reset.</summary>
public sealed record ControlLines
{
    /// <summary>The controller that has the lines, such as a port expander's. Null is the board's own, through the kernel.</summary>
    public GpioController? Gpio { get; init; }

    /// <summary>The N of <c>/dev/gpiochipN</c>, when <see cref="Gpio"/> is null. Null picks the chip of the pin header.</summary>
    public int? Chip
    {
        get => ChipId?.Number;
        init => ChipId = value;
    }

    /// <summary>The data/command line, which SPI and the parallel buses need.</summary>
    public int? DataCommand
    {
        get => DataCommandId?.Number;
        init => DataCommandId = value;
    }

    /// <summary>The reset line, active low.</summary>
    public int? Reset
    {
        get => ResetId?.Number;
        init => ResetId = value;
    }

    /// <summary>A line that switches the panel's high voltage on when high.</summary>
    public int? Power
    {
        get => PowerId?.Number;
        init => PowerId = value;
    }

    // The same four as a bus string gives them, where each may be a name.
    internal GpioId? ChipId { get; init; }

    internal GpioId? DataCommandId { get; init; }

    internal GpioId? ResetId { get; init; }

    internal GpioId? PowerId { get; init; }

    internal Kernel Kernel { get; init; } = Kernel.Running;
}
