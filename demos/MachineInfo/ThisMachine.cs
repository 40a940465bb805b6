using System.Diagnostics;
using System.Globalization;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace MachineInfo;

/// <summary>Reads the running system, mostly from /proc and /sys. Elsewhere than Linux, what those give is missing.</summary>
/// <param name="root">The folder that holds proc and sys.</param>
public sealed class ThisMachine(string root = "/") : IMachine
{
    private static readonly string[] DiskFormats =
    [
        "ext2",
        "ext3",
        "ext4",
        "btrfs",
        "xfs",
        "zfs",
        "f2fs",
        "exfat",
        "ntfs",
        "ntfs3",
        "fuseblk",
        "bcachefs",
        "fuse.mergerfs",
        "vfat",
    ];
    private static readonly string[] ProcessorSensors = ["cpu", "soc", "x86_pkg", "coretemp", "k10temp"];

    private (long Busy, long All) _cpu;
    private (long Received, long Sent, long At) _traffic;

    public string HostName() => Environment.MachineName;

    public IReadOnlyList<string> Addresses() =>
        [
            .. NetworkInterface
                .GetAllNetworkInterfaces()
                .Where(adapter =>
                    adapter.OperationalStatus != OperationalStatus.Down
                    && adapter.NetworkInterfaceType != NetworkInterfaceType.Loopback
                    && !IsVirtual(adapter.Name)
                )
                .SelectMany(adapter => adapter.GetIPProperties().UnicastAddresses)
                .Select(unicast => unicast.Address)
                .Where(address => !address.IsIPv6LinkLocal)
                .OrderBy(address => address.AddressFamily != AddressFamily.InterNetwork)
                .Select(address => address.ToString()),
        ];

    public double? Cpu()
    {
        // user, nice, system, idle, iowait, irq, softirq, steal
        if (Fields("proc/stat").FirstOrDefault() is not { Length: > 8 } fields)
            return null;
        long all = fields[1..9].Sum(Number),
            busy = all - Number(fields[4]) - Number(fields[5]);
        (long Busy, long All) before = _cpu;
        _cpu = (busy, all);
        return all > before.All ? Math.Clamp((double)(busy - before.Busy) / (all - before.All), 0, 1) : 0;
    }

    public double? Temperature()
    {
        foreach (
            (string folder, string label, string file) in new[] { ("sys/class/thermal", "type", "temp"), ("sys/class/hwmon", "name", "temp1_input") }
        )
        {
            if (!Directory.Exists(Path.Combine(root, folder)))
                continue;
            foreach (string sensor in Directory.GetDirectories(Path.Combine(root, folder)).Order(StringComparer.Ordinal))
            {
                string name = Fields(Path.Combine(sensor, label)).FirstOrDefault()?.FirstOrDefault() ?? "";
                bool isProcessor = ProcessorSensors.Any(part => name.Contains(part, StringComparison.OrdinalIgnoreCase));
                if (isProcessor && Fields(Path.Combine(sensor, file)).FirstOrDefault() is [string millidegrees])
                    return Number(millidegrees) / 1000.0;
            }
        }
        return null;
    }

    public Usage? Memory() => FromMemInfo("MemTotal", "MemAvailable");

    public Usage? Swap() => FromMemInfo("SwapTotal", "SwapFree");

    public IReadOnlyList<Volume> Volumes()
    {
        // A device can be mounted many times, by bind mounts and sandboxes. Its shortest path stands for it.
        IEnumerable<string> paths = Fields("proc/mounts")
            .Where(mount =>
                mount.Length > 2 && (mount[1] == "/" || (DiskFormats.Contains(mount[2]) && !mount[1].StartsWith("/boot", StringComparison.Ordinal)))
            )
            .GroupBy(mount => mount[2] == "zfs" ? mount[0].Split('/')[0] : mount[0], mount => mount[1].Replace(@"\040", " "))
            .Select(device => device.MinBy(path => path.Length)!)
            .Distinct()
            .Where(Directory.Exists)
            .Order(StringComparer.Ordinal);
        List<Volume> volumes = [];
        foreach (string path in paths)
        {
            try
            {
                // As df has it, the blocks reserved for root are not part of the total.
                var drive = new DriveInfo(path);
                long used = drive.TotalSize - drive.TotalFreeSpace;
                volumes.Add(new Volume(path, new Usage(used, used + drive.AvailableFreeSpace)));
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // Unmounted since the list was read, or closed to this user.
            }
        }
        return volumes;
    }

    public Rates? Network()
    {
        string[][] adapters = [.. Fields("proc/net/dev").Skip(2).Where(fields => fields.Length > 9 && fields[0] != "lo" && !IsVirtual(fields[0]))];

        // Bridges, bonds and tunnels repeat the traffic of the hardware beneath them.
        string[][] hardware = [.. adapters.Where(fields => Path.Exists(Path.Combine(root, "sys/class/net", fields[0], "device")))];
        if (hardware.Length > 0)
            adapters = hardware;
        if (adapters.Length == 0)
            return null;
        (long Received, long Sent, long At) before = _traffic,
            now = (adapters.Sum(fields => Number(fields[1])), adapters.Sum(fields => Number(fields[9])), Stopwatch.GetTimestamp());
        _traffic = now;
        double seconds = Stopwatch.GetElapsedTime(before.At, now.At).TotalSeconds;
        return before.At == 0 || seconds <= 0
            ? default(Rates)
            : new Rates(Math.Max(0, now.Received - before.Received) / seconds, Math.Max(0, now.Sent - before.Sent) / seconds);
    }

    public TimeSpan Uptime() => TimeSpan.FromMilliseconds(Environment.TickCount64);

    private static bool IsVirtual(string adapter) =>
        adapter.StartsWith("docker", StringComparison.Ordinal)
        || adapter.StartsWith("veth", StringComparison.Ordinal)
        || adapter.StartsWith("virbr", StringComparison.Ordinal)
        || adapter.StartsWith("br-", StringComparison.Ordinal);

    private static long Number(string text) => long.TryParse(text, CultureInfo.InvariantCulture, out long number) ? number : 0;

    private Usage? FromMemInfo(string total, string free)
    {
        long all = 0,
            unused = 0;
        foreach (string[] fields in Fields("proc/meminfo"))
        {
            if (fields is [string name, string kilobytes, ..])
                (all, unused) = (name == total ? 1024 * Number(kilobytes) : all, name == free ? 1024 * Number(kilobytes) : unused);
        }
        return all > 0 ? new Usage(all - unused, all) : null;
    }

    private IEnumerable<string[]> Fields(string file)
    {
        string path = Path.Combine(root, file);
        char[] separators = file == "proc/mounts" ? [' '] : [' ', ':'];
        return File.Exists(path) ? File.ReadLines(path).Select(line => line.Split(separators, StringSplitOptions.RemoveEmptyEntries)) : [];
    }
}
