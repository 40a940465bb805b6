namespace Toolkit.Widgets;

/// <summary>
/// A widget that plots its latest values. It grows to fill its room. A value that is not finite leaves a gap.
/// To make your own, override <see cref="Widget.Draw"/>, and plot <see cref="Series"/> within <see cref="GetRange"/>.
/// </summary>
public abstract class Chart : Widget
{
    private const int MaxCapacity = 65_536;

    private ChartSeries[] _series;
    private double? _minimum;

    /// <summary>Creates a chart with one empty series.</summary>
    /// <param name="capacity">The most values that each series keeps, from 1 to 65,536.</param>
    protected Chart(int capacity)
    {
        if (capacity is < 1 or > MaxCapacity)
            throw new ArgumentOutOfRangeException(nameof(capacity), $"The capacity is {capacity}. Use 1 to {MaxCapacity} values.");
        Capacity = capacity;
        Grow = 1;
        _series = [new ChartSeries(this, capacity)];
    }

    /// <summary>The most values that each series keeps.</summary>
    public int Capacity { get; }

    /// <summary>The values that the first series holds.</summary>
    public int Count => _series[0].Values.Length;

    /// <summary>The series. The first is always there, and is the one that <see cref="Append"/> adds to.</summary>
    public IReadOnlyList<ChartSeries> Series => _series;

    /// <summary>The value at the bottom. Null follows the data.</summary>
    public double? Minimum
    {
        get => _minimum ?? (MinimumIsUnset && IncludesZero ? 0 : null);
        set
        {
            SetAndRepaint(ref _minimum, value);
            MinimumIsUnset = false;
        }
    }

    /// <summary>The value at the top. Null follows the data.</summary>
    public double? Maximum
    {
        get;
        set => SetAndRepaint(ref field, value);
    }

    /// <summary>A value to mark with a dashed line, such as a thermostat's target. A range that follows the data includes it.</summary>
    public double? SetPoint
    {
        get;
        set => SetAndRepaint(ref field, value);
    }

    /// <summary>Whether a range that follows the data always reaches zero, as bars need.</summary>
    protected bool IncludesZero { get; init; }

    private bool MinimumIsUnset { get; set; } = true;

    /// <summary>Adds a series. They are dotted, dashed and solid in turn, until given a <see cref="ChartSeries.Style"/>.</summary>
    public ChartSeries AddSeries(string? name = null)
    {
        var series = new ChartSeries(this, Capacity) { Name = name, Style = (SeriesStyle)(_series.Length % 3) };
        SetAndRepaint(ref _series, [.. _series, series]);
        return series;
    }

    /// <summary>Adds the newest value to the first series, and forgets the oldest when full.</summary>
    public void Append(double value) => _series[0].Append(value);

    /// <summary>Replaces all of the first series' values, oldest first. With none, it clears the series.</summary>
    public void SetValues(params ReadOnlySpan<double> values) => _series[0].SetValues(values);

    /// <inheritdoc/>
    protected override Size Measure(Size available) => new(32, 16);

    /// <summary>Called when a series' values have changed. The default repaints the whole chart.</summary>
    protected virtual void OnValuesChanged() => MarkDirtyRepaint();

    /// <summary>The range to plot in, from <see cref="Minimum"/>, <see cref="Maximum"/> and the data. It is finite and never empty.</summary>
    /// <param name="newest">How many of each series' latest values are shown.</param>
    protected ValueRange GetRange(int newest)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(newest);
        double? minimum = Finite(_minimum);
        double? maximum = Finite(Maximum);
        ValueRange data = ValueRange.None;
        if (minimum is null || maximum is null)
        {
            foreach (ChartSeries series in _series)
                data = data.Including(series.Newest(newest));
            data = data.Including(SetPoint ?? double.NaN);
            if (data.IsNone || IncludesZero)
                data = data.Including(0);
        }

        double low = minimum ?? data.Minimum;
        double high = maximum ?? data.Maximum;
        if (high > low)
            return new ValueRange(low, high);
        if (minimum is not null || (IncludesZero && maximum is null))
            return Widened(low, below: 0, above: 1);
        return Widened(high, below: 1, above: maximum is null ? 1 : 0);
    }

    internal void BeginChange() => CheckThread();

    internal void EndChange() => OnValuesChanged();

    internal void SetLook<T>(ref T field, T value) => SetAndRepaint(ref field, value);

    private static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;

    /// <summary>A range round one value. Adding 1 would not change a huge one.</summary>
    private static ValueRange Widened(double value, int below, int above)
    {
        value = Math.Clamp(value, double.MinValue / 2, double.MaxValue / 2);
        double reach = Math.Abs(value) < 1e9 ? 1 : Math.Abs(value) / 10;
        return new ValueRange(value - below * reach, value + above * reach);
    }
}
