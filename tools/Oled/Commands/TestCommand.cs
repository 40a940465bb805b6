using Toolkit.Fonts;

namespace Oled;

internal static class TestCommand
{
    // Care is off by default, because a shifted border would look like a wrong offset.
    public static Command Create() =>
        Playback.Attach(
            new Command("test", "Shows a bring-up card: a border, four different corners, an up arrow and a gray ramp."),
            (_, playback) => playback.ShowStillAsync(DrawCard),
            new() { Care = CarePolicy.Off }
        );

    public static void DrawCard(Canvas canvas)
    {
        Rect all = canvas.ClipBounds;
        bool strip = Math.Min(all.Width, all.Height) < 24;
        canvas.DrawRect(all);
        DrawCorners(canvas, all.Inset(strip ? 2 : 3));
        if (!strip)
            DrawStacked(canvas, all);
        else if (all.Width > all.Height)
            DrawAlongStrip(canvas, all);
        else
            DrawDownStrip(canvas, all);
    }

    /// <summary>Clockwise from the top left: a solid square, a hollow one, a diagonal cross and a plus.</summary>
    private static void DrawCorners(Canvas canvas, Rect box)
    {
        int right = box.Right - 5;
        int bottom = box.Bottom - 5;
        canvas.FillRect(new Rect(box.X, box.Y, 5, 5));
        canvas.DrawRect(new Rect(right, box.Y, 5, 5));
        canvas.DrawLine(right, bottom, right + 4, bottom + 4);
        canvas.DrawLine(right + 4, bottom, right, bottom + 4);
        canvas.DrawLine(box.X, bottom + 2, box.X + 4, bottom + 2);
        canvas.DrawLine(box.X + 2, bottom, box.X + 2, bottom + 4);
    }

    private static void DrawStacked(Canvas canvas, Rect all)
    {
        bool narrow = all.Width < 56;
        int middle = all.Width / 2;
        int step = (all.Width - (narrow ? 6 : 22)) / 16;
        int rampHeight = Math.Clamp(all.Height / 5, 5, 24);
        int rampTop = all.Height - (narrow ? 11 : 3) - rampHeight;
        DrawRamp(canvas, new Rect(middle - 8 * step, rampTop, step, rampHeight), new Point(step, 0));

        Font font = all.Width < 90 || all.Height < 48 ? Font.Tiny : Font.Normal;
        int textTop = rampTop - font.LineHeight - 2;
        int head = Math.Clamp((textTop - 5) / 2, 2, Math.Max(2, Math.Min(20, middle - 10)));
        DrawArrow(canvas, new Point(middle, 3), head, shaft: Math.Min(2 * head, textTop - 5 - head));
        DrawCaption(canvas, narrow ? $"{all.Width}" : $"{all.Size}", new Rect(1, textTop, all.Width - 1, font.LineHeight), font);
    }

    private static void DrawAlongStrip(Canvas canvas, Rect all)
    {
        DrawArrow(canvas, new Point(15, 3), head: 4, shaft: all.Height - 10);
        DrawCaption(canvas, $"{all.Size}", new Rect(21, all.Height / 2 - 3, 30, Font.Tiny.LineHeight), Font.Tiny);
        int step = (all.Width - 62) / 16;
        DrawRamp(canvas, new Rect(52, 3, step, all.Height - 6), new Point(step, 0));
    }

    private static void DrawDownStrip(Canvas canvas, Rect all)
    {
        DrawArrow(canvas, new Point(all.Width / 2, 10), head: 4, shaft: 6);
        DrawCaption(canvas, $"{all.Width}", new Rect(1, 24, all.Width - 1, Font.Tiny.LineHeight), Font.Tiny);
        int step = (all.Height - 44) / 16;
        DrawRamp(canvas, new Rect(3, 34, all.Width - 6, step), new Point(0, step));
    }

    private static void DrawRamp(Canvas canvas, Rect first, Point step)
    {
        for (int level = 0; level < 16; level++)
            canvas.FillRect(first.Offset(level * step.X, level * step.Y), (byte)(17 * level));
    }

    private static void DrawArrow(Canvas canvas, Point tip, int head, int shaft)
    {
        for (int row = 0; row < head; row++)
            canvas.DrawLine(tip.X - 1 - row, tip.Y + row, tip.X + row, tip.Y + row);
        canvas.FillRect(new Rect(tip.X - 1 - head / 4, tip.Y + head, 2 + head / 4 * 2, shaft));
    }

    private static void DrawCaption(Canvas canvas, string text, Rect box, Font font) =>
        canvas.DrawText(text, box, font, options: new() { Horizontal = Alignment.Center });
}
