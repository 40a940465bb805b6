using Toolkit.Fonts;

namespace Oled;

internal static class TextCommand
{
    public static Command Create()
    {
        var text = new Argument<string>("TEXT") { Description = "The text. It wraps, and line breaks start new lines." };
        Option<string> file = PanelOptions.Text("--font", "FILE", "A BDF, PCF, TTF or OTF font. A bitmap font is drawn at its own size.");
        Option<string> size = PanelOptions.Text("--size", "PX", "The size of an outline font, or the tallest built-in font to use.");
        return Playback.Attach(new Command("text", "Shows text.") { text, file, size }, (result, playback) =>
        {
            (string words, int? pixels) = (result.GetRequiredValue(text), PanelOptions.Number(result, size, 4, 256));
            Font font = result.GetValue(file) is { } path ? Font.Load(path, pixels ?? 12) : BuiltIn(pixels, words, playback.Size);

            // Leave room for pixel shifting wherever the text still fits with it.
            Rect all = new(playback.Size),
                inner = all.Inset(2);
            Rect box =
                font.Measure(words, inner.Width).Height == font.Measure(words, all.Width).Height
                    ? all with
                    {
                        X = inner.X,
                        Width = inner.Width,
                    }
                    : all;
            var options = new TextOptions
            {
                Wrap = true,
                Horizontal = Alignment.Center,
                Vertical = Alignment.Center,
            };
            return playback.ShowStillAsync(canvas => canvas.DrawText(words, box, font, options: options));
        });
    }

    private static Font BuiltIn(int? pixels, string text, Size room) =>
        pixels switch
        {
            >= 32 => Font.Clock,
            >= 20 => Font.Large,
            >= 13 => Font.Bold,
            >= 10 => Font.Normal,
            null when Font.Normal.Measure(text, room.Width).Height <= room.Height => Font.Normal,
            _ => Font.Tiny,
        };
}
