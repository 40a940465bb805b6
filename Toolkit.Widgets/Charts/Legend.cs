using System.Numerics;

namespace Toolkit.Widgets;

/// <summary>The series' names, each after a sample of its line: in a line over a chart, or stacked beside a low one.</summary>
internal static class Legend
{
    private const int Sample = 7;
    private const int Gap = 4;

    private static int Height => Font.LineHeight + 1;

    private static Font Font => Font.Tiny;

    /// <summary>The room that it needs, which is none when no series has a name.</summary>
    public static Size Measure(IReadOnlyList<ChartSeries> series, bool stacked)
    {
        int width = 0;
        int lines = 0;
        for (int i = 0; i < series.Count; i++)
        {
            int entry = EntryWidth(series[i]);
            width = stacked ? Math.Max(width, entry) : width + entry;
            lines += entry > 0 ? 1 : 0;
        }
        return lines == 0 ? default : new Size(width, Height * (stacked ? lines : 1));
    }

    /// <summary>Draws it in the top right corner.</summary>
    public static void Draw(Canvas canvas, IReadOnlyList<ChartSeries> series, int right, bool stacked, byte gray)
    {
        int x = right + Gap - Measure(series, stacked).Width;
        int y = 0;
        for (int i = 0; i < series.Count; i++)
        {
            if (string.IsNullOrEmpty(series[i].Name))
                continue;
            int middle = y + Font.CapHeight / 2;
            Strokes.Line(canvas, [new Vector2(x, middle), new Vector2(x + Sample - 1, middle)], series[i].Style, gray);
            canvas.DrawText(series[i].Name, x + Sample + 2, y, Font, Strokes.Quiet(canvas, gray));
            if (stacked)
                y += Height;
            else
                x += EntryWidth(series[i]);
        }
    }

    private static int EntryWidth(ChartSeries series) => string.IsNullOrEmpty(series.Name) ? 0 : Sample + 2 + Font.Measure(series.Name).Width + Gap;
}
