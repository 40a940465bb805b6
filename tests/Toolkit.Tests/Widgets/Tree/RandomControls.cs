using System.Collections.ObjectModel;
using System.Net;
using System.Runtime.CompilerServices;

namespace Toolkit.Tests.Widgets;

/// <summary>The lists, tables, charts and editors of <see cref="RandomTree"/>, and changes to what they show.</summary>
internal static class RandomControls
{
    public static readonly Func<Widget>[] Makers =
    [
        () => Listing((list, items) => list.SetItems(items, item => new ListRow(item, $"{item.Length}", Icons.SignalStrength(item.Length)))),
        () => Listing((list, items) => list.SetItems(items, () => new Label(), (row, item) => row.Text = item)),
        () => new Table("Name", "Size"),
        () => new ValueRow("Value", "12345"),
        () => new SpectrumView(),
        () => Charted(new LineChart(4) { Minimum = -3, Maximum = 42 }),
        () => Charted(new LineChart(300) { SampleInterval = Seconds(5) }),
        () => Charted(new Sparkline(3) { Minimum = 0, Maximum = 1 }),
        () => new TextEntry("Keys", "abc") { UsesKeyboard = true, IsPassword = true },
        () => new TimeEditor("Time"),
        () => new DateEditor("Date", new DateOnly(2028, 1, 31)),
        () => new DurationEditor("For", TimeSpan.FromMinutes(150)),
        () => new IPAddressEditor("Address", IPAddress.Broadcast),
        () => new PinEditor("PIN", 2),
    ];

    private static readonly ConditionalWeakTable<ListView, ObservableCollection<string>> Items = [];

    /// <summary>False for a widget that it knows no change for.</summary>
    public static bool TryChange(Widget widget, string text, double number, int index)
    {
        switch (widget)
        {
            case ListView list when Items.TryGetValue(list, out ObservableCollection<string>? items):
                if (index >= 0 && index < items.Count && index % 2 == 0)
                    items.RemoveAt(index);
                else if (index < 0)
                    items.Clear();
                else
                    items.Insert(Math.Min(index, items.Count), text);
                return true;
            case Table table when index >= 0 && index < table.Count:
                table[index, index % 2] = text;
                return true;
            case Table table:
                table.AddRow(text, $"{number}");
                return true;
            case ValueRow row:
                row.SetValue(number);
                return true;
            case SpectrumView spectrum:
                spectrum.SetLevels(number, index / 7.0, 1 - number);
                return true;
            case Chart chart when index == 0:
                chart.SetPoint = number;
                return true;
            case Chart { Series.Count: 1 } chart when index == 1:
                chart.AddSeries(text);
                return true;
            case Chart chart:
                chart.Series[^1].Append(number);
                return true;
            case DurationEditor editor:
                editor.Value = TimeSpan.FromMinutes(40 * index);
                return true;
            default:
                return false;
        }
    }

    private static Chart Charted(Chart chart)
    {
        chart.SetValues([.. Enumerable.Range(0, chart.Capacity).Select(i => i % 7 / 7.0)]);
        return chart;
    }

    private static ListView Listing(Action<ListView, ObservableCollection<string>> show)
    {
        var list = new ListView();
        ObservableCollection<string> items = ["one", "a second item that is much too long for any row of any panel", "three", "four"];
        Items.Add(list, items);
        show(list, items);
        return list;
    }
}
