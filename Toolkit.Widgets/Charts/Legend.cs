using System.Numerics;

namespace Toolkit.Widgets;

/// <summary>A line of names over a chart, each after a sample of its series' line.</summary>
internal static class Legend
{
    private const int Sample = 7;
    private const int Gap = 4;

    public static int Height => Font.LineHeight + 1;

    private static Font Font => Font.Tiny;

    /// <summary>The room that it needs, which is 0 when no series has a name.</summary>
    public static int Measure(IReadOnlyList<ChartSeries> series)
    {
        int width = 0;
        for (int i = 0; i < series.Count; i++)
            width += EntryWidth(series[i]);
        return Math.Max(0, width - Gap);
    }

    public static void Draw(Canvas canvas, IReadOnlyList<ChartSeries> series, int right, byte gray)
    {
        int x = right - Measure(series);
        int middle = Font.CapHeight / 2;
        for (int i = 0; i < series.Count; i++)
        {
            if (string.IsNullOrEmpty(series[i].Name))
                continue;
            Strokes.Line(canvas, [new Vector2(x, middle), new Vector2(x + Sample - 1, middle)], series[i].Style, gray);
            canvas.DrawText(series[i].Name, x + Sample + 2, 0, Font, Strokes.Quiet(canvas, gray));
            x += EntryWidth(series[i]);
        }
    }

    private static int EntryWidth(ChartSeries series) => string.IsNullOrEmpty(series.Name) ? 0 : Sample + 2 + Font.Measure(series.Name).Width + Gap;
}
