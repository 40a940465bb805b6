namespace Toolkit.Widgets;

/// <summary>A control for a number in a range. A value outside it becomes the nearer end, and NaN the minimum.</summary>
public abstract class NumberControl : ValueControl<double>
{
    private protected NumberControl(string text, double minimum, double maximum, double value, Action<double>? changed)
        : base(text, 0)
    {
        if (!double.IsFinite(maximum - minimum) || minimum > maximum)
        {
            throw new ArgumentException($"'{text}' cannot run from {minimum} to {maximum}. Give a finite minimum that is not above the maximum.");
        }
        (Minimum, Maximum) = (minimum, maximum);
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

    /// <inheritdoc/>
    protected override double Coerce(double value) => value > Minimum ? Math.Min(value, Maximum) : Minimum;

    /// <inheritdoc/>
    protected override void Nudge(int steps, bool wrap)
    {
        // Rounding keeps ten steps of 0.1 from coming to 0.9999999999999999.
        double next = Value + steps * Step;
        Value =
            wrap && Value >= Maximum ? Minimum
            : Step >= 1e-6 && Math.Abs(next) < 1e6 ? Math.Round(next, 9)
            : next;
    }
}

/// <summary>A number shown as a knob on a track. One step is a twentieth of the range, unless set.</summary>
public sealed class Slider : NumberControl
{
    /// <summary>Creates a slider.</summary>
    public Slider(string text, double minimum = 0, double maximum = 1, double value = 0, Action<double>? changed = null)
        : base(text, minimum, maximum, value, changed)
    {
        if ((maximum - minimum) / 20 is > 0 and double step)
            Step = step;
    }

    /// <inheritdoc/>
    protected override int ValueWidth(int room) =>
        Text == "" ? room : Math.Clamp(room - Font.Measure(Clipped(Text)).Width - 3, room / 4, room * 2 / 5);

    /// <inheritdoc/>
    protected override void DrawValue(Canvas canvas, Rect box)
    {
        // A knob on a track reads the same whether it is drawn light or dark, as a filled bar would not.
        int reach = Font.LineHeight < 10 ? 2 : 3,
            left = box.X + Halo;
        int knob = left + (int)Math.Round(RangeWidget.ShareOf(Value, Minimum, Maximum) * (box.Right - left - 3));
        canvas.FillRect(Rect.FromEdges(left, Middle, box.Right, Middle + 1), ValueGray);
        canvas.FillRect(Rect.FromEdges(left, Middle - 1, knob, Middle + 2), ValueGray);
        canvas.FillRect(new Rect(knob, Middle - reach, 3, 2 * reach + 1), ValueGray);
    }
}

/// <summary>A number shown as digits. One step is 1, unless set.</summary>
/// <param name="text">What the row says.</param>
/// <param name="minimum">The least value.</param>
/// <param name="maximum">The greatest value.</param>
/// <param name="value">The first value.</param>
/// <param name="changed">A handler for <see cref="ValueControl{T}.Changed"/>.</param>
public sealed class NumberEditor(string text, double minimum, double maximum, double value = 0, Action<double>? changed = null)
    : NumberControl(text, minimum, maximum, value, changed)
{
    /// <summary>A .NET number format, which can hold a unit, as in <c>0.0'°C'</c>. The default is <c>0.##</c>.</summary>
    public string Format
    {
        get;
        set => SetAndRemeasure(ref field, BigText.CheckedFormat(value));
    } = "0.##";

    /// <inheritdoc/>
    protected override int ValueWidth(int room) => Font.Measure(BigText.Format(Value, Format, stackalloc char[24])).Width + Halo;

    /// <inheritdoc/>
    protected override void DrawValue(Canvas canvas, Rect box) => DrawValueText(canvas, box, BigText.Format(Value, Format, stackalloc char[24]));
}
