using System.Globalization;
using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace Toolkit.Hosting;

/// <summary>An address, and the network adapter that has it.</summary>
internal sealed record AdapterAddress(string Adapter, IPAddress Address);

/// <summary>Tells the adapters that reach the network from those of containers and tunnels.</summary>
internal sealed class Adapters(SystemFiles files)
{
    /// <summary>RTF_UP and RTF_REJECT, from linux/route.h.</summary>
    private const int RouteUp = 0x1;
    private const int RouteRejects = 0x200;

    private static readonly string[] ContainerPrefixes = ["docker", "veth", "virbr", "br-", "podman", "cni", "lxcbr", "lxdbr", "incusbr", "flannel"];

    public static bool IsForContainers(string adapter) => ContainerPrefixes.Any(prefix => adapter.StartsWith(prefix, StringComparison.Ordinal));

    public static IEnumerable<AdapterAddress> SystemAddresses() =>
        NetworkInterface
            .GetAllNetworkInterfaces()
            .Where(adapter => adapter.OperationalStatus != OperationalStatus.Down && adapter.NetworkInterfaceType != NetworkInterfaceType.Loopback)
            .SelectMany(adapter => adapter.GetIPProperties().UnicastAddresses.Select(unicast => new AdapterAddress(adapter.Name, unicast.Address)));

    public bool IsHardware(string adapter) => files.Exists(Path.Combine("sys/class/net", adapter, "device"));

    /// <summary>The addresses that others can reach: the default route's first, then IPv4 before IPv6 and hardware before tunnels.</summary>
    public IReadOnlyList<string> Rank(IEnumerable<AdapterAddress> addresses)
    {
        string? route = DefaultRoute();
        List<AdapterAddress> ranked =
        [
            .. addresses
                .Where(found => !found.Address.IsIPv6LinkLocal && (found.Adapter == route || !IsForContainers(found.Adapter)))
                .OrderBy(found => found.Address.AddressFamily != AddressFamily.InterNetwork)
                .ThenBy(found => found.Address.GetAddressBytes() is [169, 254, _, _])
                .ThenBy(found => !IsHardware(found.Adapter)),
        ];
        AdapterAddress? leader = ranked.Find(found => found.Adapter == route);
        return [.. ranked.OrderBy(found => found != leader).Select(found => found.Address.ToString())];
    }

    private static long Hex(string text) => long.TryParse(text, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out long value) ? value : 0;

    private static bool IsUsable(string flags) => (Hex(flags) & (RouteUp | RouteRejects)) == RouteUp;

    /// <summary>The adapter of the default route with the lowest metric, by IPv4 or else by IPv6.</summary>
    private string? DefaultRoute()
    {
        // Adapter, destination, gateway, flags, two counts, metric, mask.
        string[]? version4 = files
            .Fields("proc/net/route", " \t")
            .Where(route => route is [not "*", "00000000", _, string flags, _, _, _, "00000000", ..] && IsUsable(flags))
            .MinBy(route => SystemFiles.Number(route[6]));

        // Destination and its length, source and its length, next hop, metric, two counts, flags, adapter.
        string[]? version6 = files
            .Fields("proc/net/ipv6_route", " \t")
            .Where(route => route is [_, "00", _, _, _, _, _, _, string flags, _] && IsUsable(flags))
            .MinBy(route => Hex(route[5]));
        return version4?[0] ?? version6?[^1];
    }
}
