namespace Toolkit.Devices;

/// <summary>What crossed a bus.</summary>
/// <param name="Bytes">The bytes written, with I2C control bytes but without addresses.</param>
/// <param name="Transfers">The number of writes.</param>
/// <param name="BusTime">The time that they take, estimated from the bus clock.</param>
public readonly record struct TransferStats(long Bytes, long Transfers, TimeSpan BusTime)
{
    /// <summary>The sum of two.</summary>
    public static TransferStats operator +(TransferStats x, TransferStats y) =>
        new(x.Bytes + y.Bytes, x.Transfers + y.Transfers, x.BusTime + y.BusTime);
}
