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
        (int right, int bottom, int middle) = (all.Width - 8, all.Height - 8, all.Width / 2);
        canvas.DrawRect(all);

        // Clockwise from the top left: a solid square, a hollow one, a diagonal cross and a plus.
        canvas.FillRect(new Rect(3, 3, 5, 5));
        canvas.DrawRect(new Rect(right, 3, 5, 5));
        canvas.DrawLine(right, bottom, right + 4, bottom + 4);
        canvas.DrawLine(right + 4, bottom, right, bottom + 4);
        canvas.DrawLine(3, bottom + 2, 7, bottom + 2);
        canvas.DrawLine(5, bottom, 5, bottom + 4);

        bool narrow = all.Width < 56;
        int step = (all.Width - (narrow ? 6 : 22)) / 16,
            rampHeight = Math.Clamp(all.Height / 5, 5, 24),
            rampTop = (narrow ? bottom - 3 : all.Height - 3) - rampHeight;
        for (int level = 0; level < 16; level++)
            canvas.FillRect(new Rect(middle + (level - 8) * step, rampTop, step, rampHeight), (byte)(17 * level));

        Font font = all.Width < 90 || all.Height < 48 ? Font.Tiny : Font.Normal;
        int textTop = rampTop - font.LineHeight - 2,
            head = Math.Clamp((textTop - 5) / 2, 2, Math.Min(20, all.Width / 2 - 10));
        for (int row = 0; row < head; row++)
            canvas.DrawLine(middle - 1 - row, 3 + row, middle + row, 3 + row);
        canvas.FillRect(new Rect(middle - 1 - head / 4, 3 + head, 2 + head / 4 * 2, Math.Min(2 * head, textTop - 5 - head)));
        string caption = narrow ? $"{all.Width}" : $"{all.Size}";
        canvas.DrawText(caption, new Rect(1, textTop, all.Width - 1, font.LineHeight), font, options: new() { Horizontal = Alignment.Center });
    }
}
