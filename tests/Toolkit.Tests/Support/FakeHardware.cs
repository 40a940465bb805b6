using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;

namespace Toolkit.Tests.Support;

/// <summary>An I2C device with a panel model behind it. A write that fails stops half way.</summary>
internal sealed class FakeI2c(Emulator panel, int address = 0x3C) : I2cDevice
{
    public override I2cConnectionSettings ConnectionSettings { get; } = new(1, address);

    public List<byte[]> Writes { get; } = [];

    public Func<byte[], bool> Fails { get; set; } = _ => false;

    public Action<byte[]> Written { get; set; } = _ => { };

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        byte[] bytes = buffer.ToArray();
        bool fails = Fails(bytes);
        Writes.Add(bytes);
        panel.Model.ReceiveI2c(fails ? buffer[..(buffer.Length / 2)] : buffer);
        if (fails)
            throw new IOException("Error 121 performing I2C data transfer.");
        Written(bytes);
    }

    public override void Read(Span<byte> buffer) => throw new NotSupportedException();

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => throw new NotSupportedException();
}

/// <summary>An SPI device with a panel model behind it, which has D/C on line 24 and reset on line 25.</summary>
internal sealed class FakeSpi : SpiDevice
{
    private readonly Emulator _panel;
    private readonly FakeGpio _gpio;
    private readonly int _limit;

    public FakeSpi(Emulator panel, FakeGpio gpio, int limit = 4096)
    {
        (_panel, _gpio, _limit) = (panel, gpio, limit);
        ConnectionSettings = new(0, 0) { ClockFrequency = panel.Module.MaxSpiHz };
        gpio.Changed += (line, high) =>
        {
            if (line == 25 && !high)
                panel.Model.Reset();
        };
    }

    public override SpiConnectionSettings ConnectionSettings { get; }

    public Action<bool, byte[]> Written { get; set; } = (_, _) => { };

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (buffer.Length > _limit)
            throw new IOException("Error 90 performing SPI data transfer.");

        // Give another panel's thread the chance to move D/C, if the driver would let it.
        Thread.Yield();
        _panel.Model.Receive(_gpio[24], buffer);
        Written(_gpio[24], buffer.ToArray());
    }

    public override void Read(Span<byte> buffer) => throw new NotSupportedException();

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer) => throw new NotSupportedException();
}

/// <summary>Sixty-four GPIO lines, all high at first.</summary>
internal sealed class FakeGpio : GpioDriver
{
    private readonly bool[] _levels = [.. Enumerable.Repeat(true, 64)];
    private readonly PinMode[] _modes = new PinMode[64];
    private readonly PinChangeEventHandler?[] _handlers = new PinChangeEventHandler?[64];

    public FakeGpio() => Controller = new GpioController(this);

    public event Action<int, bool>? Changed;

    public GpioController Controller { get; }

    public int? BusyLine { get; set; }

    protected override int PinCount => 64;

    public bool this[int line]
    {
        get => _levels[line];
        set
        {
            if (_levels[line] == value)
                return;
            _levels[line] = value;
            Changed?.Invoke(line, value);
            _handlers[line]?.Invoke(this, new PinValueChangedEventArgs(value ? PinEventTypes.Rising : PinEventTypes.Falling, line));
        }
    }

    protected override void OpenPin(int pinNumber) { }

    protected override void ClosePin(int pinNumber) { }

    protected override void SetPinMode(int pinNumber, PinMode mode) =>
        _modes[pinNumber] = pinNumber != BusyLine ? mode : throw new IOException($"Error setting pin mode, for pin: {pinNumber}, error: 16");

    protected override PinMode GetPinMode(int pinNumber) => _modes[pinNumber];

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

    protected override PinValue Read(int pinNumber) => this[pinNumber];

    protected override void Write(int pinNumber, PinValue value) => this[pinNumber] = (bool)value;

    protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) =>
        _handlers[pinNumber] += callback;

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) => _handlers[pinNumber] -= callback;
}
