using Toolkit.Core;

namespace Toolkit.Fonts;

/// <summary>Draws text on a <see cref="Canvas"/>. Nothing here allocates once the glyphs are cached.</summary>
public static class CanvasText
{
    private const int MaxCoordinate = 1 << 30;

    /// <summary>Draws one line with its top left at a pixel. To draw on a baseline, subtract <see cref="Font.Ascent"/> from it.</summary>
    public static void DrawText(this Canvas canvas, ReadOnlySpan<char> text, int x, int y, Font font, byte gray = 255)
    {
        ArgumentNullException.ThrowIfNull(canvas);
        ArgumentNullException.ThrowIfNull(font);
        Rect clip = canvas.ClipBounds;
        if (clip.IsEmpty || x is < -MaxCoordinate or > MaxCoordinate || y is < -MaxCoordinate or > MaxCoordinate)
            return;

        // Glyphs can overhang their line, but not by this much.
        int reach = 2 * font.LineHeight + 16,
            baseline = y + font.Ascent;
        if (y - reach > clip.Bottom || y + reach < clip.Y)
            return;
        if (font.IsCells(text))
        {
            DrawCells(canvas, text, x, baseline, font, gray);
            return;
        }
        var reader = new GlyphReader(font, text, canvas.IsSmooth);
        while (reader.MoveNext() && x + reader.X - reach < clip.Right)
        {
            canvas.DrawMask(reader.Glyph.Mask, x + reader.X + reader.Glyph.Left, baseline + reader.Glyph.Top, gray);
        }
    }

    /// <summary>Sets text in a box, and never draws outside it. Only whole lines are shown, and always the first.</summary>
    public static void DrawText(this Canvas canvas, ReadOnlySpan<char> text, Rect box, Font font, byte gray = 255, TextOptions options = default)
    {
        ArgumentNullException.ThrowIfNull(canvas);
        ArgumentNullException.ThrowIfNull(font);
        using CanvasScope saved = canvas.Save();
        canvas.Clip(box);
        if (canvas.ClipBounds.IsEmpty)
            return;

        if (options.Shrink)
            font = font.Fit(text, box.Size);
        var lines = new LineBreaker(font, text, options.Wrap ? box.Width : int.MaxValue);
        int count = 0;
        for (LineBreaker probe = lines; count < Math.Max(1, box.Height / font.LineHeight) && probe.MoveNext();)
            count++;
        long y = (long)box.Y + options.Vertical.Lead(box.Height - count * font.LineHeight);
        for (int i = 0; i < count && y < canvas.ClipBounds.Bottom + font.LineHeight && lines.MoveNext(); i++, y += font.LineHeight)
        {
            ReadOnlySpan<char> line = lines.Line,
                ellipsis = default;
            int width = lines.Width,
                tail = 0;
            if (options.Clip ? CutsNumber(font, line, box.Width) : width > box.Width || (i == count - 1 && lines.HasMore))
            {
                ellipsis = font.Contains('…') ? "…" : "...";
                tail = font.Measure(ellipsis).Width;
                text.Overlaps(line, out int start);
                line = line[..Math.Max(0, Numbers.SafeCut(text, start + Fitting(font, line, box.Width - tail)) - start)].TrimEnd(' ');
                width = font.Measure(line).Width;
            }
            int spare = Math.Max(0, box.Width - width - tail);
            int lead = options.Horizontal.Lead(spare);
            int x = int.CreateSaturating((long)box.X + (options.RightToLeft ? spare - lead : lead));
            canvas.DrawText(line, x, (int)y, font, gray);
            if (tail > 0)
                canvas.DrawText(ellipsis, int.CreateSaturating((long)x + width), (int)y, font, gray);
        }
    }

    private static void DrawCells(Canvas canvas, ReadOnlySpan<char> text, int x, int baseline, Font font, byte gray)
    {
        Rect clip = canvas.ClipBounds;
        int cell = font.CellWidth,
            first = Math.Max(0, (clip.X - x) / cell);
        x += first * cell;
        for (int i = first; i < text.Length && x < clip.Right; i++, x += cell)
        {
            Glyph glyph = font.GetGlyph(text[i], canvas.IsSmooth);
            canvas.DrawMask(glyph.Mask, x + glyph.Left, baseline + glyph.Top, gray);
        }
    }

    private static bool CutsNumber(Font font, ReadOnlySpan<char> line, int room) =>
        Fitting(font, line, room) is var cut && Numbers.SafeCut(line, cut) < cut;

    private static int Fitting(Font font, ReadOnlySpan<char> line, int room)
    {
        var reader = new GlyphReader(font, line);
        int length = 0;
        while (reader.MoveNext() && reader.Pen <= room)
            length = reader.End;
        return length;
    }
}
