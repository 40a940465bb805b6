using System.Device.I2c;

namespace Toolkit.Devices;

internal sealed class I2cPanelBus : HardwareBus
{
    /// <summary>With the SA0 pin low, and high.</summary>
    public const int UsualAddress = 0x3C;
    public const int OtherAddress = 0x3D;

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
        _settings = settings;
        _device = device;
        _ownsDevice = device is null;
        Cost = BusCost.I2c(hz);
        _framing = new I2cFraming(CheckedMaxWrite(maxWrite, I2cFraming.KernelLimit), bytes => _device!.Write(bytes));
    }

    public KernelDrivers Drivers { get; set; } = KernelDrivers.System;

    internal override BusCost Cost { get; }

    /// <summary>Says which kernel driver holds the address, if one does.</summary>
    public string? Holder()
    {
        // The bus number of a device from elsewhere, such as a USB adapter's, is not the kernel's.
        bool isKernels = _ownsDevice || _device!.GetType().Assembly == typeof(I2cDevice).Assembly;
        return isKernels ? Drivers.OnI2c(_settings.BusId, _settings.DeviceAddress) : null;
    }

    /// <summary>Whether anything takes a control byte with no command after it, which changes nothing in a panel.</summary>
    public bool Answers()
    {
        try
        {
            OpensPowered = true;
            Open();

            // A chip that was held in reset until now needs a moment.
            if (HasResetLine)
                Wait(TimeSpan.FromMilliseconds(20));
            _device!.Write([0x00]);
            return true;
        }
        catch (Exception error) when (error is not DisplayException)
        {
            return HardwareErrors.IsUnanswered(error) ? false : throw HardwareErrors.I2c(error, _settings);
        }
        finally
        {
            Close();
        }
    }

    internal override void Open()
    {
        if (Holder() is { } holder)
            throw new DisplayException(holder);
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
