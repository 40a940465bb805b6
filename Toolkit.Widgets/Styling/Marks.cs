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
        if (canvas.IsSmooth) canvas.FillRect(line, Faint(gray));
        else Dots(canvas, line, gray);
    }

    public static void Stale(Canvas canvas, Size size)
    {
        canvas.BlendMode = BlendMode.Invert;
        Dots(canvas, new Rect(0, (size.Height - 1) / 2, size.Width, 1), 255);
    }

    /// <summary>Draws a bar down the right edge, when there is more content than room.</summary>
    public static void ScrollBar(Canvas canvas, Size size, long offset, long content, byte gray)
    {
        if (content <= size.Height) return;
        int thumb = Math.Min(size.Height, Math.Max(3, (int)((long)size.Height * size.Height / content)));
        int top = (int)Math.Round((double)(size.Height - thumb) * offset / (content - size.Height));
        Guide(canvas, new Rect(size.Width - 1, 0, 1, size.Height), gray);
        canvas.FillRect(new Rect(size.Width - 2, top, 2, thumb), gray);
    }

    /// <summary>A small arrowhead, 3 wide and 5 tall, round the row <paramref name="middle"/>.</summary>
    public static void Arrow(Canvas canvas, int x, int middle, bool right, byte gray)
    {
        for (int i = 0; i < 3; i++) canvas.FillRect(new Rect(right ? x + 2 - i : x + i, middle - i, 1, 2 * i + 1), gray);
    }

    /// <summary>An outlined bar, filled from the left. A bar under 5 pixels high has a guide line in place of the outline.</summary>
    public static void Bar(Canvas canvas, Rect box, double share, byte gray)
    {
        Rect inside = BarInside(box);
        if (inside != box)
        {
            byte edge = canvas.IsSmooth && gray > 0 ? (byte)(gray / 34 * 17) : gray;
            canvas.FillRect(new Rect(box.X + 1, box.Y, box.Width - 2, 1), edge);
            canvas.FillRect(new Rect(box.X + 1, box.Bottom - 1, box.Width - 2, 1), edge);
            canvas.FillRect(new Rect(box.X, box.Y + 1, 1, box.Height - 2), edge);
            canvas.FillRect(new Rect(box.Right - 1, box.Y + 1, 1, box.Height - 2), edge);
        }
        else
        {
            Guide(canvas, canvas.IsSmooth ? box : box with { Y = box.Y + box.Height / 2, Height = Math.Min(1, box.Height) }, gray);
        }
        canvas.FillRect(BarFill(box, share), gray);
    }

    public static Rect BarFill(Rect box, double share)
    {
        Rect inside = BarInside(box);
        return inside with { Width = (int)(inside.Width * share + 0.5) };
    }

    private static Rect BarInside(Rect box) => box.Height < 5 || box.Width < 5 ? box : box.Inset(box.Height < 7 ? 1 : 2);

    private static void Dots(Canvas canvas, Rect line, byte gray)
    {
        Rect visible = line.Intersect(canvas.ClipBounds);
        for (int y = visible.Y; y < visible.Bottom; y++)
        {
            for (int x = visible.X + ((visible.X - line.X + y - line.Y) & 1); x < visible.Right; x += 2) canvas.DrawPixel(x, y, gray);
        }
    }
}
