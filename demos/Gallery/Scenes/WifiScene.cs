using System.Collections.ObjectModel;
using System.Net;
using Toolkit.Fonts;
using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>Joining a wireless network: a list that fills as it is scanned, a password, and a fixed address.</summary>
internal static class WifiScene
{
    private static readonly Network[] Nearby =
    [
        new("Home", Bars: 4, IsOpen: false),
        new("Workshop at the end of the garden", Bars: 3, IsOpen: false),
        new("Cafe guests", Bars: 2, IsOpen: true),
        new("Printer", Bars: 2, IsOpen: false),
        new("Flat 12", Bars: 1, IsOpen: false),
        new("Bus 41", Bars: 0, IsOpen: true),
    ];

    public static Widget Build(Stage stage)
    {
        ObservableCollection<Network> found = [.. Nearby.Take(3)];
        var list = new ListView();
        list.SetItems(found, network => new ListRow(network.Name, network.IsOpen ? "open" : null, Icons.SignalStrength(network.Bars)));
        list.Schedule.Every(TimeSpan.FromSeconds(1), () => found.Add(Nearby[found.Count])).Until(() => found.Count == Nearby.Length);

        var status = new StatusBar("Wi-Fi");
        var stack = new ScreenStack(new Column { status, list });
        list.Activated += index => stack.Push(JoinPage(found[index], Joined));
        return stack;

        void Joined(Network network, string address)
        {
            status.Title = $"On {network.Name}";
            stack.Pop();
            new Toast(address).Show(stage.Screen);
        }
    }

    private static Menu JoinPage(Network network, Action<Network, string> joined)
    {
        var password = new TextEntry("Password") { IsPassword = true, UsesKeyboard = true, MaxLength = 63, Visible = !network.IsOpen };
        var isFixed = new Toggle("Fixed IP");
        var address = new IPAddressEditor("IP", IPAddress.Parse("192.0.2.17")) { Visible = false };
        var router = new IPAddressEditor("Via", IPAddress.Parse("192.0.2.1")) { Visible = false };
        isFixed.Changed += on =>
        {
            address.Visible = on;
            router.Visible = on;
        };

        // WPA needs at least 8 characters.
        var join = new Button("Join", () => joined(network, isFixed.Value ? $"{address.Value}" : "Joined")) { Enabled = network.IsOpen };
        password.Changed += text => join.Enabled = text.Length >= 8;
        return new Menu(network.Name) { password, isFixed, address, router, join };
    }

    private sealed record Network(string Name, int Bars, bool IsOpen);
}
