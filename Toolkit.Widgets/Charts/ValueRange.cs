namespace Toolkit.Widgets;

/// <summary>The values at the two ends of a chart's axis.</summary>
/// <param name="Minimum">The value at the bottom.</param>
/// <param name="Maximum">The value at the top.</param>
public readonly record struct ValueRange(double Minimum, double Maximum)
{
    /// <summary>Holds no value, so that including one gives just that.</summary>
    internal static readonly ValueRange None = new(double.MaxValue, double.MinValue);

    internal bool IsNone => Minimum > Maximum;

    /// <summary>Where a value lies, from 0 to 1. One outside the range gives the nearer end, and NaN gives 0.</summary>
    public double ShareOf(double value)
    {
        // Halves, since the distance between two huge values can overflow.
        double share = (value / 2 - Minimum / 2) / (Maximum / 2 - Minimum / 2);
        return share > 0 ? (share < 1 ? share : 1) : 0;
    }

    /// <summary>The row of a box at which a value lies.</summary>
    internal int RowOf(double value, Rect box) => box.Bottom - 1 - (int)(ShareOf(value) * (box.Height - 1) + 0.5);

    /// <summary>Widened to hold the finite ones of some values.</summary>
    internal ValueRange Including(params ReadOnlySpan<double> values)
    {
        double low = Minimum;
        double high = Maximum;
        foreach (double value in values)
        {
            if (value < low && value >= double.MinValue)
                low = value;
            if (value > high && value <= double.MaxValue)
                high = value;
        }
        return new ValueRange(low, high);
    }
}
