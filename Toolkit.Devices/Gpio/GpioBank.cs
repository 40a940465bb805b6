using System.Device.Gpio;
using System.Runtime.CompilerServices;

namespace Toolkit.Devices;

/// <summary>Where lines come from: the board's own chips, or a user's controller. There is one bank for each.</summary>
internal abstract class GpioBank
{
    private static readonly ConditionalWeakTable<object, GpioBank> Banks = [];

    /// <summary>Held across anything that another user of the same outputs must not interrupt.</summary>
    public Lock Gate { get; } = new();

    /// <summary>The outputs that are open, so that panels can share them.</summary>
    public Dictionary<GpioLine, SharedOutput> Outputs { get; } = [];

    public static GpioBank Of(GpioController? controller, Kernel kernel) =>
        controller is null
            ? Banks.GetValue(kernel, static key => new BoardGpio((Kernel)key))
            : Banks.GetValue(controller, static key => new ControllerGpio((GpioController)key));

    /// <summary>Throws <see cref="DisplayException"/>, as all that follow do.</summary>
    public abstract GpioLine[] Find(IEnumerable<GpioId> lines, GpioId? chip);

    /// <summary>Splits lines into the sets that can be opened, and written, as one.</summary>
    public abstract IEnumerable<GpioLine[]> Group(IEnumerable<GpioLine> lines);

    /// <summary>Opens a set of lines as outputs, at a level for each bit.</summary>
    public abstract OutputGroup OpenOutputs(GpioLine[] lines, ulong levels);

    /// <summary>Opens lines as inputs, and feeds their edges to a decoder until the result is disposed.</summary>
    public abstract IDisposable Watch(GpioLine[] lines, EdgeDecoder decoder, InputOptions options);
}

/// <summary>Outputs that were opened together. Bit N stands for line N of the group.</summary>
internal abstract class OutputGroup(GpioLine[] lines)
{
    public GpioLine[] Lines => lines;

    public abstract void Write(ulong mask, ulong levels);

    public abstract void Close();
}

/// <summary>One open output, and how many buses use it.</summary>
internal sealed class SharedOutput(OutputGroup group, int index)
{
    public OutputGroup Group => group;

    public ulong Bit { get; } = 1UL << index;

    public int Users { get; set; }

    public bool WasPulsed { get; set; }
}
