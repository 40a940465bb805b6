using System.Net;

namespace Toolkit.Tests.Hosting;

public sealed class MachineTests : IDisposable
{
    private const string RouteHeader = "Iface\tDestination\tGateway \tFlags\tRefCnt\tUse\tMetric\tMask\t\tMTU\tWindow\tIRTT\n";
    private const string Anywhere = "00000000000000000000000000000000";

    private static readonly AdapterAddress[] Addresses =
    [
        new("podman0", IPAddress.Parse("10.88.0.1")),
        new("tun0", IPAddress.Parse("10.8.0.2")),
        new("eth0", IPAddress.Parse("198.51.100.4")),
        new("wlan0", IPAddress.Parse("fe80::1")),
        new("wlan0", IPAddress.Parse("2001:db8::7")),
        new("wlan0", IPAddress.Parse("192.0.2.17")),
        new("br-lan", IPAddress.Parse("203.0.113.9")),
        new("wwan0", IPAddress.Parse("2001:db8::9")),
    ];

    private readonly Scratch _root = new();

    private SystemFiles Files => new(_root.Folder);

    public void Dispose() => _root.Dispose();

    [Theory, Trait(FieldReport, "47 vadzimyatskevich/SSD1306#9")]
    [InlineData("wlan0", "192.0.2.17")]
    [InlineData("br-lan", "203.0.113.9")]
    public void The_address_of_the_default_route_leads(string adapter, string address)
    {
        // A VPN takes half of all addresses, and a second default route has a higher metric.
        _root.Write(
            "proc/net/route",
            RouteHeader
                + "tun0\t00000000\t0100080A\t0003\t0\t0\t0\t00000080\t0\t0\t0\n"
                + "eth0\t00000000\t016433C6\t0003\t0\t0\t1000\t00000000\t0\t0\t0\n"
                + $"{adapter}\t00000000\t010200C0\t0003\t0\t0\t600\t00000000\t0\t0\t0\n"
        );
        IReadOnlyList<string> ranked = new Adapters(Files).Rank(Addresses);
        Assert.Equal(address, ranked[0]);
        Assert.Empty(ranked.Intersect(["10.88.0.1", "fe80::1"]));
    }

    [Fact]
    public void With_no_IPv4_route_the_IPv6_one_counts_and_with_none_hardware_leads()
    {
        _root.Write("sys/class/net/eth0/device", "");
        Assert.Equal("198.51.100.4", new Adapters(Files).Rank(Addresses)[0]);
        _root.Write(
            "proc/net/ipv6_route",
            $"{Anywhere} 00 {Anywhere} 00 {Anywhere} 00000001 00000001 00000000 00200200       lo\n"
                + $"{Anywhere} 00 {Anywhere} 00 {Anywhere} 00000400 00000002 00000000 00000003    wwan0\n"
        );
        Assert.Equal("2001:db8::9", new Adapters(Files).Rank(Addresses)[0]);
    }

    [Theory, Trait(FieldReport, "48 htop-dev/htop#1530")]
    [InlineData(61.0, "bigcore0-thermal=55000", "package-thermal=61000")]
    [InlineData(55.0, "gpu-thermal=40000", "bigcore0-thermal=55000")]
    [InlineData(47.0, "cpu-thermal=", "soc-thermal=-274000", "ddr=47000")]
    [InlineData(38.0, "first=38000", "second=70000")]
    public void The_temperature_is_the_chips_or_else_the_first_zones(double expected, params string[] zones)
    {
        foreach ((int index, string zone) in zones.Index())
        {
            _root.Write($"sys/class/thermal/thermal_zone{index}/type", zone.Split('=')[0] + "\n");
            _root.Write($"sys/class/thermal/thermal_zone{index}/temp", zone.Split('=')[1] + "\n");
        }
        Assert.Equal(expected, new ThisMachine(_root.Folder).Temperature());
    }

    [Theory, Trait(FieldReport, "48 htop-dev/htop#1530")]
    [InlineData("", 800)]
    [InlineData("other\t1\t1\ntank\t900\t200\n", 900)]
    public void A_ZFS_pool_shows_the_use_of_all_its_datasets(string listed, long used)
    {
        _root.Write(
            "proc/mounts",
            """
            tank /tank zfs rw 0 0
            tank/films /tank/films zfs rw 0 0
            tank/films /srv/sandbox/films zfs rw 0 0
            tank/films@monday /tank/films/.zfs/snapshot/monday zfs ro 0 0
            tank/capped /tank/capped zfs rw 0 0
            """
        );
        var disks = new Disks(Files, Measure, () => listed);
        Assert.Equal([new DiskVolume("/tank", new ByteUsage(used, used + 200))], disks.Volumes());

        static ByteUsage? Measure(string path) =>
            path switch
            {
                "/tank" => new ByteUsage(0, 200),
                "/tank/capped" => new ByteUsage(100, 110),
                _ => new ByteUsage(700, 900),
            };
    }
}
