namespace Toolkit.Tests.Support;

/// <summary>A display on fake hardware and a fake clock, on the test's own thread. Hardware delays are noted, not waited.</summary>
internal sealed class Bench : IDisposable
{
    public Bench(string module, DisplayOptions? options = null, Func<Bench, DisplayBus>? bus = null, OledModule? glass = null)
        : this(OledModule.FromName(module), options, bus, glass) { }

    /// <param name="module">What the driver believes.</param>
    /// <param name="options">The driver's options.</param>
    /// <param name="bus">Makes the bus. The default is I2C, or SPI for a module without it.</param>
    /// <param name="glass">What is really there, if that differs.</param>
    public Bench(OledModule module, DisplayOptions? options = null, Func<Bench, DisplayBus>? bus = null, OledModule? glass = null)
    {
        Panel = new Emulator(glass ?? module);
        (I2c, Spi) = (new FakeI2c(Panel), new FakeSpi(Panel, Gpio));
        DisplayBus opened = bus?.Invoke(this) ?? (module.Buses.HasFlag(BusKinds.I2c) ? DisplayBus.I2c(I2c) : OnSpi(this));
        opened.Wait = time => Events.Add($"wait {time.TotalMicroseconds} us");
        Display = OledDisplay.Open(
            module,
            opened,
            (options ?? new()) with
            {
                Synchronous = true,
                Clock = Clock,
                Logger = Log,
                HandleSignals = false,
            }
        );
        Display.FrameSent += stats => Last = stats;
    }

    public VirtualClock Clock { get; } = new();

    public FakeGpio Gpio { get; } = new();

    public ListLogger Log { get; } = new();

    public List<string> Events { get; } = [];

    public Emulator Panel { get; }

    public FakeI2c I2c { get; }

    public FakeSpi Spi { get; }

    public OledDisplay Display { get; }

    public TransferStats Last { get; private set; }

    public ControlLines Lines =>
        new()
        {
            Gpio = Gpio.Controller,
            DataCommand = 24,
            Reset = 25,
        };

    public static DisplayBus OnSpi(Bench bench) => DisplayBus.Spi(bench.Spi, bench.Lines);

    public Surface Show(Surface frame, Presentation presentation = default)
    {
        Display.Present(frame, [new Rect(frame.Size)], presentation);
        return frame;
    }

    public Surface ShowNoise(int seed = 1) => Show(Noise(Display.Size, Display.Levels, new Random(seed)));

    public void AssertShows(Surface expected, string? context = null)
    {
        AssertSame(expected, Panel.Capture(), context);
        Assert.Null(Panel.Model.Complaint);
    }

    public void Dispose() => Display.Dispose();
}
