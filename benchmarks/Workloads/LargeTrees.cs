namespace Toolkit.Benchmarks.Workloads;

/// <summary>One label changing, in text and in length, in a flat column of many.</summary>
internal sealed class ManyLabels : Rig
{
    private readonly Label _changing;
    private int _frame;

    public ManyLabels(int count)
        : base("sh1106-128x64")
    {
        Column column = Screen.Root.Add(new Column());
        for (int i = 0; i < count; i++)
            column.Add(new Label($"Label {i}"));
        _changing = (Label)column.Children[3];
    }

    public void Frame()
    {
        _changing.SetText($"Value {_frame++ % 20}");
        Screen.Step();
    }
}

/// <summary>A list whose selection moves on by a page each frame.</summary>
internal sealed class LongList : Rig
{
    private readonly ListView _list = new();

    public LongList(int count)
        : base("sh1106-128x64")
    {
        string[] names = [.. Enumerable.Range(0, 100).Select(i => $"Item {i * 7919}")];
        Screen.Root.Add(_list).SetItems(count, index => names[index % names.Length]);
    }

    public void Frame()
    {
        _list.SelectedIndex = (_list.SelectedIndex + 10) % _list.Count;
        Screen.Step();
    }
}

/// <summary>A marquee, a chart, a scrolling list and tweens, all moving at 30 frames a second of a fake clock.</summary>
internal sealed class BusyScene : Rig
{
    private readonly VirtualClock _clock;

    public BusyScene(string module)
        : this(module, new VirtualClock()) { }

    private BusyScene(string module, VirtualClock clock)
        : base(module, clock)
    {
        _clock = clock;
        var marquee = new Label("A title that is far too long for the panel to show at once") { Overflow = TextOverflow.Marquee };
        var chart = new LineChart();
        var list = new ListView([.. Enumerable.Range(0, 500).Select(i => $"Item {i}")]);
        var bar = new ProgressBar();
        var icon = new Icon(Icons.Fan) { Position = new Point(0, 0) };
        Screen.Root.Add(
            new Column
            {
                marquee,
                new Row(grow: 1) { chart, list },
                bar,
                icon,
            }
        );

        chart.Schedule.Every(TimeSpan.FromMilliseconds(60), () => chart.Append(Math.Sin(Screen.Time.Time)));
        list.Schedule.Every(TimeSpan.FromMilliseconds(200), () => list.SelectedIndex = (list.SelectedIndex + 1) % list.Count);
        bar.Animate().To(0, 1, TimeSpan.FromSeconds(2), value => bar.Value = value).Loop(pingPong: true);
        icon.Animate().To(0, 100, TimeSpan.FromSeconds(3), x => icon.Position = new Point((int)x, 20), Ease.OutBounce).Loop();
    }

    public void Frame()
    {
        _clock.Advance(TimeSpan.FromSeconds(1 / 30.0));
        Screen.Step();
    }
}
