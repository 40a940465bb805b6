namespace Toolkit.Widgets;

/// <summary>A widget that plots its latest values. It grows to fill its room. A value that is not finite leaves a gap.</summary>
public abstract class Chart : Widget
{
    private readonly double[] _values;
    private int _next;

    private protected Chart(int capacity)
    {
        if (capacity is < 1 or > 65_536)
            throw new ArgumentOutOfRangeException(nameof(capacity), $"The capacity is {capacity}. Use 1 to 65536 values.");
        (_values, Grow) = (new double[capacity], 1);
    }

    /// <summary>The most values that it keeps.</summary>
    public int Capacity => _values.Length;

    /// <summary>The values that it holds.</summary>
    public int Count { get; private set; }

    /// <summary>The value at the bottom. Null follows the data.</summary>
    public double? Minimum
    {
        get;
        set => SetAndRepaint(ref field, value);
    }

    /// <summary>The value at the top. Null follows the data.</summary>
    public double? Maximum
    {
        get;
        set => SetAndRepaint(ref field, value);
    }

    /// <summary>Adds the newest value, and forgets the oldest when full.</summary>
    public void Append(double value)
    {
        MarkDirtyRepaint();
        _values[_next] = value;
        (_next, Count) = ((_next + 1) % Capacity, Math.Min(Count + 1, Capacity));
    }

    /// <summary>Replaces all of the values, oldest first. With none, it clears the chart.</summary>
    public void SetValues(params ReadOnlySpan<double> values)
    {
        CheckThread();
        values = values[Math.Max(0, values.Length - Capacity)..];
        bool same = values.Length == Count;
        for (int i = 0; same && i < Count; i++)
            same = values[i].Equals(At(i));
        if (same)
            return;
        values.CopyTo(_values);
        (Count, _next) = (values.Length, values.Length % Capacity);
        MarkDirtyRepaint();
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available) => new(32, 16);

    /// <summary>Counted from the oldest.</summary>
    private protected double At(int index) => _values[(_next - Count + index + Capacity) % Capacity];

    /// <summary>The range to plot the values from <paramref name="first"/> on in. It is never empty.</summary>
    private protected (double Low, double High) Range(int first)
    {
        double low = double.MaxValue,
            high = double.MinValue;
        for (int i = first; i < Count && (Minimum is null || Maximum is null); i++)
        {
            if (double.IsFinite(At(i)))
                (low, high) = (Math.Min(low, At(i)), Math.Max(high, At(i)));
        }
        if (low > high)
            (low, high) = (0, 0);
        (low, high) = (Minimum ?? low, Maximum ?? high);
        return high > low ? (low, high)
            : Minimum is null ? (high - 1, Maximum ?? high + 1)
            : (low, low + 1);
    }

    /// <summary>Joins the last values, with the newest at the right edge. A gray panel also shades the area below.</summary>
    private protected void Plot(Canvas canvas, Rect box, int first, double pitch, (double Low, double High) range)
    {
        (double X, double Y) previous = (double.NaN, 0);
        for (int i = first; i < Count; i++)
        {
            double x = Math.Round(box.Right - 1 - (Count - 1 - i) * pitch),
                y = box.Bottom - 1 - Math.Round(RangeWidget.ShareOf(At(i), range.Low, range.High) * (box.Height - 1));
            if (!double.IsFinite(At(i)))
                x = double.NaN;
            if (double.IsNaN(previous.X))
                previous = (x - 1, y);
            for (double column = previous.X + 1; canvas.IsSmooth && column <= Math.Min(x, canvas.ClipBounds.Right); column++)
            {
                int top = (int)Math.Ceiling(double.Lerp(previous.Y, y, (column - previous.X) / (x - previous.X)));
                canvas.FillRect(new Rect((int)column, top, 1, box.Bottom - top), Marks.Shade(Foreground));
            }
            canvas.DrawLine(i > first && double.IsFinite(At(i - 1)) ? previous.X : x, previous.Y, x, y, Foreground);
            previous = (x, y);
        }
    }
}
