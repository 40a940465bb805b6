using Toolkit.Core;
using Toolkit.Fonts;
using Toolkit.Hosting;
using Toolkit.Widgets;

namespace StatusPanel.Pages;

/// <summary>The host's name and addresses, and a QR code that links to it.</summary>
internal sealed class HostPage : Page
{
    public HostPage(Screen screen, IMachine machine, string link)
        : base(screen, null, Icons.Home)
    {
        var name = new Label { Classes = "title", Overflow = TextOverflow.Marquee };
        var code = new QrCode { Grow = IsTall ? 1 : 0 };
        Label[] addresses = [new(), new() { Font = Font.SansSmall }];
        if (IsTall)
        {
            name.TextAlign = addresses[0].TextAlign = addresses[1].TextAlign = Alignment.Center;
            Body.Add(new Column(gap: 1, grow: 1) { name, code, addresses[0], addresses[1] });
        }
        else if (screen.Size.Height < 36)
        {
            Body.Add(
                new Row(gap: 4, grow: 1)
                {
                    code,
                    new Column(grow: 1) { new Spacer(), name, addresses[0], addresses[1], new Spacer() },
                }
            );
        }
        else
        {
            // A second line below would halve the code's scale.
            var clock = new DigitalClock { TextAlign = Alignment.Start };
            Body.Add(
                new Row(gap: 3, grow: 1)
                {
                    code,
                    new Column(gap: 2, grow: 1) { new Spacer(), name, clock, addresses[1], new Spacer() },
                }
            );
            Body.Add(addresses[0]);
        }

        Poll(
            TimeSpan.FromSeconds(10),
            () => (Name: machine.HostName(), Addresses: machine.Addresses()),
            host =>
            {
                string? first = host.Addresses.Count > 0 ? host.Addresses[0] : null;
                name.Text = host.Name;
                ShowAddress(addresses[0], first ?? "no network");
                ShowAddress(addresses[1], host.Addresses.ElementAtOrDefault(1) ?? "");
                addresses[1].Visible = host.Addresses.Count > 1 && !IsTiny;
                code.Text = first is null ? null : link.Replace("{host}", host.Name).Replace("{address}", first.Contains(':') ? $"[{first}]" : first);
            }
        );
    }

    /// <summary>An IPv4 address fits whole in some font. An IPv6 one may not, and then has to scroll.</summary>
    private static void ShowAddress(Label label, string address)
    {
        label.Text = address;
        label.Overflow = address.Contains(':') ? TextOverflow.Marquee : TextOverflow.Shrink;
    }
}
