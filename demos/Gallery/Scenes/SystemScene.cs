using MachineInfo;
using Toolkit.Core;
using Toolkit.Fonts;
using Toolkit.Widgets;

namespace Gallery.Scenes;

/// <summary>This machine's CPU, memory and address.</summary>
internal static class SystemScene
{
    public static Widget Build(Stage stage)
    {
        var header = new StatusBar(stage.Machine.HostName());
        if (!stage.Tiny)
            header.Add(new DigitalClock());

        var address = new Label { Overflow = TextOverflow.Marquee };
        stage.Watch(address, stage.Machine.Addresses, all => address.Text = all.Count > 0 ? all[0] : "no network");

        var history = new Sparkline
        {
            Minimum = 0,
            Maximum = 1,
            Visible = !stage.Tiny,
        };
        for (int ago = 256; !stage.Live && ago > 0; ago--)
            history.Append(new SampleMachine(() => -ago).Cpu()!.Value);
        Row cpu = Reading(stage, "CPU", stage.Machine.Cpu, history),
            memory = Reading(stage, "Mem", () => stage.Machine.Memory()?.Share);
        var network = new Row { Gap = 3 };
        if (!stage.Tiny)
            network.Add(new Icon(Icons.Ethernet));
        network.Add(address);

        if (stage.Wide)
            return new Row(gap: 10) { Part(header, network), Part(cpu, memory, history) };
        var page = new Column(
            gap: stage.Tall ? 3
            : stage.Tiny ? 2
            : 0
        )
        {
            header,
            network,
            cpu,
            memory,
            history,
        };
        if (stage.Tall)
            page.Insert(4, Reading(stage, "Dsk", () => stage.Machine.Volumes() is [var first, ..] ? first.Usage.Share : null));
        return page;

        static Column Part(params Widget[] widgets)
        {
            var column = new Column { Grow = 1, Justify = Justify.SpaceAround };
            foreach (Widget widget in widgets)
                column.Add(widget);
            return column;
        }
    }

    private static Row Reading(Stage stage, string name, Func<double?> read, Chart? history = null)
    {
        var bar = new ProgressBar { Grow = 1 };
        var percent = new Label { Width = stage.Font.Measure("100%").Width, TextAlign = Alignment.End };
        Row row = new Row(gap: 2) { new Label(name), bar, percent };
        stage.Watch(row, read, share =>
        {
            bar.Value = share ?? 0;
            percent.Text = share is null ? "--" : $"{100 * share:0}%";
            history?.Append(share ?? double.NaN);
        });
        return row;
    }
}
