namespace Toolkit.Widgets;

/// <summary>A number shown as a knob on a track. One step is a twentieth of the range, unless set.</summary>
public sealed class Slider : NumberControl
{
    private const int KnobWidth = 3;

    /// <summary>Creates a slider.</summary>
    public Slider(string text, double minimum = 0, double maximum = 1, double value = 0, Action<double>? changed = null)
        : base(text, minimum, maximum, value, changed)
    {
        if ((maximum - minimum) / 20 is > 0 and double step)
            Step = step;
    }

    /// <inheritdoc/>
    protected override int ValueWidth(int room) =>
        Text == "" ? room : Math.Clamp(room - Font.Measure(RowText.Clipped(Text)).Width - RowText.Spacing, room / 4, room * 2 / 5);

    /// <inheritdoc/>
    protected override void DrawValue(Canvas canvas, Rect box)
    {
        // A knob on a track reads the same whether it is drawn light or dark, as a filled bar would not.
        Rect track = WithoutHalo(box);
        canvas.FillRect(track with { Y = Middle, Height = 1 }, ValueGray);
        if (IsUnknown)
            return;
        int reach = Font.LineHeight < 10 ? 2 : 3;
        int filled = (int)Math.Round(RangeWidget.ShareOf(Value, Minimum, Maximum) * (track.Width - KnobWidth));
        int knob = RightToLeft ? track.Right - KnobWidth - filled : track.X + filled;
        canvas.FillRect(new Rect(RightToLeft ? knob + KnobWidth : track.X, Middle - 1, filled, 3), ValueGray);
        canvas.FillRect(new Rect(knob, Middle - reach, KnobWidth, 2 * reach + 1), ValueGray);
    }
}
