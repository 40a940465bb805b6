using System.Device.Gpio;

namespace Toolkit.Devices;

/// <summary>The GPIO lines beside a panel's bus. Panels on one controller may share D/C and reset.</summary>
public sealed record ControlLines
{
    /// <summary>The controller that has the lines, such as a port expander's. Null is the board's own, through libgpiod.</summary>
    public GpioController? Gpio { get; init; }

    /// <summary>The N of <c>/dev/gpiochipN</c>, when <see cref="Gpio"/> is null. Null picks the chip of the pin header.</summary>
    public int? Chip { get; init; }

    /// <summary>The data/command line, which SPI and the parallel buses need.</summary>
    public int? DataCommand { get; init; }

    /// <summary>The reset line, active low.</summary>
    public int? Reset { get; init; }

    /// <summary>A line that switches the panel's high voltage on when high.</summary>
    public int? Power { get; init; }
}
