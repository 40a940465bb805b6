namespace Toolkit.Widgets;

/// <summary>A widget that shows where a value lies in a range. A value outside the range shows as the nearer end, and NaN as the minimum.</summary>
public abstract class RangeWidget : Widget
{
    private protected RangeWidget() { }

    /// <summary>The value.</summary>
    public double Value
    {
        get;
        set
        {
            double before = Share;
            if (Set(ref field, value))
                OnValueChanged(before);
        }
    }

    /// <summary>The value that shows as empty. The default is 0.</summary>
    public double Minimum
    {
        get;
        set => SetAndRepaint(ref field, value);
    }

    /// <summary>The value that shows as full. The default is 1.</summary>
    public double Maximum
    {
        get;
        set => SetAndRepaint(ref field, value);
    } = 1;

    internal override string Summary => $"{Value:G4}";

    private protected double Share => ShareOf(Value, Minimum, Maximum);

    /// <summary>From 0 to 1 for any input.</summary>
    internal static double ShareOf(double value, double minimum, double maximum) =>
        (value - minimum) / (maximum - minimum) is > 0 and double share ? Math.Min(share, 1) : 0;

    private protected virtual void OnValueChanged(double shareBefore) => MarkDirtyRepaint();
}
