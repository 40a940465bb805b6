using Toolkit.Widgets;
using static Gallery.Scenes.Panels;

namespace Gallery.Scenes;

/// <summary>A moving line chart, and a bar chart.</summary>
internal static class ChartsScene
{
    private static readonly Theme Rules = Theme.Empty
        .When(Low, Selector.Of<Label>(), Hidden)
        .When(Wide, Page, new() { Direction = FlexDirection.Row, Gap = 10 });

    public static Widget Build(Stage stage)
    {
        var line = new LineChart(54) { Minimum = 0, Maximum = 80, Grow = 3 };
        var bars = new BarChart { Labels = ["M", "T", "W", "T", "F", "S", "S"], Grow = 2 };
        bars.SetValues(4, 7, 5, 9, 6, 2, 3);

        int sample = 0;
        while (sample < line.Capacity)
            AddSample();
        line.Schedule.Every(TimeSpan.FromMilliseconds(200), AddSample);
        return new Column(gap: 2) { new Label("Power, W"), line, new Label("Energy by day"), bars }.StyledBy(Rules);

        void AddSample() => line.Append(40 + 24 * Math.Sin(++sample / 6.0) + 9 * Math.Sin(sample / 1.9));
    }
}
