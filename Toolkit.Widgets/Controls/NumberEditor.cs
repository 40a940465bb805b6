namespace Toolkit.Widgets;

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
    protected override int ValueWidth(int room) => MeasureValueText(Shown(stackalloc char[24]), room);

    /// <inheritdoc/>
    protected override void DrawValue(Canvas canvas, Rect box) => DrawValueText(canvas, box, Shown(stackalloc char[24]));

    private ReadOnlySpan<char> Shown(Span<char> buffer) => BigText.Format(IsUnknown ? double.NaN : Value, Format, buffer);
}
