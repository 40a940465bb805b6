using System.Device.I2c;

namespace Toolkit.Devices;

internal sealed class I2cPanelBus : HardwareBus
{
    private readonly I2cConnectionSettings _settings;
    private readonly bool _ownsDevice;
    private readonly I2cFraming _framing;
    private I2cDevice? _device;

    public I2cPanelBus(I2cConnectionSettings settings, I2cDevice? device, ControlLines lines, int maxWrite, int hz)
        : base(BusKinds.I2c, lines)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(hz);
        int address = settings.DeviceAddress;
        if (address >= 0x78 && address <= 0xFF)
        {
            throw new ArgumentException(
                $"0x{address:x2} is an 8-bit I2C address, as printed on many boards. Linux takes 7 bits: use address=0x{address >> 1:x2}."
            );
        }
        if (address is < 0x03 or > 0x77)
            throw new ArgumentException($"0x{address:x2} is not an I2C address. These panels use 0x3c or 0x3d.");
        (_settings, _device, _ownsDevice, Cost) = (settings, device, device is null, BusCost.I2c(hz));
        _framing = new I2cFraming(CheckedMaxWrite(maxWrite, I2cFraming.KernelLimit), bytes => _device!.Write(bytes));
    }

    internal override BusCost Cost { get; }

    internal override void Open()
    {
        try
        {
            _device ??= I2cDevice.Create(_settings);
        }
        catch (Exception error)
        {
            throw HardwareErrors.I2c(error, _settings);
        }
        base.Open();
    }

    internal override TransferStats Send(Script script)
    {
        try
        {
            return _framing.Send(script, Cost);
        }
        catch (Exception error)
        {
            // A USB adapter that was unplugged comes back as a new device node.
            CloseDevice();
            throw HardwareErrors.I2c(error, _settings);
        }
    }

    internal override void Close()
    {
        CloseDevice();
        base.Close();
    }

    private void CloseDevice()
    {
        if (!_ownsDevice)
            return;
        _device?.Dispose();
        _device = null;
    }
}
