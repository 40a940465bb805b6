namespace Toolkit.Widgets;

/// <summary>A round dial with the value in its middle, as large as its room allows. On a strip the value stands beside it.</summary>
public sealed class Gauge : RangeWidget
{
    private const double Start = -125,
        Sweep = 250;

    /// <summary>A smaller dial has no room for digits inside.</summary>
    private const int LeastRadiusForText = 9;

    /// <summary>A word for the gap at the bottom of the dial.</summary>
    public string? Caption
    {
        get;
        set => SetAndRepaint(ref field, value);
    }

    /// <summary>A .NET number format for the value. The default is <c>0</c>.</summary>
    public string Format
    {
        get;
        set => SetAndRepaint(ref field, BigText.CheckedFormat(value));
    } = "0";

    /// <inheritdoc/>
    protected override Size Measure(Size available) => Dial.Square(available, 32, Screen);

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        var dial = new Dial(ContentSize);
        bool textBeside = dial.Radius < LeastRadiusForText && ContentSize.Width >= 3 * ContentSize.Height;
        if (textBeside)
            dial = dial with { X = dial.Radius };
        int width = Math.Max(2, dial.Radius / 5),
            inner = dial.Radius - width - 1;
        if (canvas.IsSmooth)
            canvas.DrawArc(dial.X, dial.Y, dial.Radius, Start, Sweep, Marks.Faint(Foreground), width);
        else
            canvas.DrawArc(dial.X, dial.Y, dial.Radius, Start, Sweep, Foreground);
        canvas.DrawArc(dial.X, dial.Y, dial.Radius, Start, Sweep * Share, Foreground, canvas.IsSmooth ? width : width + 1);

        if (textBeside)
            DrawTextBeside(canvas, left: 2 * dial.Radius + 4);
        else
            DrawTextInside(canvas, dial, inner);
    }

    private void DrawTextBeside(Canvas canvas, int left)
    {
        var room = new Rect(left, 0, ContentSize.Width - left, ContentSize.Height);
        ReadOnlySpan<char> text = BigText.Format(Value, Format, stackalloc char[16]);
        BigText.Draw(canvas, room, text, Caption, Font, grows: OwnFont is null, Alignment.Start, Foreground);
    }

    private void DrawTextInside(Canvas canvas, Dial dial, int inner)
    {
        var middle = new Rect(dial.X - inner * 9 / 10, dial.Y - inner / 2, inner * 9 / 5 + 2, inner + 1);
        ReadOnlySpan<char> text = BigText.Format(Value, Format, stackalloc char[16]);
        BigText.Draw(canvas, middle, text, default, Font, grows: OwnFont is null, Alignment.Center, Foreground);
        Font font = dial.Radius >= 24 ? Font.Medium : Font.Smallest;
        var gap = new Rect(0, dial.Y + dial.Radius + 2 - font.LineHeight, ContentSize.Width + 1, font.LineHeight);
        canvas.DrawText(Caption, gap, font, Foreground, new TextOptions { Horizontal = Alignment.Center });
    }
}
