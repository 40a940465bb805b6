using System.ComponentModel;
using System.Diagnostics;

namespace Toolkit.Hosting;

/// <summary>Finds the mounted file systems, and how full they are.</summary>
/// <param name="files">Where the list of mounts is.</param>
/// <param name="measure">The use of the file system at a path, or null when it cannot be read.</param>
/// <param name="listPools">A line for each ZFS pool: its name, used bytes and available bytes, with tabs between.</param>
internal sealed class Disks(SystemFiles files, Func<string, ByteUsage?> measure, Func<string> listPools)
{
    private static readonly TimeSpan ListTimeout = TimeSpan.FromSeconds(3);

    private static readonly string[] Formats =
        "ext2 ext3 ext4 btrfs xfs zfs f2fs exfat ntfs ntfs3 fuseblk bcachefs fuse.mergerfs vfat".Split(' ');

    public static ByteUsage? Measure(string path)
    {
        try
        {
            // As df has it, the blocks reserved for root are not part of the total.
            var drive = new DriveInfo(path);
            long used = drive.TotalSize - drive.TotalFreeSpace;
            return Directory.Exists(path) ? new ByteUsage(used, used + drive.AvailableFreeSpace) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Unmounted since the list was read, or closed to this user.
            return null;
        }
    }

    /// <summary>Asks the zfs command. Empty when it is missing, fails or hangs, as it does on a suspended pool.</summary>
    public static string ListPools()
    {
        var start = new ProcessStartInfo("zfs", ["list", "-H", "-p", "-d", "0", "-o", "name,used,available"])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            using Process zfs = Process.Start(start)!;
            if (zfs.WaitForExit(ListTimeout))
                return zfs.StandardOutput.ReadToEnd();
            zfs.Kill();
            return "";
        }
        catch (Win32Exception)
        {
            return "";
        }
    }

    public IReadOnlyList<DiskVolume> Volumes()
    {
        // A device can be mounted many times, by bind mounts and sandboxes. Its shortest path stands for it.
        Mount[] mounts =
        [
            .. files
                .Fields("proc/mounts", " ")
                .Where(fields => fields.Length > 2)
                .Select(fields => new Mount(fields[0], fields[1].Replace(@"\040", " "), fields[2]))
                .Where(mount => mount.Path == "/" || (Formats.Contains(mount.Format) && !mount.Path.StartsWith("/boot", StringComparison.Ordinal)))
                .Where(mount => !(mount.IsZfs && mount.Device.Contains('@')))
                .OrderBy(mount => mount.Path.Length)
                .DistinctBy(mount => mount.Device),
        ];
        string pools = mounts.Any(mount => mount.IsZfs) ? listPools() : "";
        List<DiskVolume> volumes = [];
        foreach (IGrouping<string, Mount> device in mounts.GroupBy(mount => mount.IsZfs ? mount.Device.Split('/')[0] : mount.Device))
        {
            Mount first = device.First();
            ByteUsage? usage = first.IsZfs ? ListedUse(pools, device.Key) ?? SummedUse(device) : measure(first.Path);
            if (usage is { } known)
                volumes.Add(new DiskVolume(first.Path, known));
        }
        return [.. volumes.DistinctBy(volume => volume.Path).OrderBy(volume => volume.Path, StringComparer.Ordinal)];
    }

    /// <summary>The whole pool's use, with its snapshots and block devices.</summary>
    private static ByteUsage? ListedUse(string pools, string pool)
    {
        foreach (string line in pools.Split('\n'))
        {
            if (line.Split('\t') is [string name, string used, string available] && name == pool)
                return new ByteUsage(SystemFiles.Number(used), SystemFiles.Number(used) + SystemFiles.Number(available));
        }
        return null;
    }

    /// <summary>Each dataset reports only its own data, and the pool's free space unless a quota leaves it less.</summary>
    private ByteUsage? SummedUse(IEnumerable<Mount> datasets)
    {
        ByteUsage[] parts = [.. datasets.Select(dataset => measure(dataset.Path)).OfType<ByteUsage>()];
        long used = parts.Sum(part => part.Used);
        return parts.Length == 0 ? null : new ByteUsage(used, used + parts.Max(part => part.Total - part.Used));
    }

    private sealed record Mount(string Device, string Path, string Format)
    {
        public bool IsZfs => Format == "zfs";
    }
}
