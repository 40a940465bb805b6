using System.Numerics;

namespace Toolkit.Widgets;

/// <summary>
/// A control for a number in a range. A value outside it becomes the nearer end. NaN becomes the minimum, but shows as unknown.
/// A fast turn or a held key moves several steps at a time.
/// </summary>
public abstract class NumberControl : ValueControl<double>
{
    /// <summary>Creates a control. Override <see cref="Control.ValueWidth"/> and <see cref="Control.DrawValue"/> to show its number.</summary>
    protected NumberControl(string text, double minimum, double maximum, double value, Action<double>? changed)
        : base(text, 0)
    {
        if (!double.IsFinite(maximum - minimum) || minimum > maximum)
        {
            throw new ArgumentException($"'{text}' cannot run from {minimum} to {maximum}. Give a finite minimum that is not above the maximum.");
        }
        Minimum = minimum;
        Maximum = maximum;
        SetValueWithoutNotify(value);
        Changed += changed;
    }

    /// <summary>The least value.</summary>
    public double Minimum { get; }

    /// <summary>The greatest value.</summary>
    public double Maximum { get; }

    /// <summary>How far one step of input moves the value: at first 1, or a twentieth of a slider's range.</summary>
    public double Step
    {
        get;
        set =>
            field =
                value > 0 && double.IsFinite(value)
                    ? value
                    : throw new ArgumentOutOfRangeException(nameof(value), $"The step is {value}. Use a number above 0.");
    } = 1;

    /// <summary>Keeps it and a number of any type the same, both ways. An integer gets the nearest whole value.</summary>
    /// <param name="source">The source, whose value the control takes at once.</param>
    /// <param name="onCommit">Whether the source gets only confirmed values, instead of every step of an edit.</param>
    public ValueControl<double> BindValue<TNumber>(Observable<TNumber> source, bool onCommit = false)
        where TNumber : struct, INumber<TNumber> => Use(ValueSource.Converted<TNumber, double>(source), onCommit);

    /// <inheritdoc/>
    protected override double Coerce(double value) => value > Minimum ? Math.Min(value, Maximum) : Minimum;

    /// <inheritdoc/>
    protected override void Nudge(int steps, bool wrap)
    {
        int stride = Screen?.Input.GetStride((Maximum - Minimum) / Step) ?? 1;
        double next = Value + (double)steps * stride * Step;

        // Rounding keeps ten steps of 0.1 from coming to 0.9999999999999999.
        if (Step >= 1e-6 && Math.Abs(next) < 1e6)
            next = Math.Round(next, 9);
        Value = wrap && Value >= Maximum ? Minimum : next;
    }
}
