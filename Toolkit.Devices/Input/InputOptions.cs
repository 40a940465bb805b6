using System.Device.Gpio;

namespace Toolkit.Devices;

/// <summary>Where a button or a knob is wired. Switches connect their line to ground, and the line is pulled up.</summary>
public sealed record InputOptions
{
    /// <summary>The controller that has the lines. Null is the board's own, through libgpiod.</summary>
    public GpioController? Gpio { get; init; }

    /// <summary>The N of <c>/dev/gpiochipN</c>, when <see cref="Gpio"/> is null. Null picks the chip of the pin header.</summary>
    public int? Chip { get; init; }

    /// <summary>The source of time for debouncing and long presses.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;
}
