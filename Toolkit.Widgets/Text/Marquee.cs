namespace Toolkit.Widgets;

/// <summary>Scrolls one line sideways, with a rest at the start of each pass. Its place depends only on the time.</summary>
internal struct Marquee()
{
    private const int Gap = 24;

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
        int width = font.Measure(text).Width;
        (int first, int second, TimeSpan wait) = Place(now, width, box.Width, rightToLeft && text.ContainsAnyInRange('\u0590', '\u08FF'));
        using CanvasScope saved = canvas.Save();
        canvas.Clip(box);
        canvas.DrawText(text, box.X + first, box.Y, font, gray);
        canvas.DrawText(text, box.X + second, box.Y, font, gray);
        return wait;
    }

    /// <summary>The left edges of the text and of the copy that follows it, and the time until they next move.</summary>
    public readonly (int First, int Second, TimeSpan Wait) Place(long now, int textWidth, int room, bool readsRightToLeft)
    {
        long moving = IntoPass(now, textWidth) - Pause.Ticks;
        int offset = (int)(Math.Max(0, moving) / TicksPerPixel);
        var wait = new TimeSpan((offset + 1) * TicksPerPixel - moving);
        if (!readsRightToLeft)
            return (-offset, textWidth + Gap - offset, wait);
        int first = room - textWidth + offset;
        return (first, first - textWidth - Gap, wait);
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

    private readonly long IntoPass(long now, int textWidth) => (now - _passStart) % (Pause.Ticks + (textWidth + Gap) * TicksPerPixel);
}
