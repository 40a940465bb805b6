using Toolkit.Core;
using Toolkit.Fonts;
using Toolkit.Widgets;
using static Gallery.Scenes.Panels;

namespace Gallery.Scenes;

/// <summary>This machine's CPU, memory and address.</summary>
internal static class SystemScene
{
    private static readonly Theme Rules = Theme.Empty
        .When(Low, Selector.Class("disk"), Hidden)
        .When(Tall, Selector.Of<Column>(), new() { Gap = 3 })
        .When(Tiny, Selector.Of<Column>(), new() { Gap = 2 })
        .When(Tiny, Selector.Class("extra"), Hidden)
        .With(Selector.Class("percent"), new() { MinWidth = 26 })
        .With(Selector.Class("name"), new() { MinWidth = 21 })
        .When(Tiny, Selector.Class("name"), new() { MinWidth = 17 })
        .When(Tiny, Selector.Class("percent"), new() { MinWidth = 21 })
        .When(Wide, Selector.Of<Column>(), new() { Gap = 0 })
        .When(new() { MaxHeight = 32, MaxWidth = 199 }, Selector.Class("memory"), Hidden)
        .When(Widest, Page, new() { Direction = FlexDirection.Row, Gap = 10 })
        .When(Widest, new() { ChildOf = Page }, new() { Grow = 1, Justify = Justify.SpaceAround });

    public static Widget Build(Stage stage)
    {
        var address = new Label { Overflow = TextOverflow.Marquee };
        stage.Watch(address, stage.Machine.Addresses, all => address.Text = all.Count > 0 ? all[0] : "no network");

        var history = new Sparkline { Minimum = 0, Maximum = 1, Classes = "extra" };
        for (int ago = 256; !stage.Live && ago > 0; ago--)
            history.Append(new SampleMachine(() => -ago).Cpu()!.Value);

        return new Column
        {
            new Column
            {
                new StatusBar(stage.Machine.HostName()) { new DigitalClock { Classes = "extra" } },
                new Row(gap: 3) { new Icon(Icons.Ethernet) { Classes = "extra" }, address },
            },
            new Column(grow: 1)
            {
                Reading(stage, "CPU", stage.Machine.Cpu, history),
                Reading(stage, "Mem", () => stage.Machine.Memory()?.Share).As("memory"),
                Reading(stage, "Dsk", () => stage.Machine.Volumes() is [var first, ..] ? first.Usage.Share : null).As("disk"),
                history,
            },
        }.StyledBy(Rules);
    }

    private static Row Reading(Stage stage, string name, Func<double?> read, Chart? history = null)
    {
        var bar = new ProgressBar { Grow = 1 };
        var percent = new Label { Classes = "percent", TextAlign = Alignment.End };
        Row row = new Row(gap: 2) { new Label(name) { Classes = "name" }, bar, percent };
        stage.Watch(row, read, share =>
        {
            bar.Value = share ?? 0;
            percent.Text = share is null ? "--" : $"{100 * share:0}%";
            history?.Append(share ?? double.NaN);
        });
        return row;
    }
}
