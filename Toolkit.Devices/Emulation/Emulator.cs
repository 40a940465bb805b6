using Toolkit.Core;

namespace Toolkit.Devices;

/// <summary>A bus with a model of the module at its end, which parses the very bytes that a real chip would get. Any thread may read it.</summary>
/// <remarks>It speaks I2C at 400 kHz, or SPI to a module without I2C. It takes no time, and does not model hardware scrolling or fading.</remarks>
public sealed class Emulator : DisplayBus
{
    private readonly Lock _gate = new();
    private readonly Glass _glass;
    private readonly I2cFraming _framing;
    private readonly IGlassOutput? _output;
    private volatile int _i2cHz;
    private bool _connected = true;
    private TransferStats _total;

    /// <summary>Creates a panel that has just been powered: off, with noise in its RAM.</summary>
    public Emulator(OledModule module)
        : this(module, null) { }

    internal Emulator(OledModule module, IGlassOutput? output)
    {
        ArgumentNullException.ThrowIfNull(module);
        Module = module;
        _output = output;
        _glass = new Glass(module);
        Model = ChipModel.Of(module.Controller);
        _framing = new I2cFraming(I2cFraming.KernelLimit, Model.ReceiveI2c);
        I2cHz = 400_000;
        Wait = static _ => { };
    }

    /// <summary>The module that it models.</summary>
    public OledModule Module { get; }

    /// <summary>Whether the panel is on.</summary>
    public bool IsOn => Model.IsOn;

    /// <summary>The contrast register.</summary>
    public int Contrast => Model.Contrast;

    /// <summary>Everything that has crossed the bus.</summary>
    public TransferStats Total
    {
        get
        {
            lock (_gate)
                return _total;
        }
    }

    /// <summary>Whether the cable is in. While it is out, writes fail and the panel has no power.</summary>
    public bool IsConnected
    {
        get => _connected;
        set
        {
            lock (_gate)
                _connected = value;
            if (!value)
                PowerCycle();
        }
    }

    internal ChipModel Model { get; }

    /// <summary>The I2C clock, or 0 for SPI. A module without I2C stays on SPI.</summary>
    internal int I2cHz
    {
        get => _i2cHz;
        set => _i2cHz = Module.Buses.HasFlag(BusKinds.I2c) ? value : 0;
    }

    internal override BusCost Cost => _i2cHz is > 0 and int hz ? BusCost.I2c(hz) : BusCost.Spi(Module.MaxSpiHz);

    /// <summary>What the glass shows now: 0 or 255, or 17 times the level. Contrast is not applied, and a panel that is off is all 0.</summary>
    public Surface Capture()
    {
        var picture = new Surface(Module.Size.Width, Module.Size.Height);
        Capture(picture.Pixels);
        return picture;
    }

    /// <summary>A dip in the supply that no write reports: the panel goes off and forgets its settings and RAM.</summary>
    public void PowerCycle()
    {
        lock (_gate)
            Model.PowerCycle();
    }

    /// <summary>Returns whether the panel is on.</summary>
    internal bool Capture(Span<byte> pixels)
    {
        lock (_gate)
        {
            if (Model.IsOn)
                _glass.Render(Model, pixels);
            else
                pixels.Clear();
            return Model.IsOn;
        }
    }

    internal void TakeWritten(Span<byte> pixels)
    {
        lock (_gate)
            _glass.TakeWritten(Model, pixels);
    }

    internal override void Check(OledModule module)
    {
        if (module.Size != Module.Size)
            throw new ArgumentException(
                $"The emulator models {Module.Name}, which is not the size of {module.Name}. Create it with the same module."
            );
    }

    internal override void Open() => _output?.Open();

    internal override TransferStats Send(Script script)
    {
        BusCost cost = Cost;
        TransferStats stats;
        lock (_gate)
        {
            if (!_connected)
                throw new DisplayException("The emulated cable is pulled. Plug it in again.");
            stats = cost.HasControlBytes ? _framing.Send(script, cost) : SendSpi(script, cost);
            _total += stats;
        }
        _output?.Changed(this, stats);
        return stats;
    }

    internal override void Close() => _output?.Close();

    private TransferStats SendSpi(Script script, BusCost cost)
    {
        int bytes = 0;
        for (int i = 0; i < script.Count; bytes += script.Run(i++).Length)
            Model.Receive(script.IsData(i), script.Run(i));
        return cost.Stats(bytes, script.Count);
    }
}
