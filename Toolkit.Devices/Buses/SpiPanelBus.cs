using System.Device.Spi;

namespace Toolkit.Devices;

internal sealed class SpiPanelBus(SpiConnectionSettings settings, SpiDevice? device, ControlLines lines, int maxWrite)
    : HardwareBus(BusKinds.Spi, lines)
{
    /// <summary>The default size of spidev's buffer.</summary>
    public const int KernelLimit = 4096;

    private readonly int _maxWrite = CheckedMaxWrite(maxWrite, int.MaxValue);
    private readonly bool _ownsDevice = device is null;
    private SpiDevice? _device = device;

    internal override BusCost Cost { get; } = BusCost.Spi(Math.Max(1, settings.ClockFrequency));

    internal override void Check(OledModule module)
    {
        base.Check(module);
        if (settings.ClockFrequency > module.MaxSpiHz)
        {
            throw new ArgumentException(
                $"An SPI clock of {settings.ClockFrequency} Hz is too fast for {module.Name}. Use {module.MaxSpiHz} or less."
            );
        }
    }

    internal override void Open()
    {
        try
        {
            _device ??= SpiDevice.Create(settings);
        }
        catch (Exception error)
        {
            throw Failed(error);
        }
        base.Open();
    }

    internal override TransferStats Send(Script script)
    {
        int bytes = 0,
            transfers = 0;
        try
        {
            for (int i = 0; i < script.Count; i++)
            {
                // Another panel may share D/C, so it must not move between this level and this write.
                lock (Gpio!.Gate)
                {
                    Gpio.Write(DataCommand, script.IsData(i));
                    ReadOnlySpan<byte> run = script.Run(i);
                    for (int at = 0; at < run.Length; at += _maxWrite, transfers++)
                        _device!.Write(run.Slice(at, Math.Min(_maxWrite, run.Length - at)));
                    bytes += run.Length;
                }
            }
        }
        catch (Exception error) when (error is not DisplayException)
        {
            throw Failed(error);
        }
        return Cost.Stats(bytes, transfers);
    }

    internal override void Close()
    {
        CloseDevice();
        base.Close();
    }

    private DisplayException Failed(Exception error)
    {
        CloseDevice();
        return HardwareErrors.Spi(error, settings);
    }

    private void CloseDevice()
    {
        if (!_ownsDevice)
            return;
        _device?.Dispose();
        _device = null;
    }
}
