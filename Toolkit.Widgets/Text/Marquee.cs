namespace Toolkit.Widgets;

/// <summary>Scrolls one line sideways, with a rest at the start of each pass. Its place depends only on the time.</summary>
internal struct Marquee()
{
    private const int Gap = 24;

    /// <summary>Text that stands still is read as it is, so the edge must not cut a number in it.</summary>
    private static readonly TextOptions AtRest = new() { Clip = true };

    private long _passStart;

    /// <summary>Pixels a second.</summary>
    public int Speed = 30;

    public TimeSpan Pause = TimeSpan.FromSeconds(1.5);

    private readonly long TicksPerPixel => TimeSpan.TicksPerSecond / Speed;

    /// <summary>Whether a reader would take one text for an update of the other: only its numbers, or a small part, differ.</summary>
    public static bool IsSmallEdit(ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        int same = before.CommonPrefixLength(after);
        int shorter = Math.Min(before.Length, after.Length);
        for (int fromEnd = 1; same < shorter && before[^fromEnd] == after[^fromEnd]; fromEnd++)
            same++;
        return 4 * same >= 3 * Math.Max(before.Length, after.Length) || DifferOnlyInNumbers(before, after);
    }

    public void Restart(long now) => _passStart = now;

    /// <summary>Call this before the text's width changes, so that the passes already made are not counted again at the new width.</summary>
    public void KeepPlace(long now, int textWidth) => _passStart = now - IntoPass(now, textWidth);

    /// <summary>Draws the line at the top of a box, and returns the time until it next moves.</summary>
    public readonly TimeSpan Draw(Canvas canvas, ReadOnlySpan<char> text, Rect box, Font font, byte gray, long now, bool rightToLeft = false)
    {
        using CanvasScope saved = canvas.Save();
        canvas.Clip(box);
        if (font.PlainWidth(text, int.MaxValue) is >= 0 and int width)
            return DrawPlain(canvas, text, width, box, font, gray, now);
        ShapedText shaped = ShapeCache.Get(text, font, rightToLeft);
        return DrawShaped(canvas, shaped, TextBlock.Measure(shaped, new Size(int.MaxValue, int.MaxValue)).Width, box, gray, now);
    }

    public readonly TimeSpan DrawPlain(Canvas canvas, ReadOnlySpan<char> text, int width, Rect box, Font font, byte gray, long now)
    {
        int x = box.X - Offset(now, width, out TimeSpan wait);
        if (x == box.X)
        {
            canvas.DrawText(text, box, font, gray, AtRest);
            return wait;
        }
        canvas.DrawText(text, x, box.Y, font, gray);
        canvas.DrawText(text, x + width + Gap, box.Y, font, gray);
        return wait;
    }

    /// <summary>Text that reads from the right starts at the right edge, and moves to the right.</summary>
    public readonly TimeSpan DrawShaped(Canvas canvas, ShapedText text, int width, Rect box, byte gray, long now)
    {
        int offset = Offset(now, width, out TimeSpan wait);
        if (offset == 0)
        {
            TextBlock.Draw(canvas, text, box, gray, AtRest);
            return wait;
        }
        int x = text.ReadsRightToLeft(0) ? box.Right - 2 * width - Gap + offset : box.X - offset;
        TextBlock.DrawLine(canvas, text, x, box.Y, gray);
        TextBlock.DrawLine(canvas, text, x + width + Gap, box.Y, gray);
        return wait;
    }

    private static bool DifferOnlyInNumbers(ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        const string NumberParts = "0123456789-.,: ";
        while (true)
        {
            before = before.TrimStart(NumberParts);
            after = after.TrimStart(NumberParts);
            int same = before.CommonPrefixLength(after);
            if (same == 0)
                return before.IsEmpty && after.IsEmpty;
            before = before[same..];
            after = after[same..];
        }
    }

    private readonly int Offset(long now, int textWidth, out TimeSpan wait)
    {
        long moving = IntoPass(now, textWidth) - Pause.Ticks;
        int offset = (int)(Math.Max(0, moving) / TicksPerPixel);
        wait = new TimeSpan((offset + 1) * TicksPerPixel - moving);
        return offset;
    }

    private readonly long IntoPass(long now, int textWidth) => (now - _passStart) % (Pause.Ticks + (textWidth + Gap) * TicksPerPixel);
}
