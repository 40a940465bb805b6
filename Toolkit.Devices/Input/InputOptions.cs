using System.Device.Gpio;
using Microsoft.Extensions.Logging;

namespace Toolkit.Devices;

/// <summary>Where a button, a knob or a sensor is wired. Switches connect their line to ground, and the line is pulled up.</summary>
public sealed record InputOptions
{
    /// <summary>The controller that has the lines, such as a port expander's. Null is the board's own, through the kernel.</summary>
    public GpioController? Gpio { get; init; }

    /// <summary>The N of <c>/dev/gpiochipN</c>, when <see cref="Gpio"/> is null. Null picks the chip of the pin header.</summary>
    public int? Chip
    {
        get => ChipId?.Number;
        init => ChipId = value;
    }

    /// <summary>The source of time for the edges of a <see cref="Gpio"/>. The board's own lines use the kernel's timestamps.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Told of a handler that throws, and of a device that goes missing. Null is standard error.</summary>
    public ILogger? Logger { get; init; }

    internal GpioId? ChipId { get; init; }

    internal Kernel Kernel { get; init; } = Kernel.Running;
}
