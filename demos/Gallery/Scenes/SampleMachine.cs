using Toolkit.Hosting;

namespace Gallery.Scenes;

/// <summary>Made-up readings that depend only on the time, for pictures and tests that must come out the same every run.</summary>
internal sealed class SampleMachine(Func<double> seconds) : IMachine
{
    private const long Gigabyte = 1L << 30;

    public string HostName() => "sample-nas";

    // RFC 5737 keeps this range for examples.
    public string Address { get; init; } = "192.0.2.17";

    public IReadOnlyList<string> Addresses() => [Address];

    public double? Cpu() => 0.4 + 0.2 * Wave(97) + 0.1 * Wave(37) + 0.05 * Wave(11);

    public double? Temperature() => 52 + 9 * Wave(830) + 3 * Wave(210);

    public ByteUsage? Memory() => new ByteUsage((long)((2.4 + 0.2 * Wave(31)) * Gigabyte), 4 * Gigabyte);

    public ByteUsage? Swap() => new ByteUsage(Gigabyte / 10, Gigabyte);

    public IReadOnlyList<DiskVolume> Volumes() => [new("/", new(9 * Gigabyte, 29 * Gigabyte)), new("/srv/data", new(2650 * Gigabyte, 3700 * Gigabyte))];

    public NetworkRates? Network() => new NetworkRates(3e6 * (1.3 + Wave(140) + 0.3 * Wave(31)), 2e5 * (1.3 + 0.8 * Wave(89) + 0.4 * Wave(23)));

    public TimeSpan Uptime() => TimeSpan.FromHours(295) + TimeSpan.FromSeconds(seconds());

    private double Wave(double period) => double.SinPi(2 * seconds() / period);
}
