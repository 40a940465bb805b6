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
        Alignment across = BigText.Across(TextAlign, RightToLeft);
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
