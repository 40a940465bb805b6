namespace MachineInfo;

/// <summary>Bytes in use out of a total.</summary>
public readonly record struct Usage(long Used, long Total)
{
    public double Share => Total > 0 ? (double)Used / Total : 0;
}

/// <summary>A mounted file system.</summary>
public readonly record struct Volume(string Path, Usage Usage);

/// <summary>Bytes a second.</summary>
public readonly record struct Rates(double Received, double Sent);

/// <summary>What a status screen shows. A reading is null when the machine has no such sensor. Any of them may block.</summary>
public interface IMachine
{
    string HostName();

    /// <summary>The addresses that others can reach: that of the default route, then the rest with IPv4 first.</summary>
    IReadOnlyList<string> Addresses();

    /// <summary>The busy share of all cores since the last call, from 0 to 1.</summary>
    double? Cpu();

    /// <summary>The processor's temperature in degrees Celsius.</summary>
    double? Temperature();

    Usage? Memory();

    Usage? Swap();

    IReadOnlyList<Volume> Volumes();

    /// <summary>The traffic since the last call.</summary>
    Rates? Network();

    TimeSpan Uptime();
}
