namespace Toolkit.Widgets;

/// <summary>A round dial with the value in its middle, as large as its room allows. On a strip the value stands beside it.</summary>
public sealed class Gauge : RangeWidget
{
    private const double Start = -125;
    private const double Sweep = 250;

    /// <summary>A smaller dial has no room for digits inside.</summary>
    private const int LeastRadiusForText = 9;

    private readonly Reading _reading = new();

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
    protected override void OnValueChanged(double shareBefore)
    {
        if (Screen is null || ContentSize.Width == 0)
            return;
        var face = new Face(ContentSize);
        if (Share != shareBefore)
            MarkDirtyRepaint(face.Dial.ArcBounds(Start + Sweep * shareBefore, Start + Sweep * Share, face.Width + 1));
        MarkDirtyRepaint(_reading.Update(Value, StyleOn(face)));
    }

    /// <inheritdoc/>
    protected override void Draw(Canvas canvas)
    {
        var face = new Face(ContentSize);
        Dial dial = face.Dial;
        if (canvas.IsSmooth)
            canvas.DrawArc(dial.X, dial.Y, dial.Radius, Start, Sweep, Marks.Faint(Foreground), face.Width);
        else
            canvas.DrawArc(dial.X, dial.Y, dial.Radius, Start, Sweep, Foreground);
        canvas.DrawArc(dial.X, dial.Y, dial.Radius, Start, Sweep * Share, Foreground, canvas.IsSmooth ? face.Width : face.Width + 1);

        _reading.Update(Value, StyleOn(face));
        _reading.Draw(canvas, Foreground);
        if (face.HasTextBeside || Caption is null)
            return;
        Font font = dial.Radius >= 24 ? Font.Medium : Font.Smallest;
        var gap = new Rect(0, dial.Y + dial.Radius + 2 - font.LineHeight, ContentSize.Width + 1, font.LineHeight);
        canvas.DrawText(Caption, gap, font, Foreground, new TextOptions { Horizontal = Alignment.Center });
    }

    private ReadingStyle StyleOn(in Face face) =>
        new(face.TextBox, Format, face.HasTextBeside ? Caption : null, Font, Grows: OwnFont is null, face.HasTextBeside ? Alignment.Start : Alignment.Center);

    /// <summary>Where the parts go.</summary>
    private readonly struct Face
    {
        public readonly Dial Dial;
        public readonly bool HasTextBeside;
        public readonly Rect TextBox;

        /// <summary>Of the ring.</summary>
        public readonly int Width;

        public Face(Size room)
        {
            Dial = new Dial(room);
            HasTextBeside = Dial.Radius < LeastRadiusForText && room.Width >= 3 * room.Height;
            Width = Math.Max(2, Dial.Radius / 5);
            if (HasTextBeside)
            {
                Dial = Dial with { X = Dial.Radius };
                TextBox = Rect.FromEdges(2 * Dial.Radius + 4, 0, room.Width, room.Height);
                return;
            }
            int inner = Dial.Radius - Width - 1;
            TextBox = new Rect(Dial.X - inner * 9 / 10, Dial.Y - inner / 2, inner * 9 / 5 + 2, inner + 1);
        }
    }
}
