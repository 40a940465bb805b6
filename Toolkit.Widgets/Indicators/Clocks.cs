using System.Globalization;

namespace Toolkit.Widgets;

/// <summary>The local time as digits, in the largest embedded font that fits unless it is given a font.</summary>
public sealed class DigitalClock : Widget
{
    private readonly char[] _text = new char[64];
    private int _length;

    /// <summary>Creates a clock.</summary>
    public DigitalClock() => Keep(new WallClockWatch(Show));

    /// <summary>A .NET date and time format. The default is <c>HH:mm</c>.</summary>
    public string Format
    {
        get;
        set
        {
            if (!Fits(value))
                throw new ArgumentException($"'{value}' is not a short date or time format. Use one such as \"HH:mm\".", nameof(value));
            if (Set(ref field, value) && Screen is not null)
                Show(Screen.Time.LocalNow);
        }
    } = "HH:mm";

    /// <summary>Where it sits across the widget. The default is the middle.</summary>
    public Alignment TextAlign
    {
        get;
        set => SetAndRepaint(ref field, value);
    } = Alignment.Center;

    internal override string Summary => new(_text, 0, _length);

    /// <inheritdoc/>
    protected override Size Measure(Size available) => BigText.Measure(_text.AsSpan(0, _length), default, Font);

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        Alignment across = BigText.Across(TextAlign, IsRightToLeft);
        BigText.Draw(canvas, new Rect(ContentSize), _text.AsSpan(0, _length), default, Font, grows: OwnFont is null, across, Foreground);
    }

    private static bool Fits(string format)
    {
        try
        {
            return DateTimeOffset.UnixEpoch.TryFormat(stackalloc char[48], out _, format, CultureInfo.CurrentCulture);
        }
        catch (FormatException)
        {
            return false;
        }
    }

    private void Show(DateTimeOffset now)
    {
        Span<char> text = stackalloc char[_text.Length];
        now.TryFormat(text, out int length, Format, CultureInfo.CurrentCulture);
        if (text[..length].SequenceEqual(_text.AsSpan(0, _length)))
            return;
        text.CopyTo(_text);
        _length = length;
        MarkDirtyRepaint();
        MarkDirtyLayout();
    }
}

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

/// <summary>Reads the wall clock at the start of each of its seconds, so that a clock follows a jump within one.</summary>
internal sealed class WallClockWatch : IAttachment
{
    private readonly Action<DateTimeOffset> _show;
    private readonly Appointment _appointment;
    private Screen? _screen;

    public WallClockWatch(Action<DateTimeOffset> show) => (_show, _appointment) = (show, new Appointment(Tick));

    public void Sync(Screen? screen)
    {
        _screen = screen;
        _appointment.Cancel();
        if (screen is not null)
            Tick();
    }

    private void Tick()
    {
        DateTimeOffset now = _screen!.Time.LocalNow;
        _screen.Agenda.Scheduled.Book(_appointment, _screen.Time.UnscaledTicks + TimeSpan.TicksPerSecond - now.Ticks % TimeSpan.TicksPerSecond);
        _show(now);
    }
}
