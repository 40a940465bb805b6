using Toolkit.Core;
using Toolkit.Fonts;
using Toolkit.Hosting;
using Toolkit.Widgets;

namespace StatusPanel.Pages;

internal sealed class UptimePage : Page
{
    public UptimePage(Screen screen, IMachine machine)
        : base(screen, "Uptime", Icons.Power)
    {
        BigNumber major = Body.Add(new BigNumber { Grow = 1 });
        Label rest = Body.Add(new Label { TextAlign = Alignment.Center, Grow = IsWide ? 1 : 0 });
        Poll(TimeSpan.FromSeconds(20), machine.Uptime, time =>
        {
            (major.Value, string unit) =
                time.Days > 0 ? (time.Days, "day")
                : time.Hours > 0 ? (time.Hours, "hour")
                : (time.Minutes, "minute");
            major.Unit = major.Value == 1 ? unit : unit + "s";
            rest.Text = $"up {(time.Days > 0 ? $"{time.Days}d " : "")}{time.Hours}h {time.Minutes:00}m";
        });
    }
}
