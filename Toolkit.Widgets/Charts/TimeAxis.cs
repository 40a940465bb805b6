namespace Toolkit.Widgets;

/// <summary>The ages under a line chart, at round times back from its newest value.</summary>
internal readonly struct TimeAxis(Font font)
{
    private const int MostMarks = 5;

    private static readonly (long Ticks, string Symbol, int[] Counts)[] Units =
    [
        (TimeSpan.TicksPerMillisecond, "ms", [1, 2, 5, 10, 20, 50, 100, 200, 500]),
        (TimeSpan.TicksPerSecond, "s", [1, 2, 5, 10, 15, 20, 30]),
        (TimeSpan.TicksPerMinute, "m", [1, 2, 5, 10, 15, 20, 30]),
        (TimeSpan.TicksPerHour, "h", [1, 2, 3, 4, 6, 12]),
        (TimeSpan.TicksPerDay, "d", [1, 2, 3, 7, 14, 30, 90, 365]),
    ];

    /// <summary>The tick marks, and a line of text under them.</summary>
    public int Height => font.LineHeight + 1;

    /// <summary>Draws below the plot's axis, which is the row after its box.</summary>
    public void Draw(Canvas canvas, PlotFrame frame, TimeSpan interval, string now, byte gray)
    {
        Rect plot = frame.Box;
        int top = plot.Bottom + 3;
        int nowLeft = plot.Right + 1 - font.Measure(now).Width;
        canvas.DrawText(now, nowLeft, top, font, gray);

        Span<char> buffer = stackalloc char[16];
        double pixelsPerTick = frame.Pitch / interval.Ticks;
        foreach ((long unit, string symbol, int[] counts) in Units)
        {
            foreach (int count in counts)
            {
                double pitch = count * unit * pixelsPerTick;
                int marks = (int)Math.Min((plot.Width - 1) / pitch + 1e-6, plot.Width);
                int widest = font.Measure(Label((long)Math.Max(1, marks) * count, symbol, buffer)).Width;
                if (marks > MostMarks || pitch < Math.Max(widest, widest / 2 + plot.Right - nowLeft) + font.LineHeight / 2)
                    continue;
                for (int mark = 1; mark <= marks; mark++)
                {
                    int x = plot.Right - 1 - (int)(mark * pitch + 0.5);
                    ReadOnlySpan<char> label = Label((long)mark * count, symbol, buffer);
                    canvas.FillRect(new Rect(x, plot.Bottom, 1, 2), gray);
                    canvas.DrawText(label, Math.Max(0, x - font.Measure(label).Width / 2), top, font, gray);
                }
                return;
            }
        }
    }

    private static ReadOnlySpan<char> Label(long count, string symbol, Span<char> buffer)
    {
        buffer[0] = '-';
        count.TryFormat(buffer[1..], out int digits, provider: null);
        symbol.CopyTo(buffer[(1 + digits)..]);
        return buffer[..(1 + digits + symbol.Length)];
    }
}
