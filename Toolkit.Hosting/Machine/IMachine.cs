namespace Toolkit.Hosting;

/// <summary>What a status screen shows. A reading is null when the machine has no such sensor. Any of them may block.</summary>
public interface IMachine
{
    /// <summary>The machine's name, without its domain.</summary>
    string HostName();

    /// <summary>The addresses that others can reach: that of the default route, then the rest with IPv4 first.</summary>
    IReadOnlyList<string> Addresses();

    /// <summary>The busy share of all cores since the last call, from 0 to 1.</summary>
    double? Cpu();

    /// <summary>The processor's temperature in degrees Celsius.</summary>
    double? Temperature();

    /// <summary>The memory in use. Caches that the kernel can drop count as free.</summary>
    ByteUsage? Memory();

    /// <summary>The swap space in use.</summary>
    ByteUsage? Swap();

    /// <summary>The local file systems, in order of path, without the boot partition.</summary>
    IReadOnlyList<DiskVolume> Volumes();

    /// <summary>The traffic since the last call.</summary>
    NetworkRates? Network();

    /// <summary>The time since the machine started.</summary>
    TimeSpan Uptime();
}
