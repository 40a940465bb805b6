namespace Toolkit.Widgets;

/// <summary>Small pieces of drawing that several widgets share, so that they look alike.</summary>
internal static class Marks
{
    /// <summary>The room that a scroll bar takes, with its gap.</summary>
    public const int ScrollBarWidth = 3;

    /// <summary>The unlit pixels at each end of a scroll bar, which keep it from joining a header's rule.</summary>
    private const int BarInset = 1;
    private const int ShortestThumb = 4;
    private const int NarrowView = 80;

    /// <summary>Beside a single line of text, a bar would read as an exclamation mark.</summary>
    private const int ShortestBar = 14;

    /// <summary>The room that the scroll bar of a view takes. The arrowheads of a short one need a pixel more.</summary>
    public static int ScrollBarRoom(int viewHeight) => viewHeight < ShortestBar ? ScrollBarWidth + 1 : ScrollBarWidth;

    /// <summary>A quarter of a gray, on one of the panel's 16 levels so that it needs no dither.</summary>
    public static byte Faint(byte gray) => (byte)((gray / 4 + 4) / 17 * 17);

    /// <summary>The faintest level, for areas.</summary>
    public static byte Shade(byte gray) => gray >= 128 ? (byte)17 : (byte)0;

    /// <summary>A one-pixel line that recedes: faint on a gray panel, dotted on a 1-bit one.</summary>
    public static void Guide(Canvas canvas, Rect line, byte gray)
    {
        if (canvas.IsSmooth)
            canvas.FillRect(line, Faint(gray));
        else
            Dots(canvas, line, gray);
    }

    public static void Stale(Canvas canvas, Size size)
    {
        canvas.BlendMode = BlendMode.Invert;
        Dots(canvas, new Rect(0, (size.Height - 1) / 2, size.Width, 1), 255);
    }

    /// <summary>Draws a bar down the right edge, or the left, when there is more content than room.</summary>
    public static void ScrollBar(Canvas canvas, Size size, long offset, long content, byte gray, bool onLeft = false)
    {
        if (content <= size.Height)
            return;

        if (size.Height < ShortestBar)
        {
            MoreMarks(canvas, onLeft ? 0 : size.Width - ScrollBarWidth, size.Height, offset > 0, offset + size.Height < content, gray);
            return;
        }

        // A narrow panel's rows run right up to the bar, so it is thinner there.
        int width = size.Width < NarrowView ? 1 : 2;
        (int start, int length) = Thumb(size.Height, offset, content);

        // A faint track has no ends to send again when the panel scrolls by its start line.
        int inset = canvas.IsSmooth ? 0 : BarInset;
        Guide(canvas, new Rect(onLeft ? 0 : size.Width - 1, inset, 1, size.Height - 2 * inset), gray);
        canvas.FillRect(new Rect(onLeft ? 0 : size.Width - width, start, width, length), gray);
    }

    /// <summary>Draws a bar along the bottom edge, when there is more content than room.</summary>
    public static void ScrollBarAcross(Canvas canvas, Size size, long offset, long content, byte gray, bool fromRight)
    {
        if (content <= size.Width)
            return;
        (int start, int length) = Thumb(size.Width, offset, content);
        Guide(canvas, new Rect(BarInset, size.Height - 1, size.Width - 2 * BarInset, 1), gray);
        canvas.FillRect(new Rect(fromRight ? size.Width - start - length : start, size.Height - 2, length, 2), gray);
    }

    /// <summary>A small arrowhead, 3 wide and 5 tall, round the row <paramref name="middle"/>.</summary>
    public static void Arrow(Canvas canvas, int x, int middle, bool right, byte gray)
    {
        for (int i = 0; i < 3; i++)
            canvas.FillRect(new Rect(right ? x + 2 - i : x + i, middle - i, 1, 2 * i + 1), gray);
    }

    /// <summary>Arrowheads that point to the content above and below.</summary>
    private static void MoreMarks(Canvas canvas, int x, int height, bool above, bool below, byte gray)
    {
        if (above)
        {
            canvas.DrawPixel(x + 1, 1, gray);
            canvas.FillRect(new Rect(x, 2, 3, 1), gray);
        }
        if (below)
        {
            canvas.FillRect(new Rect(x, height - 3, 3, 1), gray);
            canvas.DrawPixel(x + 1, height - 2, gray);
        }
    }

    private static (int Start, int Length) Thumb(int view, long offset, long content)
    {
        int track = Math.Max(0, view - 2 * BarInset);
        int length = Math.Min(track, Math.Max(ShortestThumb, (int)((long)track * view / content)));
        return (BarInset + (int)Math.Round((double)(track - length) * offset / (content - view)), length);
    }

    private static void Dots(Canvas canvas, Rect line, byte gray)
    {
        Rect visible = line.Intersect(canvas.ClipBounds);
        for (int y = visible.Y; y < visible.Bottom; y++)
        {
            for (int x = visible.X + ((visible.X - line.X + y - line.Y) & 1); x < visible.Right; x += 2)
                canvas.DrawPixel(x, y, gray);
        }
    }
}
