namespace Toolkit.Widgets;

/// <summary>Small pieces of drawing that several widgets share, so that they look alike.</summary>
internal static class Marks
{
    /// <summary>The room that a scroll bar takes, with its gap.</summary>
    public const int ScrollBarWidth = 3;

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

    /// <summary>Draws a bar down the right edge, when there is more content than room.</summary>
    public static void ScrollBar(Canvas canvas, Size size, long offset, long content, byte gray)
    {
        if (content <= size.Height)
            return;
        int thumb = Math.Min(size.Height, Math.Max(3, (int)((long)size.Height * size.Height / content)));
        int top = (int)Math.Round((double)(size.Height - thumb) * offset / (content - size.Height));
        Guide(canvas, new Rect(size.Width - 1, 0, 1, size.Height), gray);
        canvas.FillRect(new Rect(size.Width - 2, top, 2, thumb), gray);
    }

    /// <summary>A small arrowhead, 3 wide and 5 tall, round the row <paramref name="middle"/>.</summary>
    public static void Arrow(Canvas canvas, int x, int middle, bool right, byte gray)
    {
        for (int i = 0; i < 3; i++)
            canvas.FillRect(new Rect(right ? x + 2 - i : x + i, middle - i, 1, 2 * i + 1), gray);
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
