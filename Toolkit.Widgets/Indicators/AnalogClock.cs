namespace Toolkit.Widgets;

/// <summary>The local time on a round face, as large as its room allows.</summary>
public sealed class AnalogClock : Widget
{
    private int _seconds;

    /// <summary>Creates a clock.</summary>
    public AnalogClock() =>
        Keep(new WallClockWatch(now => SetAndRepaint(ref _seconds, (int)now.TimeOfDay.TotalSeconds - (ShowSeconds ? 0 : now.Second))));

    /// <summary>Whether it has a second hand.</summary>
    public bool ShowSeconds
    {
        get;
        set => SetAndRepaint(ref field, value);
    } = true;

    /// <inheritdoc/>
    protected override Size Measure(Size available) => Dial.Square(available, 31, Screen);

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        var dial = new Dial(ContentSize);
        bool large = dial.Radius >= 24;
        canvas.DrawCircle(dial.X, dial.Y, dial.Radius, canvas.IsSmooth ? (byte)(Foreground / 2) : Foreground);

        // On a tiny face the marks would touch the hands.
        for (int hour = 0; hour < 12 && dial.Radius >= 10; hour += dial.Radius >= 14 ? 1 : 3)
        {
            int length = hour % 3 == 0 ? 3 : 1;
            dial.DrawRay(canvas, 30 * hour, dial.Radius - 3 - (large ? length : 0), dial.Radius - 3, Foreground);
        }
        dial.DrawRay(canvas, _seconds / 120.0, 0, dial.Radius * 0.48, Foreground, large ? 3 : 1);
        dial.DrawRay(canvas, _seconds / 10.0, 0, dial.Radius * 0.72, Foreground, large ? 1.4 : 1);
        if (ShowSeconds)
            dial.DrawRay(canvas, _seconds % 60 * 6, -dial.Radius * 0.15, dial.Radius * 0.78, canvas.IsSmooth ? (byte)(Foreground / 2) : Foreground);
        canvas.FillCircle(dial.X, dial.Y, large ? 2 : 1, Foreground);
    }
}
