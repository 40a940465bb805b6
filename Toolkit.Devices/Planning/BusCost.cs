namespace Toolkit.Devices;

/// <summary>What sending costs on one bus, in byte times.</summary>
/// <param name="ByteSeconds">The time of one byte.</param>
/// <param name="TransferOverhead">The cost of a transfer beyond its bytes.</param>
/// <param name="HasControlBytes">Whether a control byte says what follows, as on I2C, in place of a D/C line.</param>
internal readonly record struct BusCost(double ByteSeconds, int TransferOverhead, bool HasControlBytes)
{
    /// <summary>An assumed time for the two system calls that set D/C and start a transfer.</summary>
    private const double SpiTurnaroundSeconds = 25e-6;

    /// <summary>A few GPIO writes for each byte, at an assumed microsecond or two each.</summary>
    public static BusCost Parallel => new(10e-6, 1, false);

    /// <summary>The cost of a long run of commands or of data, beyond its bytes.</summary>
    public int RunOverhead => TransferOverhead + (HasControlBytes ? 1 : 0);

    /// <summary>Nine clocks a byte. A transfer adds its address, and two byte times for start, stop and turnaround.</summary>
    public static BusCost I2c(int hz) => new(9.0 / hz, 3, true);

    public static BusCost Spi(int hz) => new(8.0 / hz, (int)Math.Ceiling(SpiTurnaroundSeconds * hz / 8), false);

    /// <summary>Whether a run is cheaper with a control byte before each byte, which keeps the transfer open.</summary>
    public bool PrefersPairs(int length) => HasControlBytes && length < RunOverhead;

    /// <summary>The cost of one run of commands or of data.</summary>
    public int Of(int length) =>
        length == 0 ? 0
        : PrefersPairs(length) ? 2 * length
        : length + RunOverhead;

    public TransferStats Stats(int bytes, int transfers) =>
        new(bytes, transfers, new TimeSpan((long)((bytes + transfers * TransferOverhead) * ByteSeconds * TimeSpan.TicksPerSecond)));
}
