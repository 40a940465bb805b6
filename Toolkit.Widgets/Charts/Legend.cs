using System.Numerics;

namespace Toolkit.Widgets;

/// <summary>The series' names, each after a sample of its line: in a line over a chart, or stacked beside a low one.</summary>
internal readonly struct Legend(Font font)
{
    private const int Sample = 7;
    private const int Gap = 4;

    private int Height => font.LineHeight + 1;

    /// <summary>The room that it needs, which is none when no series has a name.</summary>
    public Size Measure(IReadOnlyList<ChartSeries> series, bool stacked)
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
    public void Draw(Canvas canvas, IReadOnlyList<ChartSeries> series, int right, bool stacked, byte gray)
    {
        int x = right + Gap - Measure(series, stacked).Width;
        int y = 0;
        for (int i = 0; i < series.Count; i++)
        {
            if (string.IsNullOrEmpty(series[i].Name))
                continue;
            int middle = y + font.CapHeight / 2;
            Strokes.Line(canvas, [new Vector2(x, middle), new Vector2(x + Sample - 1, middle)], series[i].Style, gray);
            canvas.DrawText(series[i].Name, x + Sample + 2, y, font, Strokes.Quiet(canvas, gray));
            if (stacked)
                y += Height;
            else
                x += EntryWidth(series[i]);
        }
    }

    private int EntryWidth(ChartSeries series) => string.IsNullOrEmpty(series.Name) ? 0 : Sample + 2 + font.Measure(series.Name).Width + Gap;
}
