using Toolkit.Fonts;
using Toolkit.Hosting;
using Toolkit.Widgets;

namespace StatusPanel.Pages;

/// <summary>The traffic in and out, each with its history.</summary>
internal sealed class NetworkPage : Page
{
    public NetworkPage(Screen screen, IMachine machine)
        : base(screen, "Network", Icons.Ethernet)
    {
        Sparkline received = new() { Minimum = 0 },
            sent = new() { Minimum = 0 };
        Reading down = Body.Add(new Reading("In", received)),
            up = Body.Add(new Reading("Out", sent));
        Poll(TimeSpan.FromSeconds(2), machine.Network, reading =>
        {
            Visible = reading is not null;
            if (reading is not { } rates)
                return;
            down.Show($"{Bytes(rates.Received)}/s");
            up.Show($"{Bytes(rates.Sent)}/s");
            received.Append(rates.Received);
            sent.Append(rates.Sent);
        });
    }
}
