using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>Measures and draws shaped text as lines in a box.</summary>
internal static class TextBlock
{
    /// <summary>The size of the lines when they wrap in a box, up to the first that overflows it.</summary>
    public static Size Measure(ShapedText text, Size box, int tabStop = 0)
    {
        var lines = new LineBreaker(text, box.Width, wrap: true, tabStop);
        int width = 0;
        long height = 0;
        while ((height == 0 || height <= box.Height) && lines.MoveNext())
        {
            width = Math.Max(width, lines.Line.Width);
            height += text.LineHeight;
        }
        return new Size(width, int.CreateSaturating(height));
    }

    /// <summary>Draws all of the text on one line, with its top left at a pixel.</summary>
    public static void DrawLine(Canvas canvas, ShapedText text, int x, int y, byte gray)
    {
        // What lies past the right edge can be left out, unless reordering could bring it back.
        long room = text.IsBidirectional ? long.MaxValue : (long)canvas.ClipBounds.Right - x + CanvasText.Overhang(text.LineHeight);
        int end = 0;
        while (room > 0 && text.Has(end))
            room -= text[end++].Advance;
        new LinePainter(canvas, text, gray).Paint(new TextLine(0, end, Width: 0), x, y);
    }

    /// <summary>Draws as many whole lines as fit, and always the first. The caller has clipped the canvas to the box.</summary>
    public static void Draw(Canvas canvas, ShapedText text, Rect box, byte gray, TextOptions options)
    {
        var lines = new LineBreaker(text, box.Width, options.Wrap, options.TabStop);
        int count = Math.Max(1, box.Height / text.LineHeight);
        long y = box.Y;
        if (options.Vertical is Alignment.Center or Alignment.End)
            y += options.Vertical.Lead(box.Height - Count(lines, count) * text.LineHeight);

        Rect clip = canvas.ClipBounds;
        for (int i = 1; i <= count && y < clip.Bottom + text.LineHeight && lines.MoveNext(); i++, y += text.LineHeight)
        {
            if (y + 2 * text.LineHeight <= clip.Y)
                continue;
            bool isLastShown = i == count && lines.HasMore;
            bool shortens = options.Clip ? lines.CutsNumber(isLastShown) : lines.Line.Width > box.Width || isLastShown;
            TextLine line = shortens ? lines.Shortened() : lines.Line;

            // A line that is too wide keeps its start in view.
            int spare = box.Width - line.Width;
            int lead = spare >= 0 ? options.Lead(spare) : text.ReadsRightToLeft(line.First) ? spare : 0;
            new LinePainter(canvas, text, gray).Paint(line, int.CreateSaturating((long)box.X + lead), (int)y);
        }
    }

    private static int Count(LineBreaker lines, int most)
    {
        int count = 0;
        while (count < most && lines.MoveNext())
            count++;
        return count;
    }
}
