using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>
/// The way to one panel. The <see cref="OledDisplay"/> that it is given to opens and closes it; devices that you pass in stay yours.
/// </summary>
public abstract class DisplayBus
{
    private bool _claimed;

    private protected DisplayBus() { }

    internal abstract BusCost Cost { get; }

    internal virtual bool HasResetLine => false;

    /// <summary>Whether opening leaves the power line high, since the panel may be showing an earlier run's picture.</summary>
    internal bool OpensPowered { get; set; }

    /// <summary>Waits out a hardware delay, which is real time whatever clock the program runs on.</summary>
    internal Action<TimeSpan> Wait { get; set; } = static time => Thread.Sleep((int)Math.Ceiling(time.TotalMilliseconds));

    /// <summary>
    /// The bus that a string names, such as <c>i2c:1</c>, <c>spi:0.0,dc=24,reset=25</c>, <c>terminal</c> or <c>file:out.png</c>.
    /// Nothing is opened yet.
    /// </summary>
    /// <exception cref="ArgumentException">The string is malformed.</exception>
    public static DisplayBus Parse(string bus, OledModule module)
    {
        ArgumentNullException.ThrowIfNull(module);
        return new BusString(bus).Create(module);
    }

    /// <summary>A panel on any I2C device, such as one behind a multiplexer or a USB adapter.</summary>
    /// <param name="device">The device at the panel's address.</param>
    /// <param name="lines">The reset and power lines, if any are wired.</param>
    /// <param name="maxWrite">The longest write that the adapter takes, from 4 bytes up.</param>
    /// <param name="hz">The bus clock, for estimates of bus time.</param>
    public static DisplayBus I2c(I2cDevice device, ControlLines? lines = null, int maxWrite = 8192, int hz = 400_000)
    {
        ArgumentNullException.ThrowIfNull(device);
        return new I2cPanelBus(device.ConnectionSettings, device, lines ?? new(), maxWrite, hz);
    }

    /// <summary>A panel on any SPI device, in mode 0.</summary>
    /// <param name="device">The device, with a clock within the module's limit.</param>
    /// <param name="lines">The D/C line, and any reset and power lines.</param>
    /// <param name="maxWrite">The longest write that the driver takes, from 4 bytes up.</param>
    public static DisplayBus Spi(SpiDevice device, ControlLines lines, int maxWrite = 4096)
    {
        ArgumentNullException.ThrowIfNull(device);
        return new SpiPanelBus(device.ConnectionSettings, device, lines, maxWrite);
    }

    /// <summary>A panel on the 8080 parallel bus, with RD tied high.</summary>
    /// <param name="data">The lines for D0 to D7.</param>
    /// <param name="write">The WR line.</param>
    /// <param name="lines">The D/C line, any reset and power lines, and the <see cref="GpioController"/> for all.</param>
    /// <param name="chipSelect">The CS line, unless it is tied low.</param>
    public static DisplayBus Parallel8080(IReadOnlyList<int> data, int write, ControlLines lines, int? chipSelect = null) =>
        ParallelPanelBus.For8080(ToIds(data), write, chipSelect, lines);

    /// <summary>A panel on the 6800 parallel bus, with R/W tied low.</summary>
    /// <param name="data">The lines for D0 to D7.</param>
    /// <param name="enable">The E line.</param>
    /// <param name="lines">The D/C line, any reset and power lines, and the <see cref="GpioController"/> for all.</param>
    /// <param name="chipSelect">The CS line, unless it is tied low.</param>
    public static DisplayBus Parallel6800(IReadOnlyList<int> data, int enable, ControlLines lines, int? chipSelect = null) =>
        ParallelPanelBus.For6800(ToIds(data), enable, chipSelect, lines);

    private static GpioId[] ToIds(IReadOnlyList<int>? lines) => [.. (lines ?? []).Select(line => (GpioId)line)];

    /// <summary>Makes the driver for a module on this bus.</summary>
    internal virtual PanelSetup SetUp(OledModule module, DisplayOptions options)
    {
        var init = new InitSequence(module, options.Supply);
        PanelRating rating = module.Ratings is [var first, ..] ? first : new PanelRating(init.Contrast);
        return new PanelSetup(module.Name, module.Size, init.Packing, rating, new OledDriver(module, init, this, options))
        {
            Bands = module.Bands,
        };
    }

    internal void Claim(OledModule module)
    {
        if (_claimed)
            throw new ArgumentException("This bus already belongs to a display. Make one DisplayBus for each; they can share a GpioController.");
        Check(module);
        _claimed = true;
    }

    /// <summary>Throws <see cref="ArgumentException"/> when the module cannot work on this bus.</summary>
    internal abstract void Check(OledModule module);

    /// <summary>Opens whatever is not open. Throws <see cref="DisplayException"/>, as all that follow do.</summary>
    internal abstract void Open();

    internal abstract TransferStats Send(Script script);

    internal virtual void Reset(TimeSpan pulse) { }

    /// <summary>Switches the panel's high voltage. False when there is no line for that.</summary>
    internal virtual bool SetPower(bool on) => false;

    internal abstract void Close();
}
