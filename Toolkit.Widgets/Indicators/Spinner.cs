namespace Toolkit.Widgets;

/// <summary>A turning arc that shows work of unknown length. It wakes the loop only while it can be seen.</summary>
public sealed class Spinner : Widget
{
    private const int Steps = 12;
    private const long StepTicks = TimeSpan.TicksPerSecond / Steps;

    /// <summary>Creates a spinner.</summary>
    public Spinner() => Shrink = 0;

    /// <inheritdoc/>
    protected override Size Measure(Size available) => new(Font.LineHeight - 1 | 1, Font.LineHeight - 1 | 1);

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        var dial = new Dial(ContentSize);
        long now = Screen!.Time.UnscaledTicks;
        int width = Math.Max(1, dial.Radius / 3);
        if (canvas.IsSmooth)
            canvas.DrawCircle(dial.X, dial.Y, dial.Radius, Marks.Faint(Foreground), width);
        canvas.DrawArc(dial.X, dial.Y, dial.Radius, now / StepTicks % Steps * 360 / Steps, canvas.IsSmooth ? 120 : 250, Foreground, width);
        RepaintAfter(new TimeSpan(StepTicks - now % StepTicks));
    }
}
