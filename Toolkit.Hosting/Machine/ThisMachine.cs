using System.Diagnostics;
using static Toolkit.Hosting.SystemFiles;

namespace Toolkit.Hosting;

/// <summary>Reads the running system, mostly from /proc and /sys. Elsewhere than Linux, what those give is missing.</summary>
/// <param name="root">The folder that holds proc and sys.</param>
public sealed class ThisMachine(string root = "/") : IMachine
{
    private readonly SystemFiles _files = new(root);
    private (long Busy, long All) _cpu;
    private (long Received, long Sent, long At) _traffic;

    private Adapters Adapters => new(_files);

    /// <inheritdoc/>
    public string HostName() => Environment.MachineName;

    /// <inheritdoc/>
    public IReadOnlyList<string> Addresses() => Adapters.Rank(Adapters.SystemAddresses());

    /// <inheritdoc/>
    public double? Cpu()
    {
        // user, nice, system, idle, iowait, irq, softirq, steal
        if (_files.Fields("proc/stat").FirstOrDefault() is not { Length: > 8 } fields)
            return null;
        long all = fields[1..9].Sum(Number);
        long busy = all - Number(fields[4]) - Number(fields[5]);
        (long Busy, long All) before = _cpu;
        _cpu = (busy, all);
        return all > before.All ? Math.Clamp((double)(busy - before.Busy) / (all - before.All), 0, 1) : 0;
    }

    /// <inheritdoc/>
    public double? Temperature() => Thermometer.Read(_files);

    /// <inheritdoc/>
    public ByteUsage? Memory() => FromMemInfo("MemTotal", "MemAvailable");

    /// <inheritdoc/>
    public ByteUsage? Swap() => FromMemInfo("SwapTotal", "SwapFree");

    /// <inheritdoc/>
    public IReadOnlyList<DiskVolume> Volumes() => new Disks(_files, Disks.Measure, Disks.ListPools).Volumes();

    /// <inheritdoc/>
    public NetworkRates? Network()
    {
        string[][] adapters = [.. _files.Fields("proc/net/dev").Skip(2).Where(fields => fields.Length > 9 && fields[0] != "lo")];

        // Bridges, bonds and tunnels repeat the traffic of the hardware beneath them.
        string[][] hardware = [.. adapters.Where(fields => Adapters.IsHardware(fields[0]))];
        adapters = hardware.Length > 0 ? hardware : [.. adapters.Where(fields => !Adapters.IsForContainers(fields[0]))];
        if (adapters.Length == 0)
            return null;

        (long Received, long Sent, long At) before = _traffic;
        _traffic = (adapters.Sum(fields => Number(fields[1])), adapters.Sum(fields => Number(fields[9])), Stopwatch.GetTimestamp());
        double seconds = Stopwatch.GetElapsedTime(before.At, _traffic.At).TotalSeconds;
        if (before.At == 0 || seconds <= 0)
            return default(NetworkRates);
        return new NetworkRates(Math.Max(0, _traffic.Received - before.Received) / seconds, Math.Max(0, _traffic.Sent - before.Sent) / seconds);
    }

    /// <inheritdoc/>
    public TimeSpan Uptime() => TimeSpan.FromMilliseconds(Environment.TickCount64);

    private ByteUsage? FromMemInfo(string total, string free)
    {
        string[][] lines = [.. _files.Fields("proc/meminfo").Where(fields => fields.Length > 1)];
        long all = Bytes(total);
        return all > 0 ? new ByteUsage(all - Bytes(free), all) : null;

        long Bytes(string name) => 1024 * lines.Where(fields => fields[0] == name).Sum(fields => Number(fields[1]));
    }
}
