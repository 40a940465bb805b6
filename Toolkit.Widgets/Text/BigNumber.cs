namespace Toolkit.Widgets;

/// <summary>
/// A reading with a small unit, in the largest embedded font that fits unless it is given a font. A value that is not finite shows dashes.
/// One that is too wide takes a smaller font, or else shows three dots; it is never cut.
/// </summary>
public sealed class BigNumber : Widget
{
    /// <summary>The number.</summary>
    public double Value
    {
        get;
        set => SetAndRemeasure(ref field, value);
    }

    /// <summary>A .NET number format. The default is <c>0</c>.</summary>
    public string Format
    {
        get;
        set => SetAndRemeasure(ref field, BigText.CheckedFormat(value));
    } = "0";

    /// <summary>What follows the number, such as <c>°C</c>.</summary>
    public string? Unit
    {
        get;
        set => SetAndRemeasure(ref field, value);
    }

    /// <summary>Where it sits across the widget. The default is the middle.</summary>
    public Alignment TextAlign
    {
        get;
        set => SetAndRepaint(ref field, value);
    } = Alignment.Center;

    internal override string Summary => $"{Value} {Unit}";

    /// <inheritdoc/>
    protected override Size Measure(Size available) => BigText.Measure(BigText.Format(Value, Format, stackalloc char[16]), Unit, Font);

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        ReadOnlySpan<char> text = BigText.Format(Value, Format, stackalloc char[16]);
        Alignment across = BigText.Across(TextAlign, RightToLeft);
        BigText.Draw(canvas, new Rect(ContentSize), text, Unit, Font, grows: OwnFont is null, across, Foreground);
    }
}
