namespace Toolkit.Markup;

/// <summary>Describes the charts.</summary>
internal static class ChartWidgets
{
    private const int MostSeries = 8;

    public static IEnumerable<WidgetType> All =>
        [
            new WidgetType<Chart>("Chart", "A widget that plots values.")
                .Fixed<int>("capacity", "The most values that each series keeps.")
                .Property<double?>("minimum", "The value at the bottom. With none, it follows the data.", (chart, value) => chart.Minimum = value)
                .Property<double?>("maximum", "The value at the top. With none, it follows the data.", (chart, value) => chart.Maximum = value)
                .Property<double?>("set-point", "A value to mark with a dashed line.", (chart, value) => chart.SetPoint = value)
                .Property<IReadOnlyList<string>>("series", "The name of each series, for a legend.", NameSeries)
                .Property<IReadOnlyList<DataValue>>("values", "All the values, oldest first, or a list of them for each series.", SetValues)
                .Property<IReadOnlyList<double>>(
                    "value",
                    "Adds a value at each reading, or one to each series: `{a}, {b}`.",
                    Append,
                    PropertyRole.Sample
                ),
            new WidgetType<Sparkline>("Sparkline", "A small line with no axes.", given => new Sparkline(given.Get("capacity", 256))),
            new WidgetType<LineChart>("LineChart", "Lines with a labelled range.", given => new LineChart(given.Get("capacity", 60)))
                .Format("A .NET number format for the range.", ValueKind.NumberFormat, (chart, value) => chart.Format = value)
                .Property<TimeSpan?>("sample-interval", "The time between values, which gives it a time axis.", (chart, value) =>
                    chart.SampleInterval = value
                ),
            new WidgetType<BarChart>("BarChart", "Bars that rise and fall from zero.", given => new BarChart(given.Get("capacity", 32))).Property<
                IReadOnlyList<string>
            >("labels", "A short text under each bar.", (chart, value) => chart.Labels = value),
            new WidgetType<SpectrumView>("SpectrumView", "A level for each band, with falling peaks.", () => new SpectrumView())
                .Property<double>("minimum", "The level that shows as empty. The default is 0.", (view, value) => view.Minimum = value)
                .Property<double>("maximum", "The level that shows as full. The default is 1.", (view, value) => view.Maximum = value)
                .Property<TimeSpan>("peak-hold", "How long a peak stays.", (view, value) => view.PeakHold = value)
                .Property<IReadOnlyList<double>>("levels", "The levels, lowest band first.", (view, value) => view.SetLevels([.. value])),
        ];

    private static ChartSeries SeriesAt(Chart chart, int index)
    {
        if (index >= MostSeries)
            throw new FormatException($"A chart has at most {MostSeries} series. To plot a list, use 'values'.");
        return index < chart.Series.Count ? chart.Series[index] : chart.AddSeries();
    }

    private static void NameSeries(Chart chart, IReadOnlyList<string> names)
    {
        for (int i = 0; i < names.Count; i++)
            SeriesAt(chart, i).Name = names[i];
    }

    private static void SetValues(Chart chart, IReadOnlyList<DataValue> values)
    {
        IReadOnlyList<DataValue>[] series = values.Any(value => value.Kind == DataKind.List) ? [.. values.Select(each => each.Items)] : [values];
        for (int i = 0; i < Math.Max(series.Length, chart.Series.Count); i++)
            SeriesAt(chart, i).SetValues([.. (series.ElementAtOrDefault(i) ?? []).Select(value => value.ToNumber())]);
    }

    /// <summary>A reading that is missing leaves a gap, once there is something for it to follow.</summary>
    private static void Append(Chart chart, IReadOnlyList<double> sample)
    {
        if (chart.Count == 0 && sample.All(double.IsNaN))
            return;
        for (int i = 0; i < Math.Max(sample.Count, chart.Series.Count); i++)
            SeriesAt(chart, i).Append(i < sample.Count ? sample[i] : double.NaN);
    }
}
