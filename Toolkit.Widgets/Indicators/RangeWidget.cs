namespace Toolkit.Widgets;

/// <summary>A widget that shows where a value lies in a range. A value outside the range shows as the nearer end, and NaN as dashes.</summary>
public abstract class RangeWidget : Widget
{
    /// <summary>Creates a widget. Override <see cref="Widget.Draw"/> to show its <see cref="Share"/>.</summary>
    protected RangeWidget() { }

    /// <summary>The value.</summary>
    public double Value
    {
        get;
        set
        {
            double before = Share;
            bool unknownChanges = double.IsNaN(field) != double.IsNaN(value);
            if (Set(ref field, value))
                OnValueChanged(before);
            if (unknownChanges)
                MarkDirtyRepaint();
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

    /// <summary>Where the value lies in the range, from 0 to 1. It is 0 for NaN.</summary>
    protected double Share => ShareOf(Value, Minimum, Maximum);

    /// <summary>From 0 to 1 for any input.</summary>
    internal static double ShareOf(double value, double minimum, double maximum) => new ValueRange(minimum, maximum).ShareOf(value);

    /// <summary>Called when the value has changed. The default repaints the whole widget.</summary>
    /// <param name="shareBefore">What <see cref="Share"/> was.</param>
    protected virtual void OnValueChanged(double shareBefore) => MarkDirtyRepaint();

    /// <summary>Marks a value of NaN, which an empty bar would pass off as the minimum.</summary>
    private protected void DrawUnknown(Canvas canvas, Rect box)
    {
        const int Dash = 3;
        bool upright = box.Height > box.Width;
        for (int along = -Dash - 1; along <= 1; along += Dash + 2)
        {
            int x = box.X + box.Width / 2;
            int y = box.Y + box.Height / 2;
            canvas.FillRect(upright ? new Rect(box.X, y + along, box.Width, 1) : new Rect(x + along, y, Dash, 1), Foreground);
        }
    }
}
