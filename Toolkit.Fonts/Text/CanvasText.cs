using System.Runtime.CompilerServices;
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
        int reach = Overhang(font.LineHeight);
        if (y - reach > clip.Bottom || y + reach < clip.Y)
            return;

        if (font.IsCells(text))
            DrawCells(canvas, text, x, y + font.Ascent, font, gray);
        else if (font.IsPlain(text))
            DrawPlain(canvas, text, x, y + font.Ascent, font, gray);
        else
            TextBlock.DrawLine(canvas, ShapeCache.Get(text, font, rightToLeft: false), x, y, gray);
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
            font = font.Fit(text, box.Size, options.Wrap);

        if (font.PlainWidth(text, box.Width) is >= 0 and int width)
        {
            int x = int.CreateSaturating((long)box.X + options.Lead(box.Width - width));
            canvas.DrawText(text, x, int.CreateSaturating((long)box.Y + options.Vertical.Lead(box.Height - font.LineHeight)), font, gray);
        }
        else
        {
            TextBlock.Draw(canvas, ShapeCache.Get(text, font, options.RightToLeft), box, gray, options);
        }
    }

    /// <summary>Glyphs can reach outside their own place, but not by this much.</summary>
    internal static int Overhang(int lineHeight) => 2 * lineHeight + 16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void DrawGlyph(this Canvas canvas, Glyph glyph, int x, int baseline, byte gray) =>
        canvas.DrawMask(glyph.Mask, x + glyph.Left, baseline + glyph.Top, gray);

    private static void DrawCells(Canvas canvas, ReadOnlySpan<char> text, int x, int baseline, Font font, byte gray)
    {
        Rect clip = canvas.ClipBounds;
        int cell = font.CellWidth;
        int first = Math.Max(0, (clip.X - x) / cell);
        x += first * cell;
        for (int i = first; i < text.Length && x < clip.Right; i++, x += cell)
            canvas.DrawGlyph(font.GetGlyph(text[i], canvas.IsSmooth), x, baseline, gray);
    }

    private static void DrawPlain(Canvas canvas, ReadOnlySpan<char> text, int x, int baseline, Font font, byte gray)
    {
        int end = canvas.ClipBounds.Right + Overhang(font.LineHeight);
        for (int i = 0; i < text.Length && x < end; i++)
        {
            Glyph glyph = font.GetGlyph(text[i], canvas.IsSmooth);
            canvas.DrawGlyph(glyph, x, baseline, gray);
            x += glyph.Advance;
        }
    }
}
