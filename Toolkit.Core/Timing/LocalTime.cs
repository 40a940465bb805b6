namespace Toolkit.Core;

/// <summary>The wall clock in the local zone. .NET reads the system's zone only once, and an appliance outlives that.</summary>
internal static class LocalTime
{
    private const long CheckMilliseconds = 2000;

    private static readonly Lock Gate = new();
    private static long s_nextCheck;
    private static int s_zone;

    public static DateTimeOffset Now(TimeProvider clock)
    {
        // Real time, since the zone belongs to the real system whatever clock the program runs on.
        if (Environment.TickCount64 >= Volatile.Read(ref s_nextCheck))
            FollowSystemZone();
        return clock.GetLocalNow();
    }

    private static void FollowSystemZone()
    {
        lock (Gate)
        {
            Volatile.Write(ref s_nextCheck, Environment.TickCount64 + CheckMilliseconds);
            int zone = Fingerprint();
            if (zone != s_zone)
                TimeZoneInfo.ClearCachedData();
            s_zone = zone;
        }
    }

    /// <summary>By content, because the file may be a link, a copy or a mount, and all zone files have the same date.</summary>
    private static int Fingerprint()
    {
        string? variable = Environment.GetEnvironmentVariable("TZ")?.TrimStart(':');
        string path = variable is ['/', ..] ? variable : "/etc/localtime";
        var hash = new HashCode();
        hash.Add(variable);
        if (!File.Exists(path))
            return hash.ToHashCode();
        try
        {
            // The largest zone file is under 4 KB.
            Span<byte> rules = stackalloc byte[8192];
            using var file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
            hash.AddBytes(rules[..RandomAccess.Read(file, rules, 0)]);
            return hash.ToHashCode();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It is being replaced. The next check sees the new one.
            return s_zone;
        }
    }
}
