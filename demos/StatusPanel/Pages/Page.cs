using Toolkit.Core;
using Toolkit.Hosting;
using Toolkit.Widgets;

namespace StatusPanel.Pages;

/// <summary>A page with a header where there is room for one. On a strip of a panel, its parts stand side by side.</summary>
internal abstract class Page : Column
{
    protected Page(Screen screen, string? title, Sprite icon)
    {
        Size size = screen.Size;
        (IsTiny, IsWide, IsTall) = (size.Width < 90, size.Width > 6 * size.Height, size.Height >= 90);
        if (title is not null && size.Height >= 48)
            Add(
                new StatusBar(title)
                {
                    new Icon(icon),
                    new DigitalClock { Visible = size.Width > 100 },
                }
            );
        Body = Add<Flex>(IsWide ? new Row(gap: 10, grow: 1) : new Column(gap: IsTall ? 4 : 1, grow: 1));
    }

    protected Flex Body { get; }

    protected bool IsTiny { get; }

    protected bool IsWide { get; }

    protected bool IsTall { get; }

    /// <summary>Three digits at most, in the binary units that df and free use.</summary>
    protected static string Bytes(double bytes)
    {
        int unit = 0;
        for (; bytes >= 999.5 && unit < 5; unit++)
            bytes /= 1024;
        return $"{bytes.ToString(bytes < 9.95 && unit > 0 ? "0.0" : "0", provider: null)}{"BKMGTP"[unit]}";
    }

    /// <summary>A name and a value above a bar or a chart.</summary>
    protected sealed class Reading : Column
    {
        private readonly Label _name = new() { Grow = 1 };
        private readonly Label _value = new() { Shrink = 0 };

        public Reading(string name, Widget below)
            : base(grow: 1)
        {
            (_name.Text, Justify) = (name, Justify.Center);
            Add(new Row(gap: 2) { _name, _value });
            Add(below);
        }

        public void Show(string value, string? name = null) => (_value.Text, _name.Text) = (value, name ?? _name.Text);
    }

    /// <summary>Adds a bar, and returns what fills it. A missing reading hides it.</summary>
    protected Action<string, ByteUsage?> AddUsage(out Widget widget)
    {
        var bar = new ProgressBar { Height = IsTiny ? 5 : 7 };
        Reading reading = Body.Add(new Reading("", bar));
        widget = reading;
        return (name, usage) =>
        {
            reading.Visible = usage is not null;
            if (usage is not { } known)
                return;
            bar.Value = known.Share;
            reading.Show(IsTiny || Screen!.Size.Width < 100 ? $"{100 * known.Share:0}%" : $"{Bytes(known.Used)}/{Bytes(known.Total)}", name);
        };
    }
}
